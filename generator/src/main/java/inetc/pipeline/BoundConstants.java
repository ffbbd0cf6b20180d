package inetc.pipeline;

import inetc.frontend.Option;
import java.util.Map;

/** Constants that are bound before a program for Inpla is read. */
public record BoundConstants(Map<String, Long> values) {
  public static final Option<BoundConstants> OPTION =
      new Option<>("--define", BoundConstants.class, new BoundConstants(Map.of()), "");

  public static boolean isName(String name) {
    return name.matches("[A-Z][\\w'.]*");
  }
}

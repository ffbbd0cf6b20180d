package inetc.compiler.crossing;

import inetc.frontend.Option;
import java.util.Map;

/** The data types whose Java types another generated class has. */
public record SharedTypes(Map<String, String> classes) {
  /** For the file that a type comes from, the qualified name of the class made of that file. */
  public static final Option<SharedTypes> CLASSES =
      new Option<>("--types", SharedTypes.class, new SharedTypes(Map.of()), "");
}

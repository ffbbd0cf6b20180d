package inetc.functional.core;

import java.util.List;
import java.util.Locale;

/** BNL's recursion operators. */
public enum Recursor {
  ITERBOOL,
  ITERNAT,
  ITERLIST,
  RECNAT,
  ACCLIST;

  /** What the variables of its step are usually called. */
  public List<String> binders() {
    return switch (this) {
      case ITERBOOL -> List.of();
      case ITERNAT -> List.of("r");
      case ITERLIST -> List.of("h", "r");
      case RECNAT -> List.of("r", "p");
      case ACCLIST -> List.of("acc", "h");
    };
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package inetc.generated.oracle;

/** Writes a term in the notations that {@link Textbook} does not. */
public final class Spellings {
  private Spellings() {}

  /** {@code λλ2 (λ1)} */
  public static String deBruijn(Term term) {
    if (term instanceof Term.Abs abs) {
      return "λ" + deBruijn(abs.body());
    } else if (term instanceof Term.App app) {
      String function = deBruijn(app.function());
      String argument = deBruijn(app.argument());
      return (app.function() instanceof Term.Abs ? "(" + function + ")" : function)
          + (app.argument().size() == 1 ? " " + argument : " (" + argument + ")");
    }
    return term instanceof Term.Free free ? free.name() : "" + (((Term.Bound) term).index() + 1);
  }

  /** {@code \v1\v2 v1} */
  public static String tromp(Term term) {
    return Textbook.print(term).replace(".\\", "\\").replace('.', ' ');
  }

  /** The bits of a closed term. */
  public static String blc(Term term) {
    if (term instanceof Term.App app) {
      return "01" + blc(app.function()) + blc(app.argument());
    }
    return term instanceof Term.Abs abs
        ? "00" + blc(abs.body())
        : "1".repeat(((Term.Bound) term).index() + 1) + "0";
  }

  public static boolean isClosed(Term term) {
    if (term instanceof Term.App app) {
      return isClosed(app.function()) && isClosed(app.argument());
    }
    return term instanceof Term.Abs abs ? isClosed(abs.body()) : term instanceof Term.Bound;
  }
}

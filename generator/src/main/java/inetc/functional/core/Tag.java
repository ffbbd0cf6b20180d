package inetc.functional.core;

/** A constructor as it is at run time, when types are gone: its name and how many fields it has. */
public record Tag(String name, int arity) {
  /** A field takes two of the pieces of which a print format has a thousand. */
  public static final int MAX_ARITY = 400;

  public static final Tag TRUE = new Tag("True", 0);
  public static final Tag FALSE = new Tag("False", 0);
  public static final Tag ZERO = new Tag("Zero", 0);
  public static final Tag SUC = new Tag("Suc", 1);
  public static final Tag NIL = new Tag("Nil", 0);
  public static final Tag CONS = new Tag("Cons", 2);

  // No constructor in a program can be spelt like the rest.

  /** {@code []} in {@code .fun} and ρ, where a program may have a {@code Nil} of its own. */
  public static final Tag LIST_NIL = new Tag("<Nil>", 0);

  /** {@code h :: t} there. */
  public static final Tag LIST_CONS = new Tag("<Cons>", 2);

  /** ρ's {@code <t, u>} as a value. */
  public static final Tag STRUCTURE = new Tag("<Structure>", 2);

  /** A ρ abstraction that may end up in such a structure: what it accepts, and what it does. */
  public static final Tag RULES = new Tag("<Rules>", 2);

  /** A ρ match that has failed, with a function that ends the run. */
  public static final Tag BOTTOM = new Tag("<Bottom>", 1);

  /** A suspension in a strict program, which is evaluated by whatever looks at it. */
  public static final Tag LAZY = new Tag("<Lazy>", 1);

  public static Tag tuple(int size) {
    return new Tag("<Tuple" + size + ">", size);
  }

  public boolean isTuple() {
    return name.startsWith("<Tuple");
  }

  /** Whether it is written with brackets or {@code ::}, and not by its name. */
  public boolean hasOwnSyntax() {
    return isTuple() || equals(LIST_NIL) || equals(LIST_CONS);
  }

  public boolean isSpeakable() {
    return !name.startsWith("<");
  }
}

package inetc.runtime;

/** One part of a {@code print} declaration. Fields count attributes first, then ports. */
public final class Piece {
  enum Kind {
    TEXT,
    FIELD,
    /** A field whose strings are written in quotes. */
    LITERAL,
    BINDER,
    SELF,
    DEPTH,
    LETTERS,
    PORT
  }

  final Kind kind;
  final int field;

  /** The text itself, a field's style, or a binder's prefix. */
  final String text;

  final String port;

  Piece(Kind kind, int field, String text) {
    this(kind, field, text, "");
  }

  private Piece(Kind kind, int field, String text, String port) {
    this.port = port;
    this.kind = kind;
    this.field = field;
    this.text = text;
  }

  public static Piece text(String text) {
    return new Piece(Kind.TEXT, 0, text);
  }

  /** A field, printed in the given style; the empty string is the plain style. */
  public static Piece field(int field, String style) {
    return new Piece(Kind.FIELD, field, style);
  }

  /** Names the symbol in a field by {@code prefix} and its depth, and prints that name. */
  public static Piece binder(int field, String prefix) {
    return new Piece(Kind.BINDER, field, prefix);
  }

  /** The same tree in the plain style. */
  public static Piece self() {
    return new Piece(Kind.SELF, 0, "");
  }

  /** How many formats of the same style enclose this one directly. */
  public static Piece depth() {
    return new Piece(Kind.DEPTH, 0, "");
  }

  /** A wire's name in the series a1, b1, … z1, a2. */
  public static Piece letters() {
    return new Piece(Kind.LETTERS, 0, "");
  }

  /** In a script: what hangs from a free port or, given {@link Signature#ANY}, the list of all. */
  public static Piece port(String name, String style) {
    return new Piece(Kind.PORT, 0, style, name);
  }
}

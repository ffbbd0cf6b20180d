package inetc.runtime;

/** One part of a {@code print} declaration. Fields count attributes first, then ports. */
public final class Piece {
  enum Kind {
    TEXT,
    FIELD,
    /** A field whose strings are written in quotes. */
    LITERAL,
    BINDER,
    SELF
  }

  final Kind kind;
  final int field;

  /** The text itself, a field's style, or a binder's prefix. */
  final String text;

  Piece(Kind kind, int field, String text) {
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
}

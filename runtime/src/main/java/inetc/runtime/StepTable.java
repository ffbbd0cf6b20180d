package inetc.runtime;

/**
 * Reads the steps that build a net which is too large to be code. They are decimal numbers, each
 * followed by a space; a string follows its length. The generated class says what they mean.
 */
public final class StepTable {
  private final String[] pieces;
  private int piece;
  private int next;

  /** The text comes in pieces, since a constant is limited in size. No item spans two. */
  public StepTable(String... pieces) {
    this.pieces = pieces.clone();
  }

  public boolean hasNext() {
    return piece < pieces.length - 1 || next < pieces[piece].length();
  }

  public long number() {
    if (next == pieces[piece].length()) {
      piece++;
      next = 0;
    }
    String text = pieces[piece];
    boolean negative = text.charAt(next) == '-';
    next += negative ? 1 : 0;
    long number = 0;
    for (char digit = text.charAt(next++); digit != ' '; digit = text.charAt(next++)) {
      number = 10 * number + (digit - '0');
    }
    return negative ? -number : number;
  }

  public int index() {
    return (int) number();
  }

  public String string() {
    int length = index();
    next += length;
    return pieces[piece].substring(next - length, next);
  }
}

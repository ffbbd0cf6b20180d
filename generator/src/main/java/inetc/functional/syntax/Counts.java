package inetc.functional.syntax;

import inetc.functional.core.Tag;
import inetc.source.Position;

/** Rejects a constructor, an operator or a type that is written with the wrong number of parts. */
final class Counts {
  private Counts() {}

  static void expect(String name, int expected, String noun, int found, Position at) {
    if (expected != found) {
      String takes = expected + " " + noun + (expected == 1 ? "" : "s");
      throw at.reject("'" + name + "' takes " + takes + ", but has " + found + " here");
    }
  }

  /** Returns the size of a tuple. */
  static int ofTuple(int size, Position at) {
    if (size > Tag.MAX_ARITY) {
      throw at.reject("a tuple has at most " + Tag.MAX_ARITY + " parts");
    }
    return size;
  }
}

package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The lists of arguments with which a main term has an elementary type. A shape has an {@code n}
 * for any number and a {@code w} for any name, so {@code nnw} stands for {@code 2 40 f}.
 *
 * @param typed those of the likely shapes that have a type
 * @param takesNumbers whether that includes a number for each of the term's first binders
 */
record ArgumentShapes(List<String> typed, boolean takesNumbers) {
  static final ArgumentShapes NONE = new ArgumentShapes(List.of(), false);

  /** With the names after them, fewer than {@code abstract-feed.inet} tells apart. */
  private static final int MAX_NUMBERS = 16;

  private static final int MAX_NAMES = 2;
  private static final int MAX_MIXED = 5;

  /** A term may take a few more arguments than it has binders. */
  private static final int SPARE = 3;

  /** For all shapes together. */
  private static final int MAX_NODES = 400_000;

  static ArgumentShapes of(Lambda term) {
    if (ElementaryTypes.neverHas(term)) {
      return NONE;
    }
    int binders = binders(term);
    Set<String> likely = new LinkedHashSet<>();
    for (int names = 0; names <= MAX_NAMES; names++) {
      for (int numbers = 0; numbers <= Math.min(binders + SPARE, MAX_NUMBERS); numbers++) {
        likely.add("n".repeat(numbers) + "w".repeat(names));
      }
    }
    for (int bits = 2; bits < 2 << Math.min(binders + 1, MAX_MIXED); bits++) {
      likely.add(Integer.toBinaryString(bits).substring(1).replace('0', 'n').replace('1', 'w'));
    }
    List<String> typed = new ArrayList<>();
    int budget = MAX_NODES;
    for (String shape : likely) {
      ElementaryTypes.Verdict verdict = ElementaryTypes.of(term, shape);
      if (verdict.typed()) {
        typed.add(shape);
      }
      budget -= verdict.nodes();
      if (budget < 0) {
        break;
      }
    }
    return new ArgumentShapes(
        List.copyOf(typed),
        IntStream.rangeClosed(0, Math.max(1, binders))
            .allMatch(numbers -> typed.contains("n".repeat(numbers))));
  }

  private static int binders(Lambda term) {
    if (term instanceof Lambda.Abstraction abstraction) {
      return 1 + binders(abstraction.body());
    } else if (term instanceof Lambda.Let let) {
      return binders(let.body());
    }
    Lambda definition = term instanceof Lambda.Use use ? use.variable().definition() : null;
    return definition == null ? 0 : binders(definition);
  }
}

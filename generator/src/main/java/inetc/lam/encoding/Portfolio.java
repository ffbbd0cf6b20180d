package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The default encoding: for each term, a race between call-by-need and one that shares work under
 * abstractions. That is the abstract algorithm if the term's type proves it sound, and otherwise
 * closed reduction. With arguments there may be both, since the type depends on those. A program
 * that is too large for closures gets optimal reduction.
 */
final class Portfolio {
  // A second net costs compile time, which a large program is unlikely to win back. It also
  // needs its own rules to copy and erase each closure.
  private static final int MAX_NODES = 10_000;
  private static final int MAX_ABSTRACTIONS_FOR_CLOSED = 400;

  /**
   * A rival's share of a long race. Most programs with no type are ordinary recursive ones, which
   * closed reduction loses, and then its net also slows the winner's collections. Where it wins, it
   * is far ahead.
   */
  private static final Map<Encoding, Integer> RIVALS_PERCENT =
      Map.of(Encoding.ABSTRACT, 50, Encoding.CLOSED, 5);

  // Past these, closures would make too large a system. Lambdascope's grows only with the program.
  private static final int MAX_CAPTURES = 100_000;
  private static final int MAX_CLOSURES = 40_000;

  private Portfolio() {}

  static void encode(List<Lambda> terms, Goal goal, SystemBuilder system) {
    ProgramSize size = ProgramSize.of(terms);
    if (!goal.weakHead()
        && (size.captures() > MAX_CAPTURES || size.abstractions() > MAX_CLOSURES)) {
      Encoder optimal = new OptimalEncoding(system.namespace(""));
      terms.forEach(
          term ->
              system.add(
                  term, List.of(new SystemBuilder.Entrant(Encoding.OPTIMAL, 100, optimal)), true));
      return;
    }
    boolean races = !goal.weakHead() && size.nodes() <= MAX_NODES && size.captures() <= MAX_NODES;
    boolean closedFits = races && size.abstractions() <= MAX_ABSTRACTIONS_FOR_CLOSED;
    List<Boolean> typed = terms.stream().map(term -> races && ElementaryTypes.has(term)).toList();
    ArgumentShapes shapes =
        races && system.hasMain() ? ArgumentShapes.of(terms.get(0)) : ArgumentShapes.NONE;

    Map<Encoding, Encoder> encoders = new EnumMap<>(Encoding.class);
    encoders.put(Encoding.NEED, new NeedEncoding(system.namespace(""), goal.weakHead()));
    if (typed.contains(true) || !shapes.typed().isEmpty()) {
      encoders.put(
          Encoding.ABSTRACT,
          new AbstractEncoding(system.namespace("Abstract"), term -> true, term -> shapes));
    }
    if (closedFits && (typed.contains(false) || (system.hasMain() && !shapes.takesNumbers()))) {
      encoders.put(Encoding.CLOSED, new ClosedEncoding(system.namespace("Closed")));
    }
    for (int i = 0; i < terms.size(); i++) {
      Map<Encoding, Encoder> own = new EnumMap<>(encoders);
      own.remove(typed.get(i) ? Encoding.CLOSED : Encoding.ABSTRACT);
      system.add(terms.get(i), entrants(own), entrants(encoders), true);
    }
  }

  /** Call-by-need comes first, and has the share that the others leave. */
  private static List<SystemBuilder.Entrant> entrants(Map<Encoding, Encoder> encoders) {
    int left =
        100 - encoders.keySet().stream().mapToInt(e -> RIVALS_PERCENT.getOrDefault(e, 0)).sum();
    return encoders.entrySet().stream()
        .map(
            e ->
                new SystemBuilder.Entrant(
                    e.getKey(), RIVALS_PERCENT.getOrDefault(e.getKey(), left), e.getValue()))
        .toList();
  }
}

package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The default encoding: for each term, a race between call-by-need and one that shares work under
 * abstractions. That is the abstract algorithm if the term's type proves it sound, and otherwise
 * closed reduction. A program that is too large for closures gets optimal reduction.
 */
final class Portfolio {
  // A second net costs compile time, which a large program is unlikely to win back. It also
  // needs its own rules to copy and erase each closure.
  private static final int MAX_NODES = 10_000;
  private static final int MAX_ABSTRACTIONS_FOR_CLOSED = 400;

  /**
   * The rival's share of a long race. Most programs with no type are ordinary recursive ones, which
   * closed reduction loses, and then its net also slows the winner's collections.
   */
  private static final Map<Encoding, Integer> RIVALS_PERCENT =
      Map.of(Encoding.ABSTRACT, 40, Encoding.CLOSED, 15);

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
    List<Encoding> rivals =
        terms.stream().map(term -> goal.weakHead() ? Encoding.NEED : rival(term, size)).toList();
    Encoder need = new NeedEncoding(system.namespace(""), goal.weakHead());
    Map<Encoding, Encoder> encoders = new EnumMap<>(Encoding.class);
    if (rivals.contains(Encoding.ABSTRACT)) {
      encoders.put(
          Encoding.ABSTRACT, new AbstractEncoding(system.namespace("Abstract"), term -> true));
    }
    if (rivals.contains(Encoding.CLOSED)) {
      encoders.put(Encoding.CLOSED, new ClosedEncoding(system.namespace("Closed")));
    }
    for (int i = 0; i < terms.size(); i++) {
      Encoding rival = rivals.get(i);
      int share = RIVALS_PERCENT.getOrDefault(rival, 0);
      List<SystemBuilder.Entrant> race = new ArrayList<>();
      race.add(new SystemBuilder.Entrant(Encoding.NEED, 100 - share, need));
      Encoder encoder = encoders.get(rival);
      if (encoder != null) {
        race.add(new SystemBuilder.Entrant(rival, share, encoder));
      }
      system.add(terms.get(i), race, true);
    }
  }

  /** {@code NEED} if it has none. */
  private static Encoding rival(Lambda term, ProgramSize size) {
    if (size.nodes() > MAX_NODES || size.captures() > MAX_NODES) {
      return Encoding.NEED;
    } else if (ElementaryTypes.has(term)) {
      return Encoding.ABSTRACT;
    }
    return size.abstractions() <= MAX_ABSTRACTIONS_FOR_CLOSED ? Encoding.CLOSED : Encoding.NEED;
  }
}

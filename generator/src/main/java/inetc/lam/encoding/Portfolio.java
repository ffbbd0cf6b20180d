package inetc.lam.encoding;

import inetc.lam.encoding.SystemBuilder.Entrant;
import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The default encoding: for each term, a race between call-by-need and one that shares work under
 * abstractions. That is the abstract algorithm if the term's type proves it sound, and otherwise
 * closed reduction, with call-by-need on the term after {@link Hoisting}. With arguments there may
 * be both, since the type depends on those. A program that is too large for closures gets optimal
 * reduction.
 */
final class Portfolio {
  // A second net costs compile time, which a large program is unlikely to win back. It also
  // needs its own rules to copy and erase each closure.
  private static final int MAX_NODES = 10_000;
  private static final int MAX_ABSTRACTIONS_FOR_CLOSED = 400;

  // A rival's share of a long race. Most programs with no type are ordinary recursive ones, which
  // closed reduction loses, and then its net also slows the winner's collections. Where it wins, it
  // is far ahead.
  private static final int ABSTRACT_PERCENT = 50;
  private static final int HOISTED_PERCENT = 15;
  private static final int CLOSED_PERCENT = 3;

  // Past these, closures would make too large a system. Lambdascope's grows only with the program.
  private static final int MAX_CAPTURES = 100_000;
  private static final int MAX_CLOSURES = 40_000;

  private Portfolio() {}

  static void encode(List<Lambda> terms, Goal goal, SystemBuilder system) {
    ProgramSize size = ProgramSize.of(terms);
    if (!goal.weakHead()
        && (size.captures() > MAX_CAPTURES || size.abstractions() > MAX_CLOSURES)) {
      Encoder optimal = new OptimalEncoding(system.namespace(""));
      terms.forEach(term -> system.add(List.of(new Entrant("optimal", 100, optimal, term)), true));
      return;
    }
    boolean races = !goal.weakHead() && size.nodes() <= MAX_NODES && size.captures() <= MAX_NODES;
    boolean closedFits = races && size.abstractions() <= MAX_ABSTRACTIONS_FOR_CLOSED;
    List<Boolean> typed = terms.stream().map(term -> races && ElementaryTypes.has(term)).toList();
    ArgumentShapes shapes =
        races && system.hasMain() ? ArgumentShapes.of(terms.get(0)) : ArgumentShapes.NONE;

    Encoder need = new NeedEncoding(system.namespace(""), goal.weakHead());
    Encoder forTyped =
        typed.contains(true) || !shapes.typed().isEmpty()
            ? new AbstractEncoding(system.namespace("Abstract"), term -> true, term -> shapes)
            : null;
    Encoder closed =
        closedFits && (typed.contains(false) || (system.hasMain() && !shapes.takesNumbers()))
            ? new ClosedEncoding(system.namespace("Closed"))
            : null;
    for (int i = 0; i < terms.size(); i++) {
      Lambda term = terms.get(i);
      List<Entrant> rivals = new ArrayList<>();
      if (races && !typed.get(i)) {
        Hoisting.of(term)
            .filter(hoisted -> ProgramSize.of(List.of(hoisted)).captures() <= MAX_NODES)
            .ifPresent(
                hoisted -> rivals.add(new Entrant("hoisted", HOISTED_PERCENT, need, hoisted)));
      }
      if (closed != null) {
        rivals.add(new Entrant("closed", CLOSED_PERCENT, closed, term));
      }
      if (forTyped != null) {
        rivals.add(new Entrant("abstract", ABSTRACT_PERCENT, forTyped, term));
      }
      String absent = typed.get(i) ? "closed" : "abstract";
      List<Entrant> own = rivals.stream().filter(rival -> !rival.name().equals(absent)).toList();
      system.add(entrants(need, term, own), entrants(need, term, rivals), true);
    }
  }

  /** Call-by-need comes first, and has the share that the others leave. */
  private static List<Entrant> entrants(Encoder need, Lambda term, List<Entrant> rivals) {
    int left = 100 - rivals.stream().mapToInt(Entrant::weight).sum();
    return Stream.concat(Stream.of(new Entrant("need", left, need, term)), rivals.stream())
        .toList();
  }
}

package inetc.system;

import inetc.source.Position;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * {@code run { … }}: one net that grows step by step. A name that a step uses once is a free port,
 * until a later step uses it again.
 */
public record Script(List<Step> steps, Position at) implements Job {
  /** One statement of a script. */
  public sealed interface Step {
    Position at();
  }

  /** Adds equations to the net, and reduces it. */
  public record Connect(List<Let> lets, List<Equation> equations, Position at) implements Step {
    /** Every term and subterm, in written order. */
    public Stream<Term> subterms() {
      return equations.stream().flatMap(Equation::subterms);
    }

    /** The wires that have one end here, in written order. */
    public Set<String> freePorts() {
      Set<String> once = new LinkedHashSet<>();
      subterms()
          .forEach(
              term -> {
                if (term instanceof Term.Wire wire && !once.add(wire.name())) {
                  once.remove(wire.name());
                }
              });
      return once;
    }
  }

  /** Prints a line. Its fields are free ports. */
  public record Print(List<Format.Piece> pieces, Position at) implements Step {}

  /** Forgets these free ports or, if there are none, all. */
  public record Free(List<Name> ports, Position at) implements Step {}

  @Override
  public List<Run> runs() {
    return List.of();
  }

  @Override
  public Stream<Term> subterms() {
    return connections().stream().flatMap(Connect::subterms);
  }

  public List<Connect> connections() {
    return steps.stream().filter(Connect.class::isInstance).map(Connect.class::cast).toList();
  }
}

package inetc.system;

import inetc.source.Position;
import java.util.List;
import java.util.stream.Stream;

/** {@code race { … }}: nets that take turns. The first to finish gives the result. */
public record Race(List<Entrant> entrants, Position at) implements Job {
  /**
   * One of the nets, with the name that statistics give it. It gets time in proportion to its
   * weight.
   */
  public record Entrant(Name name, int weight, Run run) {}

  @Override
  public List<Run> runs() {
    return entrants.stream().map(Entrant::run).toList();
  }

  @Override
  public Stream<Term> subterms() {
    return runs().stream().flatMap(Run::subterms);
  }
}

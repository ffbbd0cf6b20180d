package inetc.system;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Agents, rules, nets to run and how results print, in written order. */
public record InteractionSystem(List<Declaration> declarations) {
  /** The declarations of one kind. */
  public <D extends Declaration> List<D> all(Class<D> kind) {
    return declarations.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The same system, with the first net of each race as a plain run. */
  public InteractionSystem withoutRivals() {
    return new InteractionSystem(
        declarations.stream().map(d -> d instanceof Job job ? withoutRivals(job) : d).toList());
  }

  private static Job withoutRivals(Job job) {
    if (job instanceof Export export) {
      return export.withBody(withoutRivals(export.body()));
    }
    return job instanceof Race ? job.runs().get(0) : job;
  }

  /** The same system for a command that is given no arguments. */
  public InteractionSystem withoutExports() {
    return new InteractionSystem(
        declarations.stream().filter(d -> !(d instanceof Export || d instanceof Data)).toList());
  }

  /** The same system with the declarations of each sort together, in the order that they had. */
  public InteractionSystem sorted() {
    return new InteractionSystem(
        Stream.of(
                Form.class,
                Format.class,
                Constructor.class,
                Sharing.class,
                Data.class,
                Rule.class,
                Job.class,
                Omission.class,
                Provenance.class)
            .<Declaration>flatMap(sort -> all(sort).stream())
            .toList());
  }

  /** Every term and subterm in the rules, nets and runs. */
  public Stream<Term> terms() {
    Stream<Term> nets =
        Stream.concat(
            all(NamedNet.class).stream().flatMap(net -> net.net().subterms()),
            all(Job.class).stream().flatMap(Job::subterms));
    return Stream.concat(all(Rule.class).stream().flatMap(Rule::subterms), nets);
  }

  public InteractionSystem mapAgents(UnaryOperator<AgentType> change) {
    return new InteractionSystem(
        declarations.stream()
            .map(d -> d instanceof AgentType agent ? change.apply(agent) : d)
            .toList());
  }
}

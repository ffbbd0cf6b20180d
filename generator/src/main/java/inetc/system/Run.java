package inetc.system;

import inetc.source.Position;
import java.util.List;
import java.util.stream.Stream;

/** A closed net to reduce; what then hangs from its root is a result. */
public record Run(RootedNet net, Position at) implements Job {
  public Run(RootedNet net) {
    this(net, net.root().at());
  }

  @Override
  public List<Run> runs() {
    return List.of(this);
  }

  @Override
  public Stream<Term> subterms() {
    return net.subterms();
  }
}

package inetc.encoding;

import inetc.inet.InetReader;
import inetc.inet.SystemDraft;
import inetc.lambda.LambdaProgram;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Run;
import inetc.system.Term;
import java.util.Locale;

/** Assembles an encoded program from fixed rules, generated ones, and a run for each term. */
final class SystemBuilder {
  private final Goal goal;
  private final Position at;
  private final SystemDraft system = new SystemDraft();

  SystemBuilder(LambdaProgram program, Goal goal) {
    this.goal = goal;
    this.at = program.at();
    include("terms");
    include("notation-" + program.notation().name().toLowerCase(Locale.ROOT));
    if (goal.eta()) {
      include("eta");
    }
  }

  /** Adds a resource of fixed rules. They all come before any generated name is chosen. */
  void include(String resource) {
    system.include(InetReader.read(Source.resource(SystemBuilder.class, resource + ".inet")));
  }

  String newName(String... words) {
    return system.newName(words);
  }

  NetBuilder newNet() {
    return new NetBuilder(at);
  }

  void add(Declaration declaration) {
    system.add(declaration);
  }

  /** Adds a run, in whose net the term that has been read back arrives at {@code readBack}. */
  void addRun(NetBuilder net, Term.Wire readBack) {
    Term root = readBack;
    if (goal.eta()) {
      root = net.wire("reduced");
      net.connect(net.agent("Eta", root), readBack);
    }
    system.add(new Run(net.rootedAt(root)));
  }

  InteractionSystem build() {
    return system.build();
  }
}

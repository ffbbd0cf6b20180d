package inetc.encoding;

import inetc.inet.InetReader;
import inetc.inet.NameStyle;
import inetc.lambda.LambdaProgram;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Run;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Assembles an encoded program from fixed rules, generated ones, and a run for each term. */
final class SystemBuilder {

  private final Goal goal;
  private final Position at;
  private final UniqueNames names = new UniqueNames();
  private final List<Declaration> declarations = new ArrayList<>();

  SystemBuilder(LambdaProgram program, Goal goal) {
    this.goal = goal;
    this.at = program.at();
    names.claim(Amb.NAME);
    include("terms");
    include("notation-" + program.notation().name().toLowerCase(Locale.ROOT));
    if (goal.eta()) {
      include("eta");
    }
  }

  /** Adds a resource of fixed rules. They all come before any generated name is chosen. */
  void include(String resource) {
    InteractionSystem fixed =
        InetReader.read(Source.resource(SystemBuilder.class, resource + ".inet"));
    fixed.all(Constructor.class).forEach(agent -> names.claim(agent.name().text()));
    fixed.all(Form.class).forEach(form -> names.claim(form.name().text()));
    declarations.addAll(fixed.declarations());
  }

  /** A new name for an agent or a net, made of words from the source. */
  String newName(String... words) {
    return names.claim(NameStyle.agent(words));
  }

  NetBuilder newNet() {
    return new NetBuilder(at);
  }

  void add(Declaration declaration) {
    declarations.add(declaration);
  }

  /** Adds a run, in whose net the term that has been read back arrives at {@code readBack}. */
  void addRun(NetBuilder net, Term.Wire readBack) {
    Term root = readBack;
    if (goal.eta()) {
      root = net.wire("reduced");
      net.connect(net.agent("Eta", root), readBack);
    }
    declarations.add(new Run(net.rootedAt(root)));
  }

  InteractionSystem build() {
    return new InteractionSystem(declarations).sorted();
  }
}

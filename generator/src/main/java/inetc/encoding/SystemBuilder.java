package inetc.encoding;

import inetc.inet.InetReader;
import inetc.lambda.LambdaProgram;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Assembles an encoded program from fixed rules, generated ones, and a run for each term. */
final class SystemBuilder {
  private static final int MAX_NAME = 40;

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
    StringBuilder name = new StringBuilder();
    for (String word : words) {
      int[] letters = word.codePoints().limit(MAX_NAME).toArray();
      letters[0] = letters[0] < 0x80 ? Character.toUpperCase(letters[0]) : letters[0];
      name.append(new String(letters, 0, letters.length));
    }
    return names.claim(name.toString());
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

  /** Declarations of one sort stand together, in the order in which they were added. */
  InteractionSystem build() {
    InteractionSystem unsorted = new InteractionSystem(declarations);
    List<Declaration> sorted = new ArrayList<>();
    for (Class<? extends Declaration> sort :
        List.of(Form.class, Format.class, Constructor.class, Rule.class, Run.class)) {
      sorted.addAll(unsorted.all(sort));
    }
    return new InteractionSystem(List.copyOf(sorted));
  }
}

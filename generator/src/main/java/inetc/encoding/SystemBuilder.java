package inetc.encoding;

import inetc.inet.SystemDraft;
import inetc.lambda.LambdaProgram;
import inetc.source.Position;
import inetc.system.Equation;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Assembles an encoded program from what all encodings share, and a run or race for each term. */
final class SystemBuilder {
  /** No wire that an encoding makes starts with an underscore. */
  private static final String REDUCED = "_reduced";

  private final Goal goal;
  private final Position at;
  private final SystemDraft system = new SystemDraft();

  SystemBuilder(LambdaProgram program, Goal goal) {
    this.goal = goal;
    this.at = program.at();
    namespace("").include("terms", "notation-" + lowerCase(program.notation()));
    if (goal.eta()) {
      namespace("").include("eta");
    }
  }

  Namespace namespace(String prefix) {
    return new Namespace(system, at, prefix);
  }

  void addRun(RootedNet net) {
    system.add(run(net));
  }

  Race.Entrant entrant(Encoding name, int weight, RootedNet net) {
    return new Race.Entrant(new Name(lowerCase(name), at), weight, run(net));
  }

  void addRace(List<Race.Entrant> entrants) {
    system.add(new Race(List.copyOf(entrants), at));
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private Run run(RootedNet net) {
    if (!goal.eta()) {
      return new Run(net);
    }
    Term reduced = new Term.Wire(REDUCED, at);
    List<Equation> equations = new ArrayList<>(net.equations());
    equations.add(new Equation(new Term.Node("Eta", List.of(), List.of(reduced), at), net.root()));
    return new Run(new RootedNet(net.lets(), reduced, List.copyOf(equations)));
  }

  InteractionSystem build() {
    return system.build();
  }
}

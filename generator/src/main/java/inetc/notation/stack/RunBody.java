package inetc.notation.stack;

import inetc.source.Position;
import inetc.system.Equation;
import inetc.system.Format;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;

/** The body of {@code . …}, which prints a line for each port that it leaves on the stack. */
final class RunBody extends Body {
  RunBody(Dictionary dictionary) {
    super(dictionary);
  }

  @Override
  Term expose(Word.Exposed port, Name use) {
    throw use.at().reject(port + " is an exposed port, and only a rule has those");
  }

  Job job(List<Name> words, Position at) {
    run(words);
    if (stack.size() == 1) {
      Term root = finished(stack.get(0));
      return new Run(new RootedNet(List.of(), root, equations()), at);
    }
    List<Script.Step> steps = new ArrayList<>();
    for (Term left : stack) {
      Term.Wire port = outer("port", left.at());
      connect(port, left);
      steps.add(new Script.Print(List.of(new Format.Field(new Name(port.name(), at), "")), at));
    }
    List<Equation> equations = equations();
    if (!equations.isEmpty()) {
      steps.add(0, new Script.Connect(List.of(), equations, at));
    }
    return new Script(steps, at);
  }
}

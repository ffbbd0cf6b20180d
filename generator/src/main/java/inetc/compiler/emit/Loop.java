package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Order;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Routine;
import inetc.compiler.plan.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the loop of a rule that calls itself. Its parameters are its variables. */
final class Loop {
  private final Members members;
  private final Procedure procedure;
  private final Exit exit;

  /** Holds what the next round's owner meets; empty if that is always known. */
  private final String next;

  private final String rounds;

  Loop(Members members, Procedure procedure, Exit exit) {
    this.members = members;
    this.procedure = procedure;
    this.exit = exit;
    boolean dispatches =
        procedure.blocks().stream().anyMatch(b -> b.repeat() instanceof Value.Dispatch);
    next = dispatches ? exit.reserve("next") : "";
    rounds = procedure.generates() ? exit.reserve("rounds") : "";
  }

  /** The test for a list so long that its consumer should have a turn, if the loop needs one. */
  Optional<CodeBlock> pause() {
    List<String> tests = new ArrayList<>();
    if (!rounds.isEmpty()) {
      tests.add("m.pauses(" + rounds + ")");
    }
    if (mustYield()
        && procedure.blocks().stream().anyMatch(b -> b.repeat() instanceof Value.Call)) {
      tests.add("m.yields()");
    }
    return tests.isEmpty()
        ? Optional.empty()
        : Optional.of(CodeBlock.of("$L", String.join(" || ", tests)));
  }

  /** Other loops give way whenever the machine unwinds. */
  private boolean mustYield() {
    return members.plan().order() == Order.FAIR && procedure.isTightLoop();
  }

  /** The body in its loop, if it has one. */
  CodeBlock around(CodeBlock body, BranchLocals scope) {
    if (!procedure.loops()) {
      return body;
    }
    CodeBlock.Builder code = exit.declare().toBuilder();
    if (rounds.isEmpty()) {
      code.beginControlFlow("while (true)");
    } else {
      code.beginControlFlow("for (int $1L = 1; ; $1L++)", rounds);
    }
    if (next.isEmpty()) {
      return code.add(body).endControlFlow().build();
    }
    return code.addStatement("$T $L", RuntimeTypes.PORT, next)
        .add(body)
        .add(meetNext(scope))
        .endControlFlow()
        .build();
  }

  /** Takes the next partner apart, or leaves the loop if it is one for another rule. */
  private CodeBlock meetNext(BranchLocals scope) {
    Routine.Pair pair = requireNonNull(procedure.routine().pair());
    Kind kind = requireNonNull(pair.right());
    AgentCode partner = members.agent(kind);
    CodeBlock other = CodeBlock.of("$L", next);
    int own = pair.left().argumentCount();
    List<CodeBlock> arguments = new ArrayList<>();
    scope
        .parameters()
        .subList(0, own)
        .forEach(parameter -> arguments.add(CodeBlock.of("$N", parameter)));
    arguments.add(other);
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow(
        mustYield() ? "if (m.yields() || $L != $L$L)" : "if ($L != $L$L)",
        CodeBlock.of(procedure.isTightLoop() ? "$L.tag()" : "m.tag($L, depth)", next),
        partner.tag(),
        kind.type().amb() ? " || !m.claim(" + next + ")" : "");
    code.add(exit.open())
        .add(exit.leave(members.dispatch(pair.left(), arguments)))
        .endControlFlow();
    List<CodeBlock> fields = members.partnerArguments(procedure.routine(), other);
    for (int i = 0; i < fields.size(); i++) {
      code.addStatement("$N = $L", scope.parameters().get(own + i), fields.get(i));
    }
    return code.build();
  }

  /** Sets the parameters for the next round. */
  CodeBlock repeat(Value.Reduction reduction, BranchLocals scope) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<Value> values = reduction.operands();
    if (reduction instanceof Value.Dispatch) {
      code.addStatement("$L = $L.resolve()", next, scope.write(values.get(values.size() - 1)));
      values = values.subList(0, values.size() - 1);
    }
    code.add(exit.follow(scope.write(values), scope)).add(assignAll(values, scope));
    if (reduction instanceof Value.Call && procedure.recycles()) {
      code.addStatement("$N = null", scope.spent());
    }
    return (reduction instanceof Value.Call && !next.isEmpty()
            ? code.addStatement("continue")
            : code)
        .build();
  }

  /** A simultaneous assignment. */
  private static CodeBlock assignAll(List<Value> values, BranchLocals scope) {
    CodeBlock.Builder now = CodeBlock.builder();
    CodeBlock.Builder afterwards = CodeBlock.builder();
    for (int i = 0; i < values.size(); i++) {
      ParameterSpec parameter = scope.parameters().get(i);
      CodeBlock argument = scope.write(values.get(i));
      // JavaPoet holds back what follows a place to wrap until the line ends.
      if (CodeBlock.of("$L\n", argument).toString().equals(parameter.name() + "\n")) {
        continue;
      }
      if (scope.reads(values.subList(i + 1, values.size())).contains(parameter)) {
        String held = scope.newName("next " + parameter.name());
        now.addStatement("$T $L = $L", parameter.type(), held, argument);
        afterwards.addStatement("$N = $L", parameter, held);
      } else {
        now.addStatement("$N = $L", parameter, argument);
      }
    }
    return now.add(afterwards.build()).build();
  }
}

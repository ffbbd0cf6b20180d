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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes the loop of a rule that calls itself. Its parameters are its variables. */
final class Loop {
  /** A loop that relinks a long list copies its cells in one of so many batches. */
  private static final int RARELY = 32;

  /** The same for one that changes their order. */
  private static final int OFTEN = 4;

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
    rounds =
        procedure.generates() || (dispatches && procedure.relinks()) ? exit.reserve("rounds") : "";
  }

  /** The test for a list so long that its consumer should have a turn, if the loop needs one. */
  Optional<CodeBlock> pause() {
    List<String> tests = new ArrayList<>();
    if (procedure.generates()) {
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
    code.add(exit.open()).add(exit.leave(end(pair.left(), arguments))).endControlFlow();
    List<CodeBlock> fields = new ArrayList<>(members.partnerArguments(procedure.routine(), other));
    if (procedure.relinks()) {
      fields.add(
          CodeBlock.of(
              "m.renews($L, $L) ? null : $L",
              rounds,
              procedure.shuffles() ? OFTEN : RARELY,
              fields.remove(fields.size() - 1)));
    }
    for (int i = 0; i < fields.size(); i++) {
      code.addStatement("$N = $L", scope.parameters().get(own + i), fields.get(i));
    }
    return code.build();
  }

  /**
   * Meets what ends the list. The usual end is called directly: the JIT would copy the owner's
   * switch to here, and this loop again into that.
   */
  private CodeBlock end(Kind owner, List<CodeBlock> arguments) {
    CodeBlock any = members.dispatch(owner, arguments);
    List<Map.Entry<Kind, Routine>> ends =
        members.plan().table().row(owner).rules().entrySet().stream()
            .filter(rule -> rule.getKey().fieldCount() == 0 && rule.getKey().shape() == null)
            .filter(
                rule ->
                    !requireNonNull(rule.getValue().pair()).derived()
                        && rule.getValue().pair().right() != null)
            .toList();
    if (ends.size() != 1 || !procedure.routine().hasResult() || owner.isBoxed()) {
      return any;
    }
    return CodeBlock.of(
        "m.tag($L, depth) == $L$W? $L$W: $L",
        next,
        members.agent(ends.get(0).getKey()).tag(),
        members.call(ends.get(0).getValue(), arguments.subList(0, arguments.size() - 1)),
        any);
  }

  /** Sets the parameters for the next round. */
  CodeBlock repeat(Value.Reduction reduction, BranchLocals scope) {
    CodeBlock.Builder code = CodeBlock.builder();
    List<Value> values = reduction.operands();
    if (reduction instanceof Value.Dispatch) {
      code.addStatement("$L = $L.resolve()", next, scope.write(values.get(values.size() - 1)));
      values = values.subList(0, values.size() - 1);
    }
    List<CodeBlock> arguments = scope.write(values);
    code.add(exit.follow(arguments, scope))
        .add(assignAll(scope.parameters(), arguments, scope::newName));
    if (reduction instanceof Value.Call && procedure.recycles()) {
      code.addStatement("$N = null", scope.spent());
    }
    return (reduction instanceof Value.Call && !next.isEmpty()
            ? code.addStatement("continue")
            : code)
        .build();
  }

  /** Gives the first variables these values, all at once. */
  static CodeBlock assignAll(
      List<ParameterSpec> variables, List<CodeBlock> values, UnaryOperator<String> newName) {
    CodeBlock.Builder now = CodeBlock.builder();
    CodeBlock.Builder afterwards = CodeBlock.builder();
    List<String> texts = values.stream().map(Layout::text).toList();
    List<Set<String>> words =
        texts.stream().map(text -> Set.copyOf(Arrays.asList(text.split("\\W+", -1)))).toList();
    for (int i = 0; i < values.size(); i++) {
      ParameterSpec variable = variables.get(i);
      if (texts.get(i).equals(variable.name())) {
        continue;
      }
      if (words.stream().skip(i + 1L).anyMatch(later -> later.contains(variable.name()))) {
        String held = newName.apply("next " + variable.name());
        now.addStatement("$T $L = $L", variable.type(), held, values.get(i));
        afterwards.addStatement("$N = $L", variable, held);
      } else {
        now.addStatement("$N = $L", variable, values.get(i));
      }
    }
    return now.add(afterwards.build()).build();
  }

  /**
   * Puts a cell at the end of a list. One that was used again is often there already, and a write
   * is dearer than a test.
   */
  static CodeBlock append(String first, String last, String gap, CodeBlock cell, boolean reused) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .beginControlFlow("if ($L == null)", last)
            .addStatement("$L = $L", first, cell);
    return (reused
            ? code.nextControlFlow("else if ($L.$L != $L)", last, gap, cell)
            : code.nextControlFlow("else"))
        .addStatement("$L.$L = $L", last, gap, cell)
        .endControlFlow()
        .addStatement("$L = $L", last, cell)
        .build();
  }
}

package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.emit.FlowLocals.Held;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.Instruction;
import inetc.compiler.flow.Logic;
import inetc.compiler.flow.Slot;
import inetc.compiler.plan.CodeSize;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a method that shares by reference ends: with a result, with another round of its loop, or by
 * waiting. A loop that builds a list keeps its first and last cell, and fills the last at the end.
 */
final class FlowExit {
  private final FlowMembers flow;
  private final FlowMethod method;
  private final FlowLocals entry;
  private final List<Slot> parameters;
  private final @Nullable AgentCode cell;
  private String gap = "";
  private String first = "";
  private String last = "";
  private String rest = "";
  private String rounds = "";
  private Layout.@Nullable Nested continuation;

  /** {@code entry} has the parameters, and is not to change any more. */
  FlowExit(FlowMembers flow, FlowMethod method, FlowLocals entry) {
    this.flow = flow;
    this.method = method;
    this.entry = entry;
    parameters = Stream.concat(method.attributes().stream(), method.ports().stream()).toList();
    Logic.Leaf appending =
        method.leaves().stream().filter(leaf -> leaf.appended() != null).findAny().orElse(null);
    if (appending == null) {
      cell = null;
      rounds = method.walksSuspensions() ? entry.newName("rounds") : "";
      return;
    }
    Instruction agent = Objects.requireNonNull(appending.appended());
    cell = flow.agent(agent.actor());
    int port = agent.operands().indexOf(Objects.requireNonNull(appending.repeat()).output());
    gap = cell.fields().get(agent.attributes().size() + port).name();
    first = entry.newName("first");
    last = entry.newName("last");
    rest = entry.newName("rest");
    rounds = method.generates() ? entry.newName("rounds") : "";
  }

  List<ParameterSpec> parameters() {
    return entry.variables(parameters);
  }

  /** The body with its check of the depth, in its loop if it has one. */
  CodeBlock around(CodeBlock body) {
    CodeBlock.Builder round = CodeBlock.builder();
    if (method.checksDepth()) {
      round
          .beginControlFlow(
              "if (m.tooDeep(depth)$L)", rounds.isEmpty() ? "" : " || m.pauses(" + rounds + ")")
          .add(leave(Held.port(CodeBlock.of("m.later($L)", again()))))
          .endControlFlow();
    }
    round.add(body);
    if (!method.loops()) {
      return round.build();
    } else if (cell == null) {
      return CodeBlock.builder()
          .beginControlFlow(head())
          .add(round.build())
          .endControlFlow()
          .build();
    }
    return CodeBlock.builder()
        .addStatement("$T $L = null", cell.name(), first)
        .addStatement("$T $L = null", cell.name(), last)
        .addStatement("$T $L", PORT, rest)
        .beginControlFlow("loop: " + head())
        .add(round.build())
        .endControlFlow()
        .beginControlFlow("if ($L == null)", last)
        .addStatement("return $L", rest)
        .endControlFlow()
        .addStatement("$L.$L = $L", last, gap, rest)
        .addStatement("return $L", first)
        .build();
  }

  private String head() {
    return rounds.isEmpty() ? "while (true)" : "for (int " + rounds + " = 1; ; " + rounds + "++)";
  }

  CodeBlock result(Held value) {
    return entry.as(method.result(), value);
  }

  CodeBlock leave(Held value) {
    return cell == null
        ? CodeBlock.builder().addStatement("return $L", result(value)).build()
        : CodeBlock.builder()
            .addStatement("$L = $L", rest, result(value))
            .addStatement("break loop")
            .build();
  }

  /** The future result of this same call, to be made again when a port is no longer pending. */
  Held await(Logic.Match match, CodeBlock port) {
    return Held.port(
        match.otherwise() == null
            ? CodeBlock.of("m.await($S,$W$L,$W$L)", match.consumer().name(), port, again())
            : CodeBlock.of("m.await($L,$W$L)", port, again()));
  }

  CodeBlock append(CodeBlock agent, boolean reused) {
    return Loop.append(first, last, gap, agent, reused);
  }

  /** Sets all the parameters at once, and goes round the loop. */
  CodeBlock repeat(List<CodeBlock> arguments, FlowLocals locals) {
    return Loop.assignAll(parameters(), arguments, locals::newName).toBuilder()
        .addStatement("continue")
        .build();
  }

  /** The call as an object. It outlives tickets, so it holds ports. */
  private CodeBlock again() {
    if (continuation == null) {
      continuation =
          flow.members().layout().nested(method.name(), CodeSize.UNIT * (4 + parameters.size()));
      List<ParameterSpec> fields = new ArrayList<>();
      List<CodeBlock> arguments = new ArrayList<>();
      for (Slot parameter : parameters) {
        CodeBlock name = entry.get(parameter).code();
        fields.add(
            ParameterSpec.builder(RuntimeTypes.of(parameter.attribute()), name.toString()).build());
        arguments.add(entry.as(parameter, Held.port(name)));
      }
      Layout.Method called = flow.method(method);
      FlowMembers.defineContinuation(
          continuation,
          CodeBlock.of("A call of {@code $L} that has to wait.", called.name()),
          fields,
          entry.port(
              Held.like(method.result(), called.qualifiedCall(Members.arguments("0", arguments)))));
    }
    return CodeBlock.of(
        "new $T($L)",
        continuation.name(),
        Layout.commas(parameters.stream().map(p -> entry.port(entry.get(p))).toList()));
  }
}

package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a routine delivers what it has built. A loop keeps the first and the last agent of each list
 * that it appends to, and fills the gap of the last when it ends.
 */
final class Exit {
  /**
   * The variables of one list. {@code port} is the parameter that it goes to, if not the result.
   */
  private record Chain(
      AgentCode agent, String gap, String first, String last, String port, String end) {}

  private final Members members;
  private final boolean hasResult;
  private final BranchLocals scope;
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Chain> outputs = new LinkedHashMap<>();
  private final @Nullable Chain result;
  private final String rest;

  Exit(Members members, Procedure procedure, BranchLocals scope) {
    this.members = members;
    this.hasResult = procedure.routine().hasResult();
    this.scope = scope;
    for (int output : procedure.outputs()) {
      outputs.put(
          output,
          chain(procedure.outputGap().orElseThrow(), scope.parameters().get(output).name()));
    }
    result = procedure.resultGap().map(gap -> chain(gap, "")).orElse(null);
    rest = hasChains() ? reserve("rest") : "";
  }

  private Chain chain(Procedure.Field gap, String port) {
    AgentCode agent = members.agent(gap.kind());
    String field = agent.fields().get(gap.index()).name();
    String end = port.isEmpty() ? "" : reserve(port + " end");
    return new Chain(agent, field, reserve(port + " first"), reserve(port + " last"), port, end);
  }

  /** Names a variable that every branch can see. */
  String reserve(String hint) {
    names.add(scope.newName(hint));
    return names.get(names.size() - 1);
  }

  List<String> names() {
    return names;
  }

  private boolean hasChains() {
    return result != null || !outputs.isEmpty();
  }

  /** What comes before the loop. */
  CodeBlock declare() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Chain chain :
        Stream.concat(Stream.ofNullable(result), outputs.values().stream()).toList()) {
      code.addStatement("$T $L = null", chain.agent.name(), chain.first);
      code.addStatement("$T $L = null", chain.agent.name(), chain.last);
    }
    return code.build();
  }

  CodeBlock append(int output, String cell, boolean reused) {
    Chain chain = requireNonNull(output == Step.Append.RESULT ? result : outputs.get(output));
    return Loop.append(chain.first, chain.last, chain.gap, CodeBlock.of("$L", cell), reused);
  }

  /** Lets each list follow its port, where the next round has those in another order. */
  CodeBlock follow(List<CodeBlock> arguments, BranchLocals branch) {
    CodeBlock.Builder now = CodeBlock.builder();
    CodeBlock.Builder afterwards = CodeBlock.builder();
    outputs.forEach(
        (index, to) -> {
          for (Chain from : outputs.values()) {
            if (!from.equals(to) && from.port.equals(arguments.get(index).toString())) {
              for (List<String> move :
                  List.of(List.of(to.first, from.first), List.of(to.last, from.last))) {
                String held = branch.newName("next " + move.get(0));
                now.addStatement("$T $L = $L", to.agent.name(), held, move.get(1));
                afterwards.addStatement("$L = $L", move.get(0), held);
              }
            }
          }
        });
    return now.add(afterwards.build()).build();
  }

  /**
   * What comes before code that leaves the loop: each port then stands for the rest of its list.
   */
  CodeBlock open() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Chain chain : outputs.values()) {
      code.addStatement("$T $L = $L", RuntimeTypes.PORT, chain.end, chain.port);
      code.addStatement(
          "$1L = $2L == null ? $1L : new $3T()", chain.port, chain.last, RuntimeTypes.WIRE);
    }
    return code.build();
  }

  /** Leaves the method with this value, or after this call if there is no result. */
  CodeBlock leave(CodeBlock value) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!hasResult) {
      return code.addStatement(value).add(leave()).build();
    } else if (!hasChains()) {
      return code.addStatement("return $L", value).build();
    }
    code.addStatement("$T $L = $L", RuntimeTypes.PORT, rest, value).add(connectOutputs());
    if (result != null) {
      code.beginControlFlow("if ($L != null)", result.last)
          .addStatement("$L.$L = $L", result.last, result.gap, rest)
          .addStatement("return $L", result.first)
          .endControlFlow();
    }
    return code.addStatement("return $L", rest).build();
  }

  /** Leaves a method that has no result. */
  CodeBlock leave() {
    return connectOutputs().toBuilder().addStatement("return").build();
  }

  private CodeBlock connectOutputs() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Chain chain : outputs.values()) {
      code.beginControlFlow("if ($L != null)", chain.last)
          .addStatement("$L.$L = $L.resolve()", chain.last, chain.gap, chain.port)
          .addStatement(
              members.link(CodeBlock.of("$L", chain.first), CodeBlock.of("$L", chain.end)))
          .endControlFlow();
    }
    return code.build();
  }
}

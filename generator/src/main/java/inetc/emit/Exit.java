package inetc.emit;

import com.palantir.javapoet.CodeBlock;
import inetc.plan.Procedure;
import java.util.List;

/**
 * How a routine delivers its result. A loop that appends agents keeps a chain of them behind a
 * blank first one, and puts the result into the gap of the last.
 */
sealed interface Exit {
  static Exit of(Members members, Procedure procedure, Scope scope) {
    return procedure
        .gap()
        .<Exit>map(
            gap -> {
              AgentCode agent = members.agent(gap.kind());
              String field = agent.fields().get(gap.index()).name();
              return new Chain(agent, field, scope.newName("chain"), scope.newName("last"));
            })
        .orElse(new Direct(procedure.routine().hasResult()));
  }

  /** The variables that it uses. */
  List<String> names();

  /** What comes before the loop. */
  CodeBlock prepare();

  /** Leaves the method with this value, or after this call if there is no result. */
  CodeBlock leave(CodeBlock value);

  /** The result is simply returned. */
  record Direct(boolean hasResult) implements Exit {
    @Override
    public List<String> names() {
      return List.of();
    }

    @Override
    public CodeBlock prepare() {
      return CodeBlock.of("");
    }

    @Override
    public CodeBlock leave(CodeBlock value) {
      CodeBlock.Builder code = CodeBlock.builder();
      return (hasResult
              ? code.addStatement("return $L", value)
              : code.addStatement(value).addStatement("return"))
          .build();
    }
  }

  /** The result ends a chain of agents. */
  record Chain(AgentCode agent, String field, String first, String last) implements Exit {
    @Override
    public List<String> names() {
      return List.of(first, last);
    }

    @Override
    public CodeBlock prepare() {
      return CodeBlock.builder()
          .addStatement("$T $L = $L", agent.name(), first, agent.blank())
          .addStatement("$T $L = $L", agent.name(), last, first)
          .build();
    }

    CodeBlock append(String name, CodeBlock value) {
      return CodeBlock.builder()
          .addStatement("$T $L = $L", agent.name(), name, value)
          .addStatement("$L.$L = $L", last, field, name)
          .addStatement("$L = $L", last, name)
          .build();
    }

    @Override
    public CodeBlock leave(CodeBlock value) {
      return CodeBlock.builder()
          .addStatement("$L.$L = $L", last, field, value)
          .addStatement("return $L.$L", first, field)
          .build();
    }
  }
}

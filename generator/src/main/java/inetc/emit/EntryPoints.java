package inetc.emit;

import static inetc.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.plan.CodeSize;
import inetc.plan.Kind;
import inetc.plan.Routine;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the methods through which the runtime enters generated code. */
record EntryPoints(Members members) {
  static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED);
  }

  MethodSpec start() {
    List<Switch.Case> cases = new ArrayList<>();
    for (Routine run : members.plan().runs()) {
      CodeBlock call = members.method(run).call(Members.arguments("0", List.of()));
      CodeBlock label = CodeBlock.of("$L", cases.size());
      CodeBlock action =
          run.hasResult()
              ? Switch.arm(call)
              : Switch.block(CodeBlock.of("$L;\nyield null;\n", call));
      cases.add(new Switch.Case(cases.size(), label, action, 2 * CodeSize.UNIT));
    }
    List<ParameterSpec> parameters =
        List.of(RuntimeTypes.CONTEXT.get(0), ParameterSpec.builder(int.class, "run").build());
    CodeBlock otherwise =
        Switch.arm(CodeBlock.of("throw new $T(run)", IndexOutOfBoundsException.class));
    return override("start")
        .returns(PORT)
        .addParameters(parameters)
        .addCode(
            new Switch(members.layout(), "start", PORT, parameters, otherwise)
                .write(CodeBlock.of("run"), cases))
        .build();
  }

  /** The outer switch of the rule table, for pairs of which neither agent was known. */
  MethodSpec interact() {
    List<Kind> owners = members.plan().table().kinds().stream().filter(Kind::isOwner).toList();
    MethodSpec.Builder method =
        override("interact")
            .addParameters(RuntimeTypes.CONTEXT)
            .addParameter(PORT, "a")
            .addParameter(PORT, "b");
    if (owners.isEmpty()) {
      return method.addStatement("throw m.noRule(a, b)").build();
    }
    List<ParameterSpec> variables = new ArrayList<>(RuntimeTypes.CONTEXT);
    variables.add(ParameterSpec.builder(PORT, "owner").build());
    variables.add(ParameterSpec.builder(PORT, "other").build());
    CodeBlock otherwise = Switch.arm(CodeBlock.of("throw m.noRule(owner, other)"));
    CodeBlock lastOwner = members.agent(owners.get(owners.size() - 1)).tag();
    return method
        .addComment("The agents that stand on the left of a rule have the lowest tags.")
        .addStatement("boolean swap = a.tag() > $L", lastOwner)
        .addStatement("$T owner = swap ? b : a", PORT)
        .addStatement("$T other = swap ? a : b", PORT)
        .addCode(
            new Switch(members.layout(), "interact", TypeName.VOID, variables, otherwise)
                .write(CodeBlock.of("owner.tag()"), owners.stream().map(this::dispatch).toList()))
        .build();
  }

  private Switch.Case dispatch(Kind kind) {
    AgentCode agent = members.agent(kind);
    CodeBlock owner = agent.cast(CodeBlock.of("owner"));
    List<CodeBlock> arguments =
        new ArrayList<>(
            kind.isBoxed()
                ? List.of(CodeBlock.of("($T) owner", agent.name()))
                : agent.unpack(owner));
    arguments.add(CodeBlock.of("other"));
    CodeBlock action;
    if (kind.hasResult()) {
      // Read first, so that the agent and all it refers to can be collected during the call.
      CodeBlock result = arguments.remove(Dispatcher.resultField(kind));
      action =
          Switch.block(
              CodeBlock.builder()
                  .addStatement("$T result = $L", PORT, result)
                  .addStatement(
                      members.link(members.dispatch(kind, arguments), CodeBlock.of("result")))
                  .build());
    } else {
      action = Switch.arm(members.dispatch(kind, arguments));
    }
    return new Switch.Case(kind.tag(), agent.tag(), action, CodeSize.UNIT * (4 + arguments.size()));
  }
}

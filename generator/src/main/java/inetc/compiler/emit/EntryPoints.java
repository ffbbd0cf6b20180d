package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
      CodeBlock action = run.hasResult() ? Switch.arm(call) : Switch.yieldingNull(call);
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
    List<Switch.Case> cases = new ArrayList<>(owners.stream().map(this::dispatch).toList());
    if (members.plan().table().kinds().stream().anyMatch(kind -> kind.type().amb())) {
      // Another thread may fire an Amb at any moment.
      cases.addAll(members.wireCases(Switch.arm(CodeBlock.of("m.link(owner, other, depth)"))));
    }
    CodeBlock lastOwner = members.agent(owners.get(owners.size() - 1)).tag();
    return method
        .addComment("The agents that stand on the left of a rule have the lowest tags.")
        .addStatement("boolean swap = a.tag() > $L", lastOwner)
        .addStatement("$T owner = swap ? b : a", PORT)
        .addStatement("$T other = swap ? a : b", PORT)
        .addCode(
            new Switch(members.layout(), "interact", TypeName.VOID, variables, otherwise)
                .write(CodeBlock.of("owner.tag()"), cases))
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
    CodeBlock.Builder before = CodeBlock.builder();
    CodeBlock.Builder after = CodeBlock.builder();
    int outputs =
        (int) IntStream.range(0, kind.type().ports().size()).filter(kind::deliversAt).count();
    for (int port = 0; port < kind.type().ports().size(); port++) {
      // What waits at one output would otherwise run before the others exist, and wait for them.
      if (kind.deliversAt(port) && (kind.hasResult() || outputs > 1)) {
        CodeBlock wire = CodeBlock.of("wire$L", port + 1);
        CodeBlock output = CodeBlock.of("output$L", port + 1);
        before.addStatement(
            "$T $L = $L",
            PORT,
            output,
            arguments.set(kind.type().attributes().size() + port, wire));
        before.addStatement("$T $L = new $T()", PORT, wire, RuntimeTypes.WIRE);
        after.addStatement(members.link(wire, output));
      }
    }
    CodeBlock call;
    if (kind.hasResult()) {
      // Read first, so that the agent and all it refers to can be collected during the call.
      before.addStatement("$T result = $L", PORT, arguments.remove(Dispatcher.resultField(kind)));
      CodeBlock value = members.dispatch(kind, arguments);
      if (after.isEmpty()) {
        call = members.link(value, CodeBlock.of("result"));
      } else {
        // What waits for the result may be the rest of the program, so it has to run last.
        before.addStatement("$T value = $L", PORT, value);
        call = CodeBlock.of("boolean awaited = !m.join(value, result)");
        after
            .beginControlFlow("if (awaited)")
            .addStatement(members.link(CodeBlock.of("value"), CodeBlock.of("result")))
            .endControlFlow();
      }
    } else {
      call = members.dispatch(kind, arguments);
    }
    CodeBlock action =
        before.isEmpty()
            ? Switch.arm(call)
            : Switch.block(before.addStatement(call).add(after.build()).build());
    return new Switch.Case(
        kind.tag(), agent.tag(), action, CodeSize.UNIT * (4 + arguments.size() + 5 * outputs));
  }
}

package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.flow.Actor;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.Logic;
import inetc.compiler.plan.CodeSize;
import java.util.ArrayList;
import java.util.List;

/** Writes the methods that evaluate a suspension once, and update it in place. */
record Forcing(FlowMembers flow, FlowMethod rules) {
  private static final CodeBlock TERM = CodeBlock.of("term");

  void define() {
    Layout layout = flow.members().layout();
    FlowOverrides overrides = flow.overrides();
    Layout.Method evaluate = layout.method("evaluate suspension", 8 * CodeSize.UNIT);
    Layout.Nested waiting = layout.nested("Force", 4 * CodeSize.UNIT);
    ParameterSpec term = ParameterSpec.builder(PORT, "term").build();
    Actor first =
        flow.plan().values().stream().filter(Actor::isSuspension).findFirst().orElseThrow();
    flow.force()
        .define(
            start(
                    flow.force(),
                    "Evaluates what a port holds, if it is a suspension. Those have the highest tags.")
                .addParameter(PORT, "port")
                .addStatement("$T term = port.resolve()", PORT)
                .addStatement(
                    "return $L ? $L : term",
                    flow.plan().awaitsSuspensions()
                        ? CodeBlock.of("term instanceof $T", RuntimeTypes.WIRE)
                        : CodeBlock.of("term.tag() >= $L", flow.agent(first).tag()),
                    evaluate.call(Members.arguments("depth", List.of(TERM)))));
    evaluate.define(
        start(
                evaluate,
                "Evaluates a suspension for all its holders, unless another thread has begun to.")
            .addParameter(term)
            .addStatement("int tag = term.tag()")
            .beginControlFlow("if (m.tooDeep(depth))")
            .addStatement("return m.later(new $T(term))", waiting.name())
            .nextControlFlow("else if (!m.begin(term, tag))")
            .addStatement("return m.await(term, new $T(term))", waiting.name())
            .endControlFlow()
            .addStatement(
                "return m.update(term, $L)",
                overrides.has(rules)
                    ? overrides.call(
                        rules, CodeBlock.of("(($T) term)", overrides.suspension()), List.of(TERM))
                    : flow.method(rules)
                        .call(Members.arguments("depth", List.of(TERM, CodeBlock.of("tag"))))));
    if (!overrides.has(rules)) {
      defineSwitch(term);
    }
    FlowMembers.defineContinuation(
        waiting,
        CodeBlock.of("An evaluation that has to wait."),
        List.of(term),
        flow.force().qualifiedCall(Members.arguments("0", List.of(TERM))));
  }

  private void defineSwitch(ParameterSpec term) {
    List<Switch.Case> cases = new ArrayList<>();
    for (Logic.Arm arm : ((Logic.Match) rules.body()).arms()) {
      FlowMethod rule = FlowOverrides.rule(arm);
      CodeBlock call = flow.method(rule).call(Members.arguments("depth + 1", List.of(TERM)));
      cases.add(
          new Switch.Case(
              flow.members().plan().table().kind(arm.agent().name()).tag(),
              flow.agent(arm.agent()).tag(),
              Switch.arm(call),
              2 * CodeSize.UNIT));
    }
    List<ParameterSpec> variables = new ArrayList<>(RuntimeTypes.CONTEXT);
    variables.add(term);
    Layout.Method method = flow.method(rules);
    CodeBlock otherwise = Switch.arm(CodeBlock.of("throw m.noRule(term, term)"));
    method.define(
        start(method, "The value of a suspension that had this tag.")
            .addParameter(term)
            .addParameter(TypeName.INT, "tag")
            .addCode(
                new Switch(flow.members().layout(), method.name(), PORT, variables, otherwise)
                    .write(CodeBlock.of("tag"), cases)));
  }

  private static MethodSpec.Builder start(Layout.Method method, String javadoc) {
    return method.builder().addJavadoc(javadoc).returns(PORT).addParameters(RuntimeTypes.CONTEXT);
  }
}

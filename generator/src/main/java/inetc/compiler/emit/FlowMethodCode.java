package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.WIRE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.emit.FlowLocals.As;
import inetc.compiler.emit.FlowLocals.Held;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.FlowMethod.Purpose;
import inetc.compiler.flow.Logic;
import inetc.compiler.flow.Slot;
import inetc.compiler.plan.CodeSize;
import inetc.runtime.ReductionException;
import inetc.system.NamedNet;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes one method that shares by reference: its tests here, and its leaves in {@link LeafCode}.
 */
final class FlowMethodCode {

  /** Testing the class also casts, so this many tests are quicker than a switch on the tag. */
  private static final int FEW_ARMS = 3;

  private final FlowMembers flow;
  private final FlowMethod method;
  private final FlowLocals entry;
  private final FlowExit exit;

  FlowMethodCode(FlowMembers flow, FlowMethod method) {
    this.flow = flow;
    this.method = method;
    entry = new FlowLocals(flow);
    if (method.purpose() != Purpose.RUN) {
      Stream.concat(method.attributes().stream(), method.ports().stream())
          .forEach(
              slot ->
                  entry.bind(
                      slot, Held.like(slot, CodeBlock.of("$L", entry.newName(slot.hint())))));
    }
    exit = new FlowExit(flow, method, entry);
  }

  List<ParameterSpec> parameters() {
    return exit.parameters();
  }

  void define() {
    if (flow.overrides().overrides(method)) {
      defineOverride();
    }
    if (!flow.overrides().isMember(method)) {
      defineStatic();
    }
  }

  /** A rule as a method of its partner. */
  private void defineOverride() {
    FlowMethod consumer = flow.overrides().consumer(method);
    Logic.Open open = (Logic.Open) method.body();
    FlowLocals locals = entry.inner();
    locals.bindReceiver(open.value());
    CodeBlock.Builder code = CodeBlock.builder();
    MethodSpec.Builder spec = flow.overrides().method(consumer, parameters());
    if (flow.overrides().isMember(method)) {
      spec.addJavadoc(javadoc());
      open(open.value(), open.arm(), false, locals, code);
    } else {
      List<CodeBlock> arguments = new ArrayList<>(Layout.names(parameters()));
      arguments.set(arguments.size() - 1, locals.get(open.value()).code());
      code.addStatement(
          "return $L", flow.method(method).call(Members.arguments("depth", arguments)));
    }
    ((ValueClass) flow.agent(open.arm().agent()))
        .addRule(spec.addAnnotation(Override.class).addCode(code.build()).build());
  }

  private void defineStatic() {
    Layout.Method place = flow.method(method);
    MethodSpec.Builder spec =
        place
            .builder()
            .addJavadoc(javadoc())
            .returns(FlowMembers.type(method.result()))
            .addParameters(RuntimeTypes.CONTEXT);
    FlowLocals locals = entry.inner();
    CodeBlock.Builder code = CodeBlock.builder();
    if (method.purpose() == Purpose.RUN) {
      method
          .ports()
          .forEach(
              port ->
                  locals.declare(port, Held.port(CodeBlock.of("m.port($S)", port.hint())), code));
    } else {
      spec.addParameters(exit.parameters());
    }
    if (method.source() instanceof NamedNet) {
      code.addStatement("m.tick()");
    }
    write(method.body(), locals, false, code);
    place.define(spec.addCode(exit.around(code.build())));
  }

  /** A consumer that holds its rules is described by them. */
  private CodeBlock javadoc() {
    List<CodeBlock> quotes = method.rules().stream().map(Javadoc::quoting).toList();
    return quotes.isEmpty() ? Javadoc.quoting(method.source()) : CodeBlock.join(quotes, "\n\n<p>");
  }

  /** {@code counted} says that the interactions of the leaves have been counted. */
  private void write(Logic logic, FlowLocals locals, boolean counted, CodeBlock.Builder code) {
    if (!counted && count(logic, code)) {
      write(logic, locals, true, code);
    } else if (logic instanceof Logic.Bind bind) {
      locals.declare(bind.variable(), locals.calculate(bind.value()), code);
      write(bind.rest(), locals, counted, code);
    } else if (logic instanceof Logic.Guard guard) {
      Expressions expressions = locals.expressions(guard.test());
      code.beginControlFlow("if ($L)", expressions.write(guard.test().expression()).code());
      FlowLocals inner = locals.inner();
      guard
          .fields()
          .forEach(
              (name, field) ->
                  inner.declare(field, Held.like(field, expressions.variable(name).code()), code));
      write(guard.then(), inner, counted, code);
      code.endControlFlow();
      write(guard.otherwise(), locals, counted, code);
    } else if (logic instanceof Logic.Sequence sequence) {
      count(sequence.first(), code);
      new LeafCode(flow, method, sequence.first(), locals, exit).writeBefore(sequence.rest(), code);
      write(sequence.rest(), locals, false, code);
    } else if (logic instanceof Logic.Match match) {
      match(match, locals, code);
    } else if (logic instanceof Logic.Open open) {
      open(open.value(), open.arm(), true, locals, code);
    } else if (logic instanceof Logic.Fail fail) {
      fail(fail, locals, code);
    } else {
      new LeafCode(flow, method, (Logic.Leaf) logic, locals, exit).write(code);
    }
  }

  /** Counts what follows if that is the same on every path, and none of them can wait. */
  private boolean count(Logic logic, CodeBlock.Builder code) {
    List<Rule> rules = null;
    for (Logic part : logic.all()) {
      List<Rule> own =
          part instanceof Logic.Leaf leaf
              ? leaf.counted()
              : part instanceof Logic.Fail fail ? fail.counted() : rules;
      if (part instanceof Logic.Match
          || part instanceof Logic.Open
          || (rules != null && own != null && !numbers(rules).equals(numbers(own)))) {
        return false;
      }
      rules = own;
    }
    code.add(BranchCode.count(numbers(Objects.requireNonNull(rules))));
    return true;
  }

  private List<Integer> numbers(List<Rule> rules) {
    return rules.stream().map(rule -> flow.members().plan().table().number(rule.origin())).toList();
  }

  private void fail(Logic.Fail fail, FlowLocals locals, CodeBlock.Builder code) {
    if (fail.message() == null) {
      code.addStatement("throw m.noBranch($L)", numbers(List.of(fail.rule())).get(0));
    } else {
      code.addStatement(
          "throw new $T($L)", ReductionException.class, locals.calculate(fail.message()).code());
    }
  }

  private void match(Logic.Match match, FlowLocals locals, CodeBlock.Builder code) {
    Slot subject = match.subject();
    Held held = locals.get(subject);
    List<Logic.Arm> arms = match.arms();
    if (match.peeks() && !subject.isLazy()) {
      write(Objects.requireNonNull(match.otherwise()), locals, false, code);
      return;
    } else if (held.as() != As.ITSELF
        && arms.size() == 1
        && arms.get(0).agent() == flow.plan().number()
        && match.otherwise() == null) {
      code.beginControlFlow("if ($L)", locals.convert("waits", held));
      await(match, locals, code);
      code.endControlFlow();
      Slot value = arms.get(0).attributes().get(0);
      if (LeafCode.reads(arms.get(0).body()).contains(value)) {
        locals.declare(value, Held.like(value, locals.convert("value", held)), code);
      }
      write(arms.get(0).body(), locals, false, code);
      return;
    }
    CodeBlock resolved =
        subject.isLazy() && !match.peeks()
            ? flow.force().call(Members.arguments("depth", List.of(locals.port(held))))
            : CodeBlock.of("$L.resolve()", locals.port(held));
    if (held.as() == As.ITSELF) {
      code.addStatement("$L = $L", held.code(), resolved);
    } else {
      locals.declare(subject, Held.port(resolved), code);
    }
    if (method.isTable() && !match.peeks()) {
      table(match, locals, code);
    } else if (arms.size() > FEW_ARMS && !match.peeks()) {
      code.beginControlFlow("switch ($L.tag())", locals.get(subject).code());
      for (Logic.Arm arm : arms) {
        code.beginControlFlow("case $L ->", flow.agent(arm.agent()).tag());
        open(subject, arm, true, locals.inner(), code);
        code.endControlFlow();
      }
      code.beginControlFlow("default ->");
      otherwise(match, locals, code);
      code.endControlFlow().endControlFlow();
    } else {
      arms.forEach(arm -> test(subject, arm, locals.inner(), code));
      otherwise(match, locals, code);
    }
  }

  private void test(Slot subject, Logic.Arm arm, FlowLocals locals, CodeBlock.Builder code) {
    AgentCode agent = flow.agent(arm.agent());
    CodeBlock port = locals.get(subject).code();
    boolean byTag = agent instanceof TaggedShape;
    if (byTag) {
      code.beginControlFlow("if ($L.tag() == $L)", port, agent.tag());
    } else {
      code.beginControlFlow(
          "if ($L instanceof $T$L)",
          port,
          agent.name(),
          needsCell(subject, arm) ? " " + locals.nameCell(subject, arm.agent()) : "");
    }
    open(subject, arm, byTag, locals, code);
    code.endControlFlow();
  }

  private void otherwise(Logic.Match match, FlowLocals locals, CodeBlock.Builder code) {
    if (match.otherwise() == null) {
      await(match, locals, code);
      return;
    } else if (!match.peeks()) {
      code.beginControlFlow("if ($L instanceof $T)", locals.get(match.subject()).code(), WIRE);
      await(match, locals, code);
      code.endControlFlow();
    }
    write(match.otherwise(), locals, false, code);
  }

  private void await(Logic.Match match, FlowLocals locals, CodeBlock.Builder code) {
    if (match.waiting() == null) {
      code.add(exit.leave(exit.await(match, locals.port(locals.get(match.subject())))));
    } else {
      write(match.waiting(), locals.inner(), false, code);
    }
  }

  private static boolean needsCell(Slot subject, Logic.Arm arm) {
    Set<Slot> read = LeafCode.reads(arm.body());
    return Stream.concat(arm.attributes().stream(), arm.ports().stream()).anyMatch(read::contains)
        || (arm.agent().isSuspension() && !arm.ports().isEmpty())
        || arm.body().all().stream()
            .anyMatch(
                logic ->
                    logic instanceof Logic.Leaf leaf
                        && leaf.instructions().stream().anyMatch(i -> i.reused() == subject));
  }

  /** Reads the fields that are used. A suspension lives on, and must not keep them alive. */
  private void open(
      Slot subject, Logic.Arm arm, boolean cast, FlowLocals locals, CodeBlock.Builder code) {
    AgentCode agent = flow.agent(arm.agent());
    if (cast && needsCell(subject, arm)) {
      code.addStatement(
          "$1T $2L = ($1T) $3L",
          agent.name(),
          locals.nameCell(subject, arm.agent()),
          locals.get(subject).code());
    }
    Set<Slot> read = LeafCode.reads(arm.body());
    List<Slot> fields = Stream.concat(arm.attributes().stream(), arm.ports().stream()).toList();
    for (int i = 0; i < fields.size(); i++) {
      Slot field = fields.get(i);
      String name = agent.fields().get(i).name();
      if (read.contains(field)) {
        CodeBlock value = CodeBlock.of("$L.$L", locals.cell(subject), name);
        locals.declare(
            field,
            field.form() == Slot.Form.FIELD
                ? new Held(
                    As.FIELD,
                    value,
                    CodeBlock.of("$L.$L", locals.cell(subject), ((ValueClass) agent).box(i)),
                    null)
                : Held.like(field, value),
            code);
      }
      if (arm.agent().isSuspension() && field.attribute() == null) {
        code.addStatement(
            field.form() == Slot.Form.FIELD
                ? CodeBlock.of("$L.$L = null", locals.cell(subject), ((ValueClass) agent).box(i))
                : CodeBlock.of("$L.$L = null", locals.cell(subject), name));
      }
    }
    write(arm.body(), locals, false, code);
  }

  /** A switch to a method for each rule. */
  private void table(Logic.Match match, FlowLocals locals, CodeBlock.Builder code) {
    List<ParameterSpec> variables = new ArrayList<>(RuntimeTypes.CONTEXT);
    variables.addAll(exit.parameters());
    Function<Logic, CodeBlock> call =
        leaf -> exit.result(LeafCode.call(((Logic.Leaf) leaf).instructions().get(0), flow, locals));
    List<Switch.Case> cases = new ArrayList<>();
    FlowOverrides overrides = flow.overrides();
    for (Logic.Arm arm : match.arms()) {
      if (overrides.overrides(FlowOverrides.rule(arm))) {
        continue;
      }
      int tag = flow.members().plan().table().kind(arm.agent().name()).tag();
      cases.add(
          new Switch.Case(
              tag,
              flow.agent(arm.agent()).tag(),
              Switch.arm(call.apply(arm.body())),
              2 * (CodeSize.UNIT + variables.size())));
    }
    CodeBlock port = locals.get(match.subject()).code();
    CodeBlock otherwise = exit.result(exit.await(match, port));
    if (overrides.has(method)) {
      overrides.addDefault(
          overrides
              .method(method, parameters())
              .addStatement("$T $L = this", RuntimeTypes.PORT, port)
              .addStatement(
                  "return $L",
                  match.otherwise() == null ? otherwise : call.apply(match.otherwise()))
              .build());
    }
    if (match.otherwise() != null) {
      otherwise =
          CodeBlock.of(
              "$L instanceof $T$W? $L$W: $L", port, WIRE, otherwise, call.apply(match.otherwise()));
    }
    if (overrides.has(method)) {
      CodeBlock value = CodeBlock.of("$L", locals.newName("value"));
      code.beginControlFlow("if ($L instanceof $T $L)", port, overrides.value(), value)
          .addStatement("return $L", overrides.call(method, value, Layout.names(parameters())))
          .endControlFlow();
    }
    code.add(
        cases.isEmpty()
            ? CodeBlock.builder().addStatement("return $L", otherwise).build()
            : new Switch(
                    flow.members().layout(),
                    flow.method(method).name(),
                    FlowMembers.type(method.result()),
                    variables,
                    Switch.arm(otherwise))
                .write(CodeBlock.of("$L.tag()", port), cases));
  }
}

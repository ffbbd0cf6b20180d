package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.emit.FlowLocals.As;
import inetc.compiler.emit.FlowLocals.Held;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.FlowSize;
import inetc.compiler.flow.Instruction;
import inetc.compiler.flow.Logic;
import inetc.compiler.flow.Slot;
import inetc.runtime.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the straight code at the end of a path. An agent that is used once is built in place. */
final class LeafCode {
  /** Larger terms get a name, which keeps lines short. */
  private static final int MAX_INLINE = 120;

  private static final ParameterSpec SLOTS =
      ParameterSpec.builder(ArrayTypeName.of(PORT), BranchLocals.SLOTS).build();

  private final FlowMembers flow;
  private final FlowMethod method;
  private final Logic.Leaf leaf;
  private final FlowLocals locals;
  private final FlowExit exit;
  private final boolean spread;
  private final Map<Slot, Integer> uses = new HashMap<>();

  /** The values that are used twice in the code that stores them. */
  private final Set<Slot> stored = new HashSet<>();

  /** The instructions that are written inside the code of each value that has no variable. */
  private final Map<Slot, List<Instruction>> inlined = new HashMap<>();

  private final Set<Slot> called = new HashSet<>();

  /** What the rest of a sequence reads, and so needs a variable. */
  private final Set<Slot> readLater = new HashSet<>();

  private int slots;

  LeafCode(FlowMembers flow, FlowMethod method, Logic.Leaf leaf, FlowLocals locals, FlowExit exit) {
    this.flow = flow;
    this.method = method;
    this.leaf = leaf;
    this.locals = locals;
    this.exit = exit;
    spread = FlowSize.isSpread(leaf);
    uses.put(leaf.result(), 1);
    leaf.done().stream().filter(i -> !i.builds()).forEach(i -> called.add(i.output()));
    for (Instruction instruction : leaf.instructions()) {
      for (int port = 0; port < instruction.operands().size(); port++) {
        Slot operand = instruction.operands().get(port);
        uses.merge(operand, 1, Integer::sum);
        if (instruction.builds() && instruction.actor().unboxes(port)) {
          stored.add(operand);
        }
      }
    }
  }

  /** The variables that some code uses. A cell that is used again keeps the fields that stay. */
  static Set<Slot> reads(Logic logic) {
    Set<Slot> read = new HashSet<>();
    for (Logic part : logic.all()) {
      if (part instanceof Logic.Bind bind) {
        read.addAll(bind.value().reads().values());
      } else if (part instanceof Logic.Guard guard) {
        read.addAll(guard.test().reads().values());
      } else if (part instanceof Logic.Match match) {
        read.add(match.subject());
      } else if (part instanceof Logic.Fail fail) {
        read.addAll(fail.message() == null ? fail.attributes() : fail.message().reads().values());
      } else if (part instanceof Logic.Leaf leaf) {
        read.add(leaf.result());
        for (Instruction instruction : leaf.instructions()) {
          int attributes = instruction.attributes().size();
          changed(instruction)
              .forEach(
                  i ->
                      read.addAll(
                          i < attributes
                              ? instruction.attributes().get(i).reads().values()
                              : List.of(instruction.operands().get(i - attributes))));
        }
      }
    }
    return read;
  }

  /** The indices of the fields that have to be set, counting attributes first. */
  private static List<Integer> changed(Instruction agent) {
    Logic.Arm before = agent.before();
    int attributes = agent.attributes().size();
    return IntStream.range(0, attributes + agent.operands().size())
        .filter(
            i ->
                before == null
                    || (i < attributes
                        ? agent.attributes().get(i).variable() != before.attributes().get(i)
                        : agent.operands().get(i - attributes)
                            != before.ports().get(i - attributes)))
        .boxed()
        .toList();
  }

  static Held call(Instruction call, FlowMembers flow, FlowLocals locals) {
    FlowMethod target = call.target();
    if (target == null) {
      CodeBlock operand = locals.port(locals.get(call.operands().get(0)));
      return Held.port(flow.force().call(Members.arguments("depth", List.of(operand))));
    }
    List<CodeBlock> arguments = arguments(call, target, locals);
    if (!flow.overrides().has(target)) {
      return Held.like(
          target.result(), flow.method(target).call(Members.arguments("depth + 1", arguments)));
    } else if (call.operands().get(call.operands().size() - 1).isLazy()) {
      CodeBlock subject = arguments.remove(arguments.size() - 1);
      arguments.add(flow.force().call(Members.arguments("depth", List.of(subject))));
    }
    return Held.like(target.result(), flow.overrides().call(target, arguments));
  }

  private static List<CodeBlock> arguments(Instruction call, FlowMethod target, FlowLocals locals) {
    List<CodeBlock> arguments = new ArrayList<>();
    call.attributes().forEach(attribute -> arguments.add(locals.calculate(attribute).code()));
    for (int i = 0; i < call.operands().size(); i++) {
      arguments.add(locals.as(target.ports().get(i), locals.get(call.operands().get(i))));
    }
    return arguments;
  }

  /** Writes the start of a sequence, and names what the rest of it reads. */
  void writeBefore(Logic rest, CodeBlock.Builder code) {
    readLater.addAll(reads(rest));
    readLater.forEach(slot -> uses.merge(slot, 1, Integer::sum));
    leaf.instructions().forEach(instruction -> write(instruction, code));
  }

  void write(CodeBlock.Builder code) {
    if (spread) {
      writeInParts(code);
    } else {
      leaf.knots()
          .forEach(knot -> name(knot, Held.port(CodeBlock.of("new $T()", Future.class)), code));
      leaf.instructions().forEach(instruction -> write(instruction, code));
    }
    if (leaf.repeat() == null) {
      code.add(exit.leave(locals.get(leaf.result())));
    }
  }

  /** The values of the instructions go in an array, and the others are passed to each part. */
  private void writeInParts(CodeBlock.Builder code) {
    Set<Slot> outer = new LinkedHashSet<>();
    leaf.instructions().stream()
        .flatMap(Instruction::reads)
        .filter(locals::has)
        .forEach(outer::add);
    leaf.instructions().forEach(instruction -> outer.remove(instruction.output()));
    List<ParameterSpec> parameters = new ArrayList<>(RuntimeTypes.CONTEXT);
    parameters.add(SLOTS);
    parameters.addAll(locals.variables(outer));
    CodeBlock.Builder calls = CodeBlock.builder();
    leaf.knots()
        .forEach(knot -> name(knot, Held.port(CodeBlock.of("new $T()", Future.class)), calls));
    for (List<Instruction> batch : Batches.of(leaf.instructions(), FlowSize::of)) {
      Layout.Method part =
          flow.members()
              .layout()
              .method(
                  flow.method(method).name() + " part",
                  batch.stream().mapToInt(FlowSize::of).sum());
      CodeBlock.Builder body = CodeBlock.builder();
      batch.forEach(instruction -> write(instruction, body));
      part.define(part.builder().addParameters(parameters).addCode(body.build()));
      calls.addStatement(part.call(Layout.names(parameters)));
    }
    code.addStatement("$T $N = new $T[$L]", SLOTS.type(), SLOTS, PORT, slots).add(calls.build());
  }

  private void write(Instruction instruction, CodeBlock.Builder code) {
    Slot output = instruction.output();
    if (instruction == leaf.repeat()) {
      code.add(exit.repeat(arguments(instruction, method, locals), locals));
    } else if (instruction.builds()) {
      build(instruction, code);
    } else if (!uses.containsKey(output)) {
      code.addStatement(call(instruction, flow, locals).code());
    } else if (output == leaf.result()
        && uses.get(output) == 1
        && !spread
        && instruction == leaf.instructions().get(leaf.instructions().size() - 1)) {
      locals.bind(output, call(instruction, flow, locals));
    } else {
      called.add(output);
      define(output, call(instruction, flow, locals), code);
    }
  }

  private void build(Instruction agent, CodeBlock.Builder code) {
    Slot output = agent.output();
    boolean appended = agent == leaf.appended();
    if (appended) {
      locals.bind(Objects.requireNonNull(leaf.repeat()).output(), Held.port(CodeBlock.of("null")));
    }
    Held value = agent.reused() == null ? allocate(agent) : reuse(agent, agent.reused(), code);
    List<Instruction> parts = new ArrayList<>(List.of(agent));
    agent.operands().forEach(operand -> parts.addAll(inlined.getOrDefault(operand, List.of())));
    boolean plain =
        agent.reused() != null
            || (agent.operands().isEmpty()
                && !agent.actor().isSuspension()
                && (agent.attributes().isEmpty()
                    || (value.as() == As.INTEGER && agent.attributes().get(0).isTrivial())));
    if (appended) {
      if (agent.reused() == null) {
        CodeBlock cell = CodeBlock.of("$L", locals.newName("cell"));
        code.addStatement("$T $L = $L", flow.agent(agent.actor()).name(), cell, value.code());
        value = value.in(cell);
      }
      code.add(exit.append(value.code(), agent.reused() != null));
    } else if (leaf.knots().contains(output) || readLater.contains(output)) {
      define(output, value, code);
    } else if (plain) {
      locals.bind(output, value);
    } else if (uses.getOrDefault(output, 0) == 1
        && !(value.as() == As.INTEGER && stored.contains(output))
        && parts.stream().mapToInt(FlowSize::of).sum() <= MAX_INLINE
        && parts.stream()
            .flatMap(part -> part.attributes().stream())
            .allMatch(a -> a.expression().isRepeatable())) {
      inlined.put(output, parts);
      locals.bind(output, value);
    } else {
      define(output, value, code);
    }
  }

  private Held allocate(Instruction agent) {
    List<CodeBlock> fields = new ArrayList<>();
    agent.attributes().forEach(attribute -> fields.add(locals.calculate(attribute).code()));
    if (agent.actor() == flow.plan().number()) {
      return new Held(As.INTEGER, fields.get(0), null, null);
    }
    for (int port = 0; port < agent.operands().size(); port++) {
      Slot operand = agent.operands().get(port);
      fields.addAll(
          agent.actor().unboxes(port)
              ? locals.field(operand)
              : List.of(locals.port(locals.get(operand))));
    }
    AgentCode code = flow.agent(agent.actor());
    return Held.port(code instanceof ValueClass own ? own.construct(fields) : code.make(fields));
  }

  /** A call often returns the cell that it was given, and a write is dearer than a test. */
  private Held reuse(Instruction agent, Slot spent, CodeBlock.Builder code) {
    AgentCode type = flow.agent(agent.actor());
    String cell = locals.cell(spent);
    for (int i : changed(agent)) {
      CodeBlock field = CodeBlock.of("$L.$L", cell, type.fields().get(i).name());
      int port = i - agent.attributes().size();
      if (port < 0) {
        code.addStatement("$L = $L", field, locals.calculate(agent.attributes().get(i)).code());
        continue;
      }
      Slot operand = agent.operands().get(port);
      Held value = locals.get(operand);
      if (agent.actor().unboxes(port)) {
        List<CodeBlock> both = locals.field(operand);
        code.addStatement("$L = $L", field, both.get(0))
            .addStatement("$L.$L = $L", cell, ((ValueClass) type).box(i), both.get(1));
      } else if (called.contains(operand) && value.as() == As.ITSELF) {
        code.beginControlFlow("if ($L != $L)", field, value.code())
            .addStatement("$L = $L", field, value.code())
            .endControlFlow();
      } else if (agent != leaf.appended()
          || operand != Objects.requireNonNull(leaf.repeat()).output()) {
        code.addStatement("$L = $L", field, locals.port(value));
      }
    }
    return Held.port(CodeBlock.of("$L", cell));
  }

  /** Gives a value a variable or, if it was needed before, puts it into its future. */
  private void define(Slot slot, Held value, CodeBlock.Builder code) {
    if (leaf.knots().contains(slot)) {
      code.addStatement("m.update($L,$W$L)", locals.get(slot).code(), locals.port(value));
    } else {
      name(slot, value, code);
    }
  }

  private void name(Slot slot, Held value, CodeBlock.Builder code) {
    if (!spread) {
      locals.declare(slot, value, code);
      return;
    }
    CodeBlock place = CodeBlock.of("$N[$L]", SLOTS, slots++);
    code.addStatement("$L = $L", place, locals.port(value));
    locals.bind(slot, Held.port(place));
  }
}

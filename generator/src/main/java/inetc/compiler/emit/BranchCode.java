package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Step;
import inetc.compiler.plan.Tabulation;
import inetc.compiler.plan.Value;
import inetc.runtime.ReductionException;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.List;

/** Writes one branch of a routine: its guard, its named values and its steps. */
final class BranchCode {
  private static final int COUNTED_AT_ONCE = 4;
  private static final ParameterSpec SLOTS =
      ParameterSpec.builder(ArrayTypeName.of(PORT), BranchLocals.SLOTS).build();

  private final Members members;
  private final Procedure procedure;
  private final Exit exit;
  private final Loop loop;
  private final BranchLocals scope;
  private final CodeBlock.Builder code = CodeBlock.builder();

  BranchCode(Members members, Procedure procedure, Exit exit, Loop loop) {
    this.members = members;
    this.procedure = procedure;
    this.exit = exit;
    this.loop = loop;
    this.scope = new BranchLocals(members, procedure, exit.names());
  }

  /** What the branch adds to its routine's method, its own methods aside. */
  static int size(Procedure.Block block) {
    int size = CodeSize.of(block);
    return isSpread(block)
        ? CodeSize.of(block.branch()) + CodeSize.UNIT * (20 + 2 * size / CodeSize.METHOD)
        : size;
  }

  /** The variables that the branch declares in its routine's method. */
  static int localCount(Procedure.Block block) {
    long ports = block.steps().stream().filter(Step.Define.class::isInstance).count();
    return block.branch().lets().size() + (isSpread(block) ? 0 : (int) ports);
  }

  /** Whether the steps are too many for one method. */
  private static boolean isSpread(Procedure.Block block) {
    return CodeSize.of(block) > CodeSize.METHOD;
  }

  /** The test of all these conditions. The body will name the fields of what they match. */
  CodeBlock test(List<Expression> conditions) {
    Expression all =
        conditions.stream()
            .reduce((a, b) -> new Expression.Operation(Operator.AND, List.of(a, b), a.at()))
            .orElseThrow();
    CodeBlock test = scope.expressions().write(all).code();
    all.parts().forEach(this::declareFields);
    return test;
  }

  /** {@code guarded} says that other branches follow it in the method. */
  CodeBlock body(Procedure.Block block, boolean guarded) {
    Branch branch = block.branch();
    if (procedure.countsByBranch()) {
      count(branch);
    }
    for (Let let : branch.lets()) {
      declare(let.name(), scope.expressions().write(let.value()));
    }
    if (branch.failure() != null) {
      CodeBlock message = scope.expressions().write(branch.failure()).code();
      return code.addStatement("throw new $T($L)", ReductionException.class, message).build();
    } else if (block.repeat() != null) {
      steps(block);
      return code.build();
    }
    code.add(exit.open());
    steps(block);
    boolean mustLeave = !procedure.routine().hasResult() && (guarded || procedure.loops());
    return (mustLeave ? code.add(exit.leave()) : code).build();
  }

  private void count(Branch branch) {
    List<Integer> rules =
        new ArrayList<>(List.of(requireNonNull(procedure.routine().pair()).number()));
    branch.applied().forEach(rule -> rules.add(members.plan().table().number(rule)));
    code.add(count(rules));
  }

  /** Counts an interaction for each of the rules with these numbers. */
  static CodeBlock count(List<Integer> rules) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < rules.size(); i += COUNTED_AT_ONCE) {
      List<Integer> some = rules.subList(i, Math.min(rules.size(), i + COUNTED_AT_ONCE));
      code.addStatement("m.count($L)", some.stream().map(String::valueOf).collect(joining(", ")));
    }
    return code.build();
  }

  private void declareFields(Expression part) {
    if (part instanceof Expression.Match match) {
      for (Name field : match.pattern().ports()) {
        declare(field, scope.expressions().variable(field.text()));
      }
    }
  }

  private void declare(Name name, Expressions.Java value) {
    ParameterSpec variable = scope.declare(name.text(), value.type());
    code.addStatement("$T $N = $L", variable.type(), variable, value.code());
  }

  private void steps(Procedure.Block block) {
    List<Step> steps = block.steps();
    if (isSpread(block)) {
      int spread = steps.size() - (procedure.routine().hasResult() ? 1 : 0);
      spread(steps.subList(0, spread), block.branch().at());
      steps = steps.subList(spread, steps.size());
    }
    steps.forEach(step -> code.add(step(step, false)));
  }

  /** Moves steps into a table, or else into methods of their own. The locals go in an array. */
  private void spread(List<Step> steps, Position at) {
    long count = steps.stream().filter(Step.Define.class::isInstance).count();
    code.addStatement("$T $N = new $T[$L]", SLOTS.type(), SLOTS, PORT, count);
    for (Step step : steps) {
      if (step instanceof Step.Define define) {
        scope.bind(define.local(), CodeBlock.of("$N[$L]", SLOTS, define.local().index()));
      }
    }
    String name = members.method(procedure.routine()).name();
    TableCode table = new TableCode(members, scope, new Tabulation(steps, at), variables(steps));
    if (table.isBetterThan(size(steps))) {
      code.add(table.write(name));
      return;
    }
    for (List<Step> batch : Batches.of(steps, CodeSize::of)) {
      List<ParameterSpec> parameters = variables(batch);
      Layout.Method method = members.layout().method(name + " part", size(batch));
      MethodSpec.Builder part = method.builder().addParameters(parameters);
      batch.forEach(step -> part.addCode(step(step, true)));
      method.define(part);
      code.addStatement(method.call(Layout.names(parameters)));
    }
  }

  private static int size(List<Step> steps) {
    return steps.stream().mapToInt(CodeSize::of).sum();
  }

  /** What a method needs to make these steps. */
  private List<ParameterSpec> variables(List<Step> steps) {
    List<ParameterSpec> variables = new ArrayList<>(RuntimeTypes.CONTEXT);
    variables.add(SLOTS);
    variables.addAll(scope.reads(steps.stream().flatMap(s -> s.values().stream()).toList()));
    return variables;
  }

  /** The partner's cell keeps its gap and the fields that stay. */
  private CodeBlock append(Value.Make agent, int output) {
    AgentCode type = members.agent(agent.kind());
    String cell = scope.newName("cell");
    CodeBlock.Builder made = CodeBlock.builder();
    if (!agent.recycled()) {
      made.addStatement("$T $L = $L", type.name(), cell, scope.write(agent));
      return made.add(exit.append(output, cell, false)).build();
    }
    int end = scope.parameters().size() - 1;
    List<CodeBlock> before =
        Layout.names(scope.parameters().subList(end - agent.operands().size(), end));
    made.addStatement(
        "$1T $2L = $3N != null ? $3N : $4L", type.name(), cell, scope.spent(), type.make(before));
    for (int i = 0; i < before.size(); i++) {
      Value field = agent.operands().get(i);
      CodeBlock value = scope.write(field);
      if (!(field instanceof Value.Gap) && !Layout.text(value).equals(Layout.text(before.get(i)))) {
        made.addStatement("$L.$L = $L", cell, type.fields().get(i).name(), value);
      }
    }
    return made.add(exit.append(output, cell, true)).build();
  }

  private CodeBlock step(Step step, boolean inSlots) {
    if (step instanceof Step.Repeat repeat) {
      return loop.repeat(repeat.value(), scope);
    } else if (step instanceof Step.Return) {
      return exit.leave(scope.write(step.values().get(0)));
    } else if (step instanceof Step.Append append) {
      return append(append.value(), append.output());
    } else if (step instanceof Step.Define define && !inSlots) {
      scope.bind(define.local(), CodeBlock.of("$L", scope.newName(define.local().hint())));
      return CodeBlock.builder().addStatement("$T $L", PORT, scope.write(step)).build();
    }
    return CodeBlock.builder().addStatement(scope.write(step)).build();
  }
}

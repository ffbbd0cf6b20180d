package inetc.emit;

import static inetc.emit.RuntimeTypes.PORT;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import inetc.plan.CodeSize;
import inetc.plan.Procedure;
import inetc.plan.Routine;
import inetc.plan.Step;
import inetc.plan.Value;
import inetc.runtime.ReductionException;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.List;

/** Writes one branch of a routine: its guard, its named values and its steps. */
final class BranchCode {
  private final Members members;
  private final Procedure procedure;
  private final Exit exit;
  private final Scope scope;
  private final CodeBlock.Builder code = CodeBlock.builder();

  private BranchCode(Members members, Procedure procedure, Exit exit) {
    this.members = members;
    this.procedure = procedure;
    this.exit = exit;
    this.scope = new Scope(members, procedure.routine(), exit.names());
  }

  static CodeBlock write(Members members, Procedure procedure, Procedure.Block block, Exit exit) {
    BranchCode writer = new BranchCode(members, procedure, exit);
    writer.branch(block);
    return writer.code.build();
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

  private void branch(Procedure.Block block) {
    Branch branch = block.branch();
    Expression guard = branch.guard();
    if (guard != null) {
      code.beginControlFlow("if ($L)", scope.expressions().write(guard).code());
      guard.parts().forEach(this::declareFields);
    }
    for (Let let : branch.lets()) {
      declare(let.name(), scope.expressions().write(let.value()));
    }
    if (branch.failure() != null) {
      CodeBlock message = scope.expressions().write(branch.failure()).code();
      code.addStatement("throw new $T($L)", ReductionException.class, message);
    } else {
      steps(block);
      endSteps(block.steps(), guard != null);
    }
    if (guard != null) {
      code.endControlFlow();
    }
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
      spread(steps.subList(0, spread));
      steps = steps.subList(spread, steps.size());
    }
    steps.forEach(step -> code.add(step(step, false)));
  }

  private void endSteps(List<Step> steps, boolean guarded) {
    if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Repeat) {
      if (guarded) {
        code.addStatement("continue");
      }
    } else if (!procedure.routine().hasResult() && (guarded || procedure.loops())) {
      code.addStatement("return");
    }
  }

  /** Moves steps into methods of their own, which pass locals on in an array. */
  private void spread(List<Step> steps) {
    ParameterSpec slots = ParameterSpec.builder(ArrayTypeName.of(PORT), Scope.SLOTS).build();
    long count = steps.stream().filter(Step.Define.class::isInstance).count();
    code.addStatement("$T $N = new $T[$L]", slots.type(), slots, PORT, count);
    String name = members.method(procedure.routine()).name() + " part";
    for (List<Step> batch : Batches.of(steps, CodeSize::of)) {
      List<ParameterSpec> parameters = new ArrayList<>(RuntimeTypes.CONTEXT);
      parameters.add(slots);
      parameters.addAll(scope.reads(batch.stream().flatMap(s -> s.values().stream()).toList()));
      Layout.Method method =
          members.layout().method(name, batch.stream().mapToInt(CodeSize::of).sum());
      MethodSpec.Builder part = method.builder().addParameters(parameters);
      batch.forEach(step -> part.addCode(step(step, true)));
      method.define(part);
      code.addStatement(method.call(parameters.stream().map(p -> CodeBlock.of("$N", p)).toList()));
    }
  }

  private CodeBlock step(Step step, boolean inSlots) {
    if (step instanceof Step.Repeat repeat) {
      return repeat(repeat.value());
    }
    List<CodeBlock> values = scope.write(step.values());
    CodeBlock statement = values.get(0);
    if (step instanceof Step.Return) {
      return exit.leave(values.get(0));
    } else if (step instanceof Step.Append) {
      return ((Exit.Chain) exit).append(scope.newName("cell"), values.get(0));
    } else if (step instanceof Step.Link) {
      statement = members.link(values.get(0), values.get(1));
    } else if (step instanceof Step.Fill) {
      statement = CodeBlock.of("$L = $L", values.get(0), values.get(1));
    } else if (step instanceof Step.Define define) {
      CodeBlock local =
          inSlots
              ? CodeBlock.of("$L[$L]", Scope.SLOTS, define.local().index())
              : CodeBlock.of("$L", scope.newName(define.local().hint()));
      scope.bind(define.local(), local);
      statement = CodeBlock.of("$L = $L", local, values.get(0));
      statement = inSlots ? statement : CodeBlock.of("$T $L", PORT, statement);
    }
    return CodeBlock.builder().addStatement(statement).build();
  }

  /** Sets the parameters for the next round, or leaves the loop if that is another rule's. */
  private CodeBlock repeat(Value.Reduction next) {
    CodeBlock.Builder round = CodeBlock.builder();
    List<Value> values = next.operands();
    List<CodeBlock> arguments = new ArrayList<>(scope.write(values));
    if (next instanceof Value.Dispatch dispatch) {
      Routine.Pair pair = requireNonNull(procedure.routine().pair());
      AgentCode partner = members.agent(requireNonNull(pair.right()));
      CodeBlock other = CodeBlock.of("$L", scope.newName("next"));
      int last = values.size() - 1;
      round.addStatement("$T $L = $L.resolve()", PORT, other, arguments.set(last, other));
      round.beginControlFlow("if (m.tag($L, depth) != $L)", other, partner.tag());
      round.add(exit.leave(members.dispatch(dispatch.kind(), arguments))).endControlFlow();
      arguments.remove(last);
      arguments.addAll(partner.unpack(partner.cast(other)));
      values = values.subList(0, last);
    }
    return round.add(assignAll(arguments, values)).build();
  }

  /** A simultaneous assignment. Only the first arguments, which have values, read parameters. */
  private CodeBlock assignAll(List<CodeBlock> arguments, List<Value> values) {
    CodeBlock.Builder now = CodeBlock.builder();
    CodeBlock.Builder afterwards = CodeBlock.builder();
    for (int i = 0; i < arguments.size(); i++) {
      ParameterSpec parameter = scope.parameters().get(i);
      if (arguments.get(i).toString().equals(parameter.name())) {
        continue;
      }
      if (i < values.size()
          && scope.reads(values.subList(i + 1, values.size())).contains(parameter)) {
        String held = scope.newName("next " + parameter.name());
        now.addStatement("$T $L = $L", parameter.type(), held, arguments.get(i));
        afterwards.addStatement("$N = $L", parameter, held);
      } else {
        now.addStatement("$N = $L", parameter, arguments.get(i));
      }
    }
    return now.add(afterwards.build()).build();
  }
}

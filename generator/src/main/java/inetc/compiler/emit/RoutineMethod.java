package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;
import static inetc.compiler.emit.RuntimeTypes.WIRE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Procedure;
import inetc.compiler.plan.Routine;
import inetc.system.NamedNet;
import java.util.ArrayList;
import java.util.List;

/** Writes the method of one rule, named net or run. */
final class RoutineMethod {
  private final Members members;
  private final Procedure procedure;
  private final Routine routine;
  private final BranchLocals scope;
  private final Exit exit;
  private final Loop loop;
  private final List<CodeBlock> parameters;

  private RoutineMethod(Members members, Routine routine) {
    this.members = members;
    this.procedure = members.plan().procedure(routine);
    this.routine = routine;
    this.scope = new BranchLocals(members, procedure, List.of());
    this.exit = new Exit(members, procedure, scope);
    this.loop = new Loop(members, procedure, exit);
    this.parameters = Layout.names(scope.parameters());
  }

  static void define(Members members, Routine routine) {
    new RoutineMethod(members, routine).define();
  }

  private void define() {
    Layout.Method first = members.method(routine);
    MethodSpec.Builder method = signature(first).addJavadoc(members.quoting(routine.source()));
    CodeBlock.Builder code = entry().toBuilder();
    Guards guards = new Guards(members, procedure, exit, loop);
    // Guards that do not fit are tried in further methods. A loop always fits in one.
    List<List<Procedure.Block>> batches = Batches.of(procedure.blocks(), BranchCode::size);
    Layout.Method current = first;
    for (List<Procedure.Block> batch : batches.subList(0, batches.size() - 1)) {
      Layout.Method next = members.layout().method(first.name() + " else", CodeSize.METHOD);
      code.add(
          guards.write(batch, exit.leave(next.call(Members.arguments("depth + 1", parameters)))));
      current.define(method.addCode(code.build()));
      current = next;
      method = signature(next);
      code = CodeBlock.builder();
    }
    Routine.Pair pair = routine.pair();
    CodeBlock noBranch =
        CodeBlock.of(pair == null ? "" : "throw m.noBranch(" + pair.number() + ");\n");
    code.add(guards.write(batches.get(batches.size() - 1), noBranch));
    current.define(method.addCode(loop.around(code.build(), scope)));
  }

  private MethodSpec.Builder signature(Layout.Method method) {
    return method
        .builder()
        .returns(routine.hasResult() ? PORT : TypeName.VOID)
        .addParameters(RuntimeTypes.CONTEXT)
        .addParameters(scope.parameters());
  }

  /** The variables on the stack. Parameters count twice: the caller holds them too. */
  static int frameSize(Procedure procedure) {
    return 2 * procedure.routine().parameters().size()
        + 3 * procedure.outputs().size()
        + procedure.blocks().stream().mapToInt(BranchCode::localCount).max().orElse(0);
  }

  /** Puts the work off where that is needed, and accounts for the step. */
  private CodeBlock entry() {
    CodeBlock.Builder code = CodeBlock.builder();
    Routine.Pair pair = routine.pair();
    List<CodeBlock> reasons = new ArrayList<>();
    if (members.plan().checksDepth(routine)) {
      reasons.add(CodeBlock.of("m.tooDeep(depth)"));
    }
    loop.pause().ifPresent(reasons::add);
    if (!reasons.isEmpty()) {
      code.beginControlFlow("if ($L)", CodeBlock.join(reasons, " || "));
      code.add(exit.open()).add(pair == null ? deferNet() : deferPair(pair)).endControlFlow();
    }
    if (pair != null && !procedure.countsByBranch()) {
      code.addStatement("m.count($L)", pair.number());
    } else if (routine.source() instanceof NamedNet) {
      code.addStatement("m.tick()");
    }
    return code.build();
  }

  private CodeBlock deferNet() {
    String later = scope.newName("later");
    List<CodeBlock> arguments = Members.arguments("0", parameters);
    arguments.set(0, CodeBlock.of("$L", later));
    return exit.leave(
        CodeBlock.of("m.defer($L -> $L)", later, members.method(routine).call(arguments)));
  }

  private CodeBlock deferPair(Routine.Pair pair) {
    List<CodeBlock> fields = new ArrayList<>(parameters);
    CodeBlock result = CodeBlock.of("$L", scope.newName("result"));
    if (routine.hasResult()) {
      fields.add(Dispatcher.resultField(pair.left()), result);
    }
    int split = pair.left().fieldCount();
    CodeBlock defer =
        CodeBlock.of(
            "m.defer($L,$W$L)",
            members.agent(pair.left()).make(fields.subList(0, split)),
            pair.right() == null
                ? fields.get(split)
                : members
                    .agent(pair.right())
                    .make(fields.subList(split, fields.size() - (procedure.recycles() ? 1 : 0))));
    if (!routine.hasResult()) {
      return exit.leave(defer);
    }
    return CodeBlock.builder()
        .addStatement("$1T $2L = new $1T()", WIRE, result)
        .addStatement(defer)
        .add(exit.leave(result))
        .build();
  }
}

package inetc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import inetc.compiler.plan.Procedure;
import inetc.system.Expression;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a routine's branches under their guards. Branches whose guards begin alike, and that end
 * with one that has no more, are nested under one test.
 */
record Guards(Members members, Procedure procedure, Exit exit, Loop loop) {
  /** {@code otherwise} is what happens if every guard is false. */
  CodeBlock write(List<Procedure.Block> blocks, CodeBlock otherwise) {
    return write(blocks, 0, otherwise);
  }

  /** The first {@code known} conditions of each guard hold. */
  private CodeBlock write(List<Procedure.Block> blocks, int known, CodeBlock otherwise) {
    // Only in a loop can a branch run into the next one.
    Cascade code = new Cascade(procedure.loops());
    for (int i = 0; i < blocks.size(); ) {
      Procedure.Block block = blocks.get(i);
      List<Expression> conditions = conditions(block);
      BranchCode branch = new BranchCode(members, procedure, exit, loop);
      int end = endOfGroup(blocks, i, known);
      if (conditions.size() == known) {
        return code.otherwise(branch.body(block, known > 0));
      } else if (end > i + 1) {
        code.when(
            branch.test(conditions.subList(known, known + 1)),
            write(blocks.subList(i, end), known + 1, otherwise));
      } else {
        code.when(
            branch.test(conditions.subList(known, conditions.size())), branch.body(block, true));
      }
      i = end;
    }
    return code.otherwise(otherwise);
  }

  private static int endOfGroup(List<Procedure.Block> blocks, int start, int known) {
    List<Expression> first = conditions(blocks.get(start));
    if (first.size() <= known || !first.get(known).isRepeatable()) {
      return start + 1;
    }
    for (int i = start; i < blocks.size(); i++) {
      List<Expression> conditions = conditions(blocks.get(i));
      if (conditions.size() <= known || !conditions.get(known).equals(first.get(known))) {
        break;
      } else if (conditions.size() == known + 1) {
        return i + 1;
      }
    }
    return start + 1;
  }

  private static List<Expression> conditions(Procedure.Block block) {
    List<Expression> conditions = new ArrayList<>();
    if (block.branch().guard() != null) {
      split(block.branch().guard(), conditions);
    }
    return conditions;
  }

  private static void split(Expression guard, List<Expression> conditions) {
    if (guard instanceof Expression.Operation both && both.operator() == Operator.AND) {
      both.operands().forEach(operand -> split(operand, conditions));
    } else {
      conditions.add(guard);
    }
  }

  /** A series of {@code if} statements, joined by {@code else} or not. */
  private static final class Cascade {
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final boolean joined;
    private boolean open;

    Cascade(boolean joined) {
      this.joined = joined;
    }

    void when(CodeBlock test, CodeBlock body) {
      if (open) {
        code.nextControlFlow("else if ($L)", test);
      } else {
        code.beginControlFlow("if ($L)", test);
      }
      code.add(body);
      open = joined;
      if (!open) {
        code.endControlFlow();
      }
    }

    CodeBlock otherwise(CodeBlock body) {
      return (open ? code.nextControlFlow("else").add(body).endControlFlow() : code.add(body))
          .build();
    }
  }
}

package inetc.emit;

import static inetc.emit.Layout.commas;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import inetc.plan.CodeSize;
import inetc.plan.Kind;
import inetc.plan.Plan;
import inetc.runtime.Piece;
import inetc.runtime.Signature;
import inetc.system.Format;
import inetc.system.Name;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.List;

/** Writes the method that gives the runtime a system's names and formats. */
final class Description {
  private record Statement(CodeBlock code, int size) {}

  private Description() {}

  static int size(Format format) {
    return CodeSize.UNIT * 2 * (1 + format.pieces().size());
  }

  static MethodSpec write(Members members) {
    Plan plan = members.plan();
    List<Statement> statements = new ArrayList<>();
    addNames("agents", plan.table().kinds().stream().map(Kind::name).toList(), statements);
    addNames("rules", plan.table().written().stream().map(Rule::title).toList(), statements);
    statements.add(
        new Statement(CodeBlock.of("signature.runs($L)", plan.runs().size()), CodeSize.UNIT));
    // One figure for the whole system: a switch's frame is as large as its largest case needs.
    int frame = plan.procedures().stream().mapToInt(RoutineMethod::frameSize).max().orElse(0);
    statements.add(new Statement(CodeBlock.of("signature.largestFrame($L)", frame), CodeSize.UNIT));
    plan.formats().forEach(format -> statements.add(new Statement(format(format), size(format))));

    MethodSpec.Builder describe =
        EntryPoints.override("describe").addParameter(Signature.class, "signature");
    List<List<Statement>> batches = Batches.of(statements, Statement::size);
    if (batches.size() == 1) {
      statements.forEach(statement -> describe.addStatement(statement.code()));
      return describe.build();
    }
    for (List<Statement> batch : batches) {
      Layout.Method method =
          members.layout().method("describe", batch.stream().mapToInt(Statement::size).sum());
      MethodSpec.Builder part = method.builder().addParameter(Signature.class, "signature");
      batch.forEach(statement -> part.addStatement(statement.code()));
      method.define(part);
      describe.addStatement(method.call(List.of(CodeBlock.of("signature"))));
    }
    return describe.build();
  }

  private static void addNames(String method, List<String> names, List<Statement> statements) {
    for (List<String> batch : Batches.of(names, name -> CodeSize.UNIT)) {
      CodeBlock literals = commas(batch.stream().map(name -> CodeBlock.of("$S", name)).toList());
      CodeBlock call = CodeBlock.of("signature.$L($L)", method, literals);
      statements.add(new Statement(call, CodeSize.UNIT * batch.size()));
    }
  }

  private static CodeBlock format(Format format) {
    List<CodeBlock> arguments = new ArrayList<>();
    List<String> fields = List.of();
    if (format.pattern() == null) {
      arguments.add(CodeBlock.of("$T.ANY", Signature.class));
    } else {
      arguments.add(CodeBlock.of("$S", format.pattern().head().text()));
      fields = format.pattern().fields().stream().map(Name::text).toList();
    }
    arguments.add(CodeBlock.of("$S", format.style()));
    for (Format.Piece piece : format.pieces()) {
      arguments.add(CodeBlock.of("$T.$L", Piece.class, piece(piece, fields)));
    }
    return CodeBlock.of("signature.format($L)", commas(arguments));
  }

  private static CodeBlock piece(Format.Piece piece, List<String> fields) {
    if (piece instanceof Format.Text text) {
      return CodeBlock.of("text($S)", text.text());
    } else if (piece instanceof Format.Field field) {
      return CodeBlock.of("field($L, $S)", fields.indexOf(field.name().text()), field.style());
    } else if (piece instanceof Format.Binder binder) {
      return CodeBlock.of("binder($L, $S)", fields.indexOf(binder.name().text()), binder.prefix());
    }
    return CodeBlock.of("self()");
  }
}

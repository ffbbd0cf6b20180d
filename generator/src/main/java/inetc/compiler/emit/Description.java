package inetc.compiler.emit;

import static inetc.compiler.emit.Layout.commas;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.flow.FlowSize;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Level;
import inetc.compiler.plan.Order;
import inetc.compiler.plan.Plan;
import inetc.runtime.Piece;
import inetc.runtime.Signature;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Format;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.Race;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Unnamed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the method that gives the runtime a system's names and formats. */
final class Description {
  record Statement(CodeBlock code, int size) {}

  private Description() {}

  static int size(Format format) {
    return size(format.pieces());
  }

  private static int size(List<Format.Piece> pieces) {
    return CodeSize.UNIT * 2 * (1 + pieces.size());
  }

  static MethodSpec write(Members members) {
    Plan plan = members.plan();
    List<Statement> statements = new ArrayList<>();
    addNames("agents", plan.agentNames(), statements);
    addNames("rules", plan.table().written().stream().map(Rule::title).toList(), statements);
    if (plan.level() == Level.TRACED) {
      statements.add(call("trace()"));
    }
    if (plan.order() != Order.EAGER) {
      String agenda = AgendaCode.className(plan.order(), members.layout().mainName());
      statements.add(call("agenda($L::new)", agenda));
    }
    addGroups(plan.table().written(), statements);
    addJobs(plan.jobs(), statements);
    // One figure for the whole system: a switch's frame is as large as its largest case needs.
    int frame = plan.procedures().stream().mapToInt(RoutineMethod::frameSize).max().orElse(0);
    if (plan.flow() != null) {
      statements.add(call("deepStack()"));
      if (plan.flow().isAcyclic()) {
        statements.add(call("acyclic()"));
      }
      frame =
          Math.max(frame, plan.flow().methods().stream().mapToInt(FlowSize::frame).max().orElse(0));
    }
    statements.add(new Statement(CodeBlock.of("signature.largestFrame($L)", frame), CodeSize.UNIT));
    plan.formats().forEach(format -> statements.add(new Statement(format(format), size(format))));

    return inBatches(
        "describe",
        ParameterSpec.builder(Signature.class, "signature").build(),
        statements,
        members);
  }

  /** An overriding method with these statements, some of which may go into further methods. */
  static MethodSpec inBatches(
      String name, ParameterSpec target, List<Statement> statements, Members members) {
    MethodSpec.Builder describe = EntryPoints.override(name).addParameter(target);
    List<List<Statement>> batches = Batches.of(statements, Statement::size);
    if (batches.size() == 1) {
      statements.forEach(statement -> describe.addStatement(statement.code()));
      return describe.build();
    }
    for (List<Statement> batch : batches) {
      Layout.Method method =
          members.layout().method(name, batch.stream().mapToInt(Statement::size).sum());
      MethodSpec.Builder part = method.builder().addParameter(target);
      batch.forEach(statement -> part.addStatement(statement.code()));
      method.define(part);
      describe.addStatement(method.call(List.of(CodeBlock.of("$N", target))));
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

  private static void addGroups(List<Rule> rules, List<Statement> statements) {
    Map<String, List<CodeBlock>> groups = new LinkedHashMap<>();
    for (int number = 0; number < rules.size(); number++) {
      Name group = rules.get(number).group();
      if (group != null) {
        groups
            .computeIfAbsent(group.text(), n -> new ArrayList<>())
            .add(CodeBlock.of("$L", number));
      }
    }
    groups.forEach(
        (name, numbers) -> {
          for (List<CodeBlock> batch : Batches.of(numbers, number -> CodeSize.UNIT)) {
            CodeBlock call = CodeBlock.of("signature.group($S,$W$L)", name, commas(batch));
            statements.add(new Statement(call, CodeSize.UNIT * batch.size()));
          }
        });
  }

  private static void addJobs(List<Job> jobs, List<Statement> statements) {
    if (jobs.stream().allMatch(job -> job instanceof Run run && place(run.at()).isEmpty())) {
      statements.add(call("runs($L)", jobs.size()));
      return;
    }
    for (Job job : jobs) {
      if (job instanceof Script script) {
        statements.add(call("script()"));
        script.steps().forEach(step -> addStep(step, statements));
      } else if (job instanceof Race race) {
        statements.add(call("race($S)", place(race.at())));
        race.entrants()
            .forEach(e -> statements.add(call("entrant($S, $L)", e.name().text(), e.weight())));
      } else {
        statements.add(call("run($S)", place(((Run) job).at())));
      }
    }
  }

  private static void addStep(Script.Step step, List<Statement> statements) {
    if (step instanceof Script.Print print) {
      List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", place(step.at()))));
      print.pieces().forEach(p -> arguments.add(CodeBlock.of("$T.$L", Piece.class, printed(p))));
      statements.add(
          new Statement(
              CodeBlock.of("signature.print($L)", commas(arguments)), size(print.pieces())));
    } else if (!(step instanceof Script.Free free)) {
      statements.add(call("connect($S)", place(step.at())));
    } else if (free.ports().isEmpty()) {
      statements.add(call("free($T.ANY)", Signature.class));
    } else {
      free.ports().forEach(port -> statements.add(call("free($S)", port.text())));
    }
  }

  private static CodeBlock printed(Format.Piece piece) {
    if (!(piece instanceof Format.Field port)) {
      return piece(piece, List.of());
    }
    return port.name().text().equals(Unnamed.PORTS.label())
        ? CodeBlock.of("port($T.ANY, $S)", Signature.class, port.style())
        : CodeBlock.of("port($S, $S)", port.name().text(), port.style());
  }

  /** What came through a pipe is in no file that a message could point into. */
  private static String place(Position at) {
    return at.source().name().equals(Source.STANDARD_INPUT) ? "" : at.toString();
  }

  private static Statement call(String call, Object... arguments) {
    return new Statement(CodeBlock.of("signature." + call, arguments), CodeSize.UNIT);
  }

  private static CodeBlock label(String name) {
    return Unnamed.labelled(name)
        .map(unnamed -> CodeBlock.of("$T.$L", Signature.class, unnamed.name()))
        .orElse(CodeBlock.of("$S", name));
  }

  private static CodeBlock format(Format format) {
    List<CodeBlock> arguments = new ArrayList<>();
    List<String> fields = List.of();
    if (format.pattern() == null) {
      arguments.add(CodeBlock.of("$T.ANY", Signature.class));
    } else {
      arguments.add(label(format.pattern().head().text()));
      fields = format.pattern().fields().stream().map(Name::text).toList();
    }
    arguments.add(CodeBlock.of("$S", format.style()));
    if (format.after() > 0) {
      arguments.add(CodeBlock.of("/* after= */ $L", format.after()));
    }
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
    } else if (piece instanceof Format.Depth) {
      return CodeBlock.of("depth()");
    }
    return CodeBlock.of(piece instanceof Format.Letters ? "letters()" : "self()");
  }
}

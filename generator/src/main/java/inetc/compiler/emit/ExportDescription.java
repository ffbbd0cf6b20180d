package inetc.compiler.emit;

import static inetc.compiler.emit.Layout.commas;
import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.emit.Description.Statement;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Plan;
import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.PortType.Sort;
import inetc.system.Race;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/** Writes the methods by which the runtime learns of exports, and makes agents for them. */
record ExportDescription(Members members) {
  /** None for a system that has no exports, and is not open. */
  List<MethodSpec> methods() {
    Plan plan = members.plan();
    return plan.exports().isEmpty() && !plan.isOpen() ? List.of() : List.of(describe(), make());
  }

  private MethodSpec describe() {
    Plan plan = members.plan();
    List<Statement> statements = new ArrayList<>();
    if (plan.isOpen()) {
      statements.add(call("open", List.of()));
    }
    if (members.types().hasRecords()) {
      statements.add(call("lookup", List.of(CodeBlock.of("$T.lookup()", MethodHandles.class))));
    }
    plan.data().forEach(type -> describe(type, statements));
    int net = plan.runs().size() - plan.exports().stream().mapToInt(e -> e.runs().size()).sum();
    for (Export export : plan.exports()) {
      describe(export, net, statements);
      net += export.runs().size();
    }
    return Description.inBatches(
        "describeExports",
        ParameterSpec.builder(Exports.class, "exports").build(),
        statements,
        members);
  }

  private void describe(Data type, List<Statement> statements) {
    JavaTypes types = members.types();
    CodeBlock name = text(types.word(type.name().text()));
    statements.add(
        call("data", List.of(name, CodeBlock.of("$T.$L", Exports.Form.class, type.form()))));
    for (Data.Variant variant : type.variants()) {
      ClassName record = types.recordOf(variant);
      List<CodeBlock> arguments = new ArrayList<>(List.of(name, text(variant.label())));
      arguments.add(members.agent(members.plan().table().kind(variant.agent().text())).tag());
      arguments.add(record == null ? CodeBlock.of("null") : CodeBlock.of("$T.class", record));
      for (Data.Field field : variant.fields()) {
        String sort =
            field
                .primitive()
                .map(String::valueOf)
                .orElseGet(() -> types.describe(field.sort(), type.parameters()));
        arguments.add(text(field.attribute() ? "{" + sort + "}" : sort));
      }
      statements.add(call("constructor", arguments));
    }
  }

  private void describe(Export export, int net, List<Statement> statements) {
    List<CodeBlock> arguments = new ArrayList<>();
    arguments.add(
        export.name() == null
            ? CodeBlock.of("$T.MAIN", Exports.class)
            : text(export.name().text()));
    arguments.add(CodeBlock.of("/* net= */ $L", net));
    if (export.written() != null) {
      arguments.add(CodeBlock.of("/* parameters= */ $L", export.heading().parameters().size()));
      statements.add(call("converting", arguments));
      return;
    }
    arguments.add(CodeBlock.of("/* variadic= */ $L", export.variadic()));
    arguments.add(text(members.types().describe(result(export), List.of())));
    for (Export.Parameter parameter : export.parameters()) {
      arguments.add(text(parameter.name().text()));
      arguments.add(text(members.types().describe(parameter.sort(), List.of())));
    }
    statements.add(call("function", arguments));
    if (export.body() instanceof Race race) {
      race.entrants()
          .forEach(
              e ->
                  statements.add(
                      call(
                          "entrant",
                          List.of(text(e.name().text()), CodeBlock.of("$L", e.weight())))));
    }
  }

  /** The main term may have one export for the command, and one that has its type for Java. */
  private Sort result(Export export) {
    return export.name() != null
        ? export.result()
        : members.plan().exports().stream()
            .filter(other -> other.name() == null)
            .map(other -> other.heading().result())
            .filter(sort -> !sort.isUnknown())
            .findAny()
            .orElse(Sort.UNKNOWN);
  }

  private static CodeBlock text(String text) {
    return CodeBlock.of("$S", text);
  }

  private static Statement call(String method, List<CodeBlock> arguments) {
    return new Statement(
        CodeBlock.of("exports.$L($L)", method, commas(arguments)),
        CodeSize.UNIT * (1 + arguments.size()));
  }

  private MethodSpec make() {
    Plan plan = members.plan();
    List<Kind> kinds =
        plan.isOpen()
            ? plan.table().kinds()
            : plan.data().stream()
                .flatMap(type -> type.variants().stream())
                .map(v -> plan.table().kind(v.agent().text()))
                .distinct()
                .toList();
    List<ParameterSpec> parameters =
        List.of(
            ParameterSpec.builder(int.class, "tag").build(),
            ParameterSpec.builder(Object[].class, "fields").build());
    CodeBlock otherwise =
        Switch.arm(CodeBlock.of("throw new $T(tag)", IndexOutOfBoundsException.class));
    return EntryPoints.override("make")
        .returns(PORT)
        .addParameters(parameters)
        .addCode(
            new Switch(members.layout(), "make", PORT, parameters, otherwise)
                .write(CodeBlock.of("tag"), kinds.stream().map(this::make).toList()))
        .build();
  }

  /** The runtime connects the second principal port of an Amb, which has no field. */
  private Switch.Case make(Kind kind) {
    AgentCode agent = members.agent(kind);
    List<CodeBlock> arguments = new ArrayList<>();
    for (AgentCode.Field field : agent.fields()) {
      int skipped = kind.type().amb() && field.type().equals(PORT) ? 1 : 0;
      CodeBlock value = CodeBlock.of("fields[$L]", arguments.size() + skipped);
      arguments.add(
          field.type().equals(ClassName.OBJECT)
              ? value
              : CodeBlock.of("($T) $L", field.type(), value));
    }
    return new Switch.Case(
        kind.tag(),
        agent.tag(),
        Switch.arm(agent.make(arguments)),
        CodeSize.UNIT * (2 + arguments.size()));
  }
}

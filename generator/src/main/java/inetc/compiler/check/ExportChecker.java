package inetc.compiler.check;

import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.PortType.Sort;
import inetc.system.Run;
import inetc.system.SizeLimits;
import inetc.system.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Checks data types against their agents, and the headings of exports. */
final class ExportChecker {
  private final Declared declared;
  private final Problems problems;
  private final Map<String, Data> types = new HashMap<>();

  private ExportChecker(Declared declared, Problems problems) {
    this.declared = declared;
    this.problems = problems;
  }

  static void check(InteractionSystem system, Declared declared, Problems problems) {
    ExportChecker checker = new ExportChecker(declared, problems);
    List<Data> data = system.all(Data.class);
    List<Export> exports = system.all(Export.class);
    data.forEach(type -> checker.types.put(type.name().text(), type));
    problems.expectDistinct(data.stream().map(Data::name).toList());
    problems.expectDistinct(exports.stream().map(Export::name).filter(Objects::nonNull).toList());
    exports.stream()
        .filter(e -> e.name() == null)
        .skip(1)
        .forEach(e -> problems.add(e.at(), "there can be only one 'export run'"));
    data.forEach(checker::data);
    exports.forEach(checker::export);
  }

  private void data(Data type) {
    Position at = type.name().at();
    problems.expectAtMost(at, "parameters", SizeLimits.PARAMETER_PORTS, type.parameters().size());
    problems.expectDistinct(type.parameters().stream().map(p -> new Name(p, at)).toList());
    if (new Sort(type.name().text(), List.of()).isVariable()
        || !type.parameters().stream().allMatch(p -> new Sort(p, List.of()).isVariable())) {
      problems.add(at, "a type's parameters start with a small letter, and its name does not");
    }
    type.variants().forEach(variant -> variant(variant, type));
    String self = "(" + type.name().text() + ")";
    String shape =
        type.variants().stream().map(v -> shape(v, type)).collect(Collectors.joining("|"));
    String needed =
        switch (type.form()) {
          case RECORDS -> shape.contains("{tree}") ? "no tree among its fields" : null;
          case TUPLE -> shape.matches("(?!.*tree)[^|]+") ? null : "one constructor, with fields";
          case CHARACTER -> shape.equals("{int}") ? null : "the form A({int})";
          case FUNCTION ->
              shape.equals("port,port") && type.parameters().size() == 2
                  ? null
                  : "two parameters, and the form Apply(result, argument)";
          case VALUE ->
              shape.matches("\\{(int|float|bool|text|string|tree)\\}")
                  ? null
                  : "the form A({int}), or another attribute's";
          case NATURAL -> shape.equals("|self") ? null : "the form Zero | Next" + self;
          case BOOLEAN -> shape.equals("|") ? null : "the form False | True";
          case LIST ->
              shape.matches("\\|(port|\\{(int|variable)\\}),self")
                  ? null
                  : "the form Nil | Cons(item, the type itself)";
          case TERM -> shape.equals("{tree}") ? null : "the form A({tree})";
          case WORD ->
              shape.equals("{int}|{string}") ? null : "the form Number({int}) | Name({string})";
        };
    if (needed != null) {
      problems.add(at, "this type needs " + needed);
    }
  }

  private static String shape(Data.Variant variant, Data type) {
    Sort self =
        new Sort(
            type.name().text(),
            type.parameters().stream().map(p -> new Sort(p, List.of())).toList());
    return variant.fields().stream()
        .map(
            f ->
                f.attribute()
                    ? "{" + f.primitive().map(Type::toString).orElse("variable") + "}"
                    : f.sort().equals(self) ? "self" : "port")
        .collect(Collectors.joining(","));
  }

  private void variant(Data.Variant variant, Data type) {
    Name name = variant.agent();
    AgentType agent = declared.find(name, AgentType.class, "agent");
    List<Data.Field> attributes = variant.fields().stream().filter(Data.Field::attribute).toList();
    problems.expectShort(new Name(variant.label(), name.at()));
    problems.expectAtMost(name.at(), "fields", SizeLimits.PARAMETER_PORTS, variant.fields().size());
    if (agent == null
        || !declared.fits(
            name, agent, attributes.size(), variant.fields().size() - attributes.size())) {
      return;
    } else if (agent.amb()) {
      problems.add(name.at(), "an amb agent cannot be data");
    }
    for (int i = 0; i < attributes.size(); i++) {
      Data.Field field = attributes.get(i);
      Type wanted = agent.attributes().get(i).type();
      if (field.primitive().orElse(field.sort().isVariable() ? Type.INT : null) != wanted) {
        problems.add(field.at(), "this attribute is of type " + wanted);
      }
    }
    variant.fields().stream()
        .filter(field -> field.primitive().isEmpty())
        .forEach(field -> sort(field.sort(), field.at(), type.parameters()::contains));
  }

  private void export(Export export) {
    Position at = export.at();
    problems.expectAtMost(at, "parameters", SizeLimits.PARAMETER_PORTS, export.parameters().size());
    export.ports().forEach(problems::expectShort);
    if (export.name() != null) {
      problems.expectShort(export.name());
    }
    export.parameters().forEach(p -> sort(p.sort(), p.name().at(), variable -> true));
    if (!export.result().isUnknown()) {
      sort(export.result(), at, variable -> true);
    } else if (export.name() != null) {
      problems.add(at, "only 'export run' can have the result type '_'");
    }
    demand(export);
    Data first =
        export.parameters().isEmpty() ? null : types.get(export.parameters().get(0).sort().name());
    if (export.variadic()
        && (export.parameters().size() > 1 || first == null || first.form() != Exports.Form.LIST)) {
      problems.add(at, "'...' follows the only parameter, whose type is declared 'as list'");
    }
    if (export.sorts().flatMap(Sort::parts).anyMatch(Sort::isVariable)
        && types.values().stream().noneMatch(ExportChecker::isInteger)) {
      problems.add(
          at,
          "a type variable needs a type such as 'data Int as value = Int({int})', whose agent stands for its values");
    }
  }

  private void demand(Export export) {
    Export.Demand demand = export.demand();
    Set<String> all = Data.reachedFrom(export.sorts(), types);
    all.retainAll(types.keySet());
    for (String reached : all) {
      Data type = Objects.requireNonNull(types.get(reached));
      if (demand == null && type.form() == Exports.Form.FUNCTION) {
        problems.add(export.at(), "an export needs 'reading' for the function type " + reached);
      } else if (demand != null
          && (type.form() == Exports.Form.WORD
              || type.variants().stream().anyMatch(v -> shape(v, type).contains("{tree}")))) {
        problems.add(export.at(), "an export with 'reading' cannot have the type " + reached);
      }
    }
    if (demand == null) {
      return;
    } else if (export.variadic()
        || export.result().isUnknown()
        || !(export.body() instanceof Run)) {
      problems.add(
          export.at(), "'reading' goes with none of '...', the result type '_' and a race");
    }
    for (Name name : demand.agents().toList()) {
      AgentType agent = declared.find(name, AgentType.class, "agent");
      if (agent != null) {
        declared.fits(name, agent, 0, 1);
      }
    }
  }

  private static boolean isInteger(Data type) {
    return type.form() == Exports.Form.VALUE && shape(type.variants().get(0), type).equals("{int}");
  }

  private void sort(Sort whole, Position at, Predicate<String> variables) {
    List<Sort> parts = whole.parts().toList();
    problems.expectAtMost(at, "parts of a type", SizeLimits.TYPE_SIZE, parts.size());
    for (Sort sort : parts) {
      Data type = types.get(sort.name());
      Name name = new Name(sort.name(), at);
      if (type != null) {
        problems.expectCount(name, "parameter", type.parameters().size(), sort.arguments().size());
      } else if (!sort.isVariable() || !variables.test(sort.name())) {
        problems.addUnknown(name, "unknown data type '" + sort.name() + "'", types.keySet());
      }
    }
  }
}

package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import inetc.compiler.plan.Plan;
import inetc.runtime.Exports;
import inetc.runtime.Term;
import inetc.system.AgentType;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.PortType.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The Java types of a system's data: a sealed interface with records, unless Java has one. */
final class JavaTypes {
  /** Methods that no component of a record may be named after. */
  private static final List<String> OBJECT_METHODS =
      List.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final Plan plan;
  private final Layout layout;
  private final Map<String, Data> data = new LinkedHashMap<>();

  /** What the runtime calls each type: a plain word. */
  private final Map<String, String> words = new HashMap<>();

  private final Map<String, ClassName> interfaces = new LinkedHashMap<>();
  private final IdentityHashMap<Data.Variant, ClassName> records = new IdentityHashMap<>();

  /** Comes before the agents' classes are named, since these names are the public ones. */
  JavaTypes(Plan plan, Layout layout) {
    this.plan = plan;
    this.layout = layout;
    Identifiers names = new Identifiers(List.of());
    for (Data type : plan.data()) {
      data.put(type.name().text(), type);
      words.put(type.name().text(), names.upper(type.name().text()));
    }
    Map<String, Data> visible = new LinkedHashMap<>();
    plan.exports().stream()
        .filter(export -> !export.result().isUnknown())
        .flatMap(Export::sorts)
        .forEach(sort -> reach(sort, visible));
    visible.values().stream()
        .filter(type -> type.form() == Exports.Form.RECORDS)
        .forEach(this::name);
  }

  private void reach(Sort whole, Map<String, Data> visible) {
    for (Sort sort : whole.parts().toList()) {
      Data type = data.get(sort.name());
      if (type != null && visible.put(sort.name(), type) == null) {
        type.variants().forEach(v -> v.fields().forEach(field -> reach(field.sort(), visible)));
      }
    }
  }

  private void name(Data type) {
    ClassName name = layout.publicClass(type.name().text());
    interfaces.put(type.name().text(), name);
    Identifiers names = new Identifiers(name.simpleNames());
    for (Data.Variant variant : type.variants()) {
      boolean namesake = name.simpleNames().contains(variant.label());
      records.put(variant, name.nestedClass(names.upper(namesake ? "Of" : variant.label())));
    }
  }

  boolean hasRecords() {
    return !records.isEmpty();
  }

  @Nullable ClassName recordOf(Data.Variant variant) {
    return records.get(variant);
  }

  /** The notation of {@link inetc.runtime.Exports}; other variables than these are any type. */
  String describe(Sort sort, List<String> parameters) {
    if (!data.containsKey(sort.name())) {
      return parameters.contains(sort.name())
          ? String.valueOf(parameters.indexOf(sort.name()))
          : "_";
    }
    String arguments =
        sort.arguments().stream().map(a -> describe(a, parameters)).collect(joining(", "));
    return word(sort.name()) + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }

  String word(String type) {
    return requireNonNull(words.get(type));
  }

  /** Type variables for some names. None hides a class. */
  Map<String, TypeName> variables(Stream<String> names) {
    List<String> classes = new ArrayList<>(RuntimeTypes.SIMPLE_NAMES);
    Stream.concat(interfaces.values().stream(), records.values().stream())
        .forEach(c -> classes.addAll(c.simpleNames()));
    Identifiers free = new Identifiers(classes);
    Map<String, TypeName> variables = new LinkedHashMap<>();
    names.distinct().forEach(name -> variables.put(name, TypeVariableName.get(free.upper(name))));
    return variables;
  }

  static List<TypeVariableName> declared(Map<String, TypeName> variables) {
    return variables.values().stream().map(TypeVariableName.class::cast).toList();
  }

  TypeName of(Sort sort, Map<String, TypeName> variables) {
    Data type = data.get(sort.name());
    if (type == null) {
      return requireNonNull(variables.get(sort.name()));
    }
    return switch (type.form()) {
      case NATURAL -> TypeName.LONG;
      case BOOLEAN -> TypeName.BOOLEAN;
      case TERM -> ClassName.get(Term.class);
      case WORD -> ClassName.OBJECT;
      case VALUE -> of(type.variants().get(0).fields().get(0), variables);
      case LIST ->
          ParameterizedTypeName.get(ClassName.get(List.class), item(sort, variables).box());
      case RECORDS ->
          applied(
              requireNonNull(interfaces.get(sort.name())),
              sort.arguments().stream().map(a -> of(a, variables).box()).toList());
    };
  }

  /** The type of a list's items. */
  TypeName item(Sort list, Map<String, TypeName> variables) {
    Data type = requireNonNull(data.get(list.name()));
    Map<String, TypeName> inner = new HashMap<>();
    for (int i = 0; i < type.parameters().size(); i++) {
      inner.put(type.parameters().get(i), of(list.arguments().get(i), variables));
    }
    return of(type.variants().get(1).fields().get(0), inner);
  }

  private TypeName of(Data.Field field, Map<String, TypeName> variables) {
    return field.primitive().map(RuntimeTypes::of).orElseGet(() -> of(field.sort(), variables));
  }

  private static TypeName applied(ClassName name, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? name
        : ParameterizedTypeName.get(name, arguments.toArray(TypeName[]::new));
  }

  void define() {
    interfaces.forEach(
        (type, name) -> layout.mainClass().addType(define(requireNonNull(data.get(type)), name)));
  }

  private TypeSpec define(Data type, ClassName name) {
    Map<String, TypeName> variables = variables(type.parameters().stream());
    TypeSpec.Builder sealed =
        TypeSpec.interfaceBuilder(name)
            .addJavadoc(Javadoc.quoting(type))
            .addModifiers(Modifier.PUBLIC, Modifier.SEALED)
            .addTypeVariables(declared(variables));
    for (Data.Variant variant : type.variants()) {
      AgentType agent = plan.table().kind(variant.agent().text()).type();
      Identifiers names = new Identifiers(OBJECT_METHODS);
      MethodSpec.Builder components = MethodSpec.constructorBuilder();
      int attributes = 0;
      int ports = 0;
      for (Data.Field field : variant.fields()) {
        String hint =
            (field.attribute()
                    ? agent.attributes().get(attributes++).name()
                    : agent.ports().get(ports++))
                .text();
        components.addParameter(of(field, variables), names.lower(hint));
      }
      sealed.addType(
          TypeSpec.recordBuilder(requireNonNull(records.get(variant)))
              .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
              .addTypeVariables(declared(variables))
              .recordConstructor(components.build())
              .addSuperinterface(applied(name, declared(variables)))
              .build());
    }
    return sealed.build();
  }
}

package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Plan;
import inetc.runtime.Exports;
import inetc.runtime.Term;
import inetc.system.AgentType;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.PortType.Sort;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The Java types of a system's data: a sealed interface with records, unless Java has one. */
final class JavaTypes {
  /** Methods that no component of a record may be named after. */
  private static final List<String> OBJECT_METHODS =
      List.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");

  /**
   * A record as code sees it that does not know its type arguments.
   *
   * @param components with {@code Object} for each type variable
   */
  record Shown(ClassName name, TypeName wildcard, List<ParameterSpec> components) {}

  private final Plan plan;
  final Layout layout;
  private final Map<String, Data> data = new LinkedHashMap<>();

  /** What the runtime calls each type: a plain word. */
  private final Map<String, String> words = new HashMap<>();

  private final Map<String, ClassName> interfaces = new LinkedHashMap<>();
  private final IdentityHashMap<Data.Variant, ClassName> records = new IdentityHashMap<>();
  private final Map<String, AgentType> agents = new HashMap<>();
  private final Map<Object, Layout.Method> helpers = new HashMap<>();

  /** Comes before the agents' classes are named, since these names are the public ones. */
  JavaTypes(Plan plan, Layout layout) {
    this.plan = plan;
    this.layout = layout;
    Identifiers names = new Identifiers(List.of());
    for (Data type : plan.data()) {
      data.put(type.name().text(), type);
      words.put(type.name().text(), names.upper(type.name().text()));
    }
    plan.written().all(AgentType.class).forEach(agent -> agents.put(agent.name().text(), agent));
    Stream<Sort> exported =
        plan.exports().stream()
            .map(Export::heading)
            .filter(export -> !export.result().isUnknown())
            .flatMap(Export::sorts);
    Stream<Sort> offered =
        plan.data().stream()
            .filter(type -> type.file().equals(Data.OWN))
            .map(type -> new Sort(type.name().text(), List.of()));
    Data.reachedFrom(Stream.concat(exported, offered), data).stream()
        .flatMap(name -> Stream.ofNullable(data.get(name)))
        .filter(Data::hasRecords)
        .forEach(this::name);
    if (!data.isEmpty()) {
      layout.reserve(List.of("Call", "Chain", "Composite", "Function", "TextRope"));
    }
  }

  private void name(Data type) {
    ClassName name =
        type.owner().isEmpty()
            ? layout.publicClass(type.name().text())
            : layoutOf(type.owner()).publicClass(type.declaredName());
    interfaces.put(type.name().text(), name);
    Identifiers names = new Identifiers(name.simpleNames());
    for (Data.Variant variant : type.variants()) {
      boolean namesake = name.simpleNames().contains(variant.label());
      records.put(
          variant,
          type.form() == Exports.Form.TUPLE
              ? name
              : name.nestedClass(names.upper(namesake ? "Of" : variant.label())));
    }
  }

  /** It names a type as the generator of that class did. */
  private Layout layoutOf(String owner) {
    int dot = owner.lastIndexOf('.');
    ClassName name = ClassName.get(owner.substring(0, Math.max(dot, 0)), owner.substring(dot + 1));
    Layout other = new Layout(name, false, RuntimeTypes.usedBy(plan));
    other.publicClass("Calls");
    return other;
  }

  /** The names of its types, and of the classes that they are in. */
  Stream<String> simpleNames() {
    return interfaces.values().stream().flatMap(type -> type.simpleNames().stream());
  }

  Shown record(String typeName, int index) {
    Data type = requireNonNull(data.get(typeName));
    Data.Variant variant = type.variants().get(index);
    ClassName name = requireNonNull(records.get(variant));
    Map<String, TypeName> objects = new HashMap<>();
    type.parameters().forEach(parameter -> objects.put(parameter, ClassName.OBJECT));
    TypeName any = WildcardTypeName.subtypeOf(Object.class);
    return new Shown(
        name,
        applied(name, Collections.nCopies(objects.size(), any)),
        components(type, variant, objects));
  }

  /** The class of the Java values of a type with so many arguments. */
  TypeName erased(String typeName, int arguments) {
    return switch (requireNonNull(data.get(typeName)).form()) {
      case BOOLEAN -> TypeName.BOOLEAN.box();
      case LIST -> ClassName.get(List.class);
      case FUNCTION -> ClassName.get(arguments == 2 ? Function.class : BiFunction.class);
      default -> requireNonNull(interfaces.get(typeName));
    };
  }

  /** A static method that returns an object. {@code writer} writes it when it is first needed. */
  Layout.Method helper(Object key, String hint, Consumer<MethodSpec.Builder> writer) {
    return helpers.computeIfAbsent(
        key,
        unused -> {
          Layout.Method helper = layout.method(hint, 8 * CodeSize.UNIT);
          MethodSpec.Builder method = helper.builder().returns(Object.class);
          writer.accept(method);
          helper.define(method);
          return helper;
        });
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
    classes.add(layout.mainName());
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
      case CHARACTER -> TypeName.INT;
      case FUNCTION -> {
        List<Sort> parts = type.javaArguments(sort);
        yield applied(
            (ClassName) erased(sort.name(), parts.size()),
            parts.stream().map(a -> of(a, variables).box()).toList());
      }
      case VALUE -> of(type.variants().get(0).fields().get(0), variables);
      case LIST ->
          ParameterizedTypeName.get(ClassName.get(List.class), item(sort, variables).box());
      case RECORDS, TUPLE ->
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
    return field.primitive().map(JavaTypes::outside).orElseGet(() -> of(field.sort(), variables));
  }

  /** The type in which a caller sees an attribute. */
  static TypeName outside(Type attribute) {
    return RuntimeTypes.of(attribute == Type.TEXT ? Type.STRING : attribute);
  }

  private static TypeName applied(ClassName name, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? name
        : ParameterizedTypeName.get(name, arguments.toArray(TypeName[]::new));
  }

  void define() {
    interfaces.forEach(
        (typeName, name) -> {
          Data type = requireNonNull(data.get(typeName));
          if (type.owner().isEmpty()) {
            layout
                .mainClass()
                .addType(define(type, name).addJavadoc(Javadoc.quoting(type)).build());
          }
        });
  }

  private TypeSpec.Builder define(Data type, ClassName name) {
    Map<String, TypeName> variables = variables(type.parameters().stream());
    TypeSpec.Builder sealed =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.SEALED)
            .addTypeVariables(declared(variables));
    for (Data.Variant variant : type.variants()) {
      TypeSpec.Builder record =
          RecordCode.of(requireNonNull(records.get(variant)), components(type, variant, variables))
              .addTypeVariables(declared(variables));
      if (type.form() == Exports.Form.TUPLE) {
        return record;
      }
      sealed.addType(record.addSuperinterface(applied(name, declared(variables))).build());
    }
    return sealed;
  }

  private List<ParameterSpec> components(
      Data type, Data.Variant variant, Map<String, TypeName> variables) {
    AgentType agent = requireNonNull(agents.get(variant.agent().text()));
    Identifiers names = new Identifiers(OBJECT_METHODS);
    List<ParameterSpec> components = new ArrayList<>();
    int attributes = 0;
    int ports = 0;
    for (Data.Field field : variant.fields()) {
      String own =
          (field.attribute()
                  ? agent.attributes().get(attributes++).name()
                  : agent.ports().get(ports++))
              .text();
      String hint =
          !field.name().isEmpty()
              ? field.name()
              : type.form() == Exports.Form.TUPLE && variant.fields().size() <= ORDINALS.size()
                  ? ORDINALS.get(components.size())
                  : own;
      components.add(ParameterSpec.builder(of(field, variables), names.lower(hint)).build());
    }
    return components;
  }
}

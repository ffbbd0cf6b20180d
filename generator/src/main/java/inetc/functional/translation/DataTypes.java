package inetc.functional.translation;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.WrittenType;
import inetc.functional.translation.RuleHead.Field;
import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.Data;
import inetc.system.PortType.Sort;
import inetc.system.SizeLimits;
import inetc.system.UniqueNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data types that cross a program's boundary, and their {@code data} declarations. */
final class DataTypes {
  private final Program program;
  private final Language language;
  private final BuiltIns builtIns;
  private final UniqueNames unique = new UniqueNames();
  private final Map<DataType, String> names = new LinkedHashMap<>();

  /** The types that other programs may share. */
  private final Set<DataType> offered = new HashSet<>();

  /** The name of the type of functions, once one crosses. */
  private @Nullable String function;

  DataTypes(Program program) {
    this.program = program;
    language = program.language();
    builtIns = program.builtIns();
  }

  /** The types that a value of this one may hold, or a function in it may take or give. */
  private static Set<DataType> reach(WrittenType whole) {
    Set<DataType> seen = new LinkedHashSet<>();
    parts(whole, seen, part -> {});
    return seen;
  }

  private static void parts(WrittenType type, Set<DataType> seen, Consumer<WrittenType> action) {
    action.accept(type);
    if (type instanceof WrittenType.Arrow arrow) {
      parts(arrow.from(), seen, action);
      parts(arrow.to(), seen, action);
    } else if (type instanceof WrittenType.Named named) {
      named.arguments().forEach(argument -> parts(argument, seen, action));
      if (seen.add(named.type())) {
        fields(named.type()).forEach(field -> parts(field, seen, action));
      }
    }
  }

  private static Stream<WrittenType> fields(DataType type) {
    return type.tags().stream().flatMap(tag -> type.fields(tag).stream());
  }

  /** Whether the type, or one that its values may hold, is such. */
  static boolean holds(WrittenType whole, Predicate<WrittenType> such) {
    List<WrittenType> all = new ArrayList<>();
    parts(whole, new HashSet<>(), all::add);
    return all.stream().anyMatch(such);
  }

  static boolean holdsFunction(WrittenType type) {
    return holds(type, WrittenType.Arrow.class::isInstance);
  }

  /** Why the type has no Java form, if it has none. */
  static Optional<String> obstacle(WrittenType type) {
    int most = SizeLimits.PARAMETER_PORTS;
    for (DataType data : reach(type)) {
      String name = "the type " + data.name();
      if (data.parameters().size() > most) {
        return Optional.of(name + " has over " + most + " parameters");
      } else if (data.tags().stream().anyMatch(tag -> tag.arity() > most)) {
        return Optional.of(name + " has a constructor with over " + most + " fields");
      } else if (fields(data).anyMatch(field -> size(field) > SizeLimits.TYPE_SIZE)) {
        return Optional.of(
            name + " has a field whose type has over " + SizeLimits.TYPE_SIZE + " parts");
      }
    }
    return Optional.empty();
  }

  private static int size(WrittenType type) {
    if (type instanceof WrittenType.Arrow arrow) {
      return 1 + size(arrow.from()) + size(arrow.to());
    }
    return type instanceof WrittenType.Named named
        ? 1 + named.arguments().stream().mapToInt(DataTypes::size).sum()
        : 1;
  }

  /** Adds the types that a value of this one may hold. Integers also stand for any Java value. */
  void add(WrittenType type) {
    Set<DataType> seen = reach(type);
    seen.add(builtIns.integer());
    seen.forEach(data -> names.computeIfAbsent(data, unseen -> unique.claim(data.name())));
    if (function == null && holdsFunction(type)) {
      function = unique.claim("Function");
    }
  }

  /** Adds a type of the program's own, whether or not its definitions use it. */
  void offer(DataType type) {
    if (obstacle(type.self()).isEmpty()) {
      add(type.self());
      offered.add(type);
    }
  }

  /** Text for a type variable may be any of the language's own values. */
  void addBuiltIns() {
    Stream.of(builtIns.bool(), builtIns.nat(), builtIns.list())
        .limit(language == Language.FUN ? 1 : 3)
        .filter(type -> language == Language.BNL || type != builtIns.nat())
        .forEach(type -> add(type.self()));
  }

  /** Those of the fuller language, which only a main term with a type variable needs. */
  void addLiterals() {
    if (language == Language.FUN) {
      add(builtIns.list().self());
      Stream.of(Scalar.values()).forEach(scalar -> add(builtIns.scalar(scalar).self()));
    }
  }

  Set<Tag> tags() {
    Set<Tag> tags = new LinkedHashSet<>();
    for (DataType type : names.keySet()) {
      Scalar scalar = builtIns.scalarOf(type);
      tags.addAll(scalar == null || scalar == Scalar.INT ? type.tags() : Set.of(scalar.tag()));
    }
    return tags;
  }

  Sort sort(WrittenType type) {
    return sort(type, List.of());
  }

  /**
   * A data type's parameters are renamed, since a program may spell them like an attribute's type.
   */
  private Sort sort(WrittenType type, List<String> parameters) {
    if (type instanceof WrittenType.Named named) {
      return new Sort(
          String.valueOf(names.get(named.type())),
          named.arguments().stream().map(a -> sort(a, parameters)).toList());
    } else if (type instanceof WrittenType.Arrow arrow) {
      return new Sort(
          String.valueOf(function),
          List.of(sort(arrow.from(), parameters), sort(arrow.to(), parameters)));
    }
    String name = ((WrittenType.Parameter) type).name();
    return new Sort(
        parameters.isEmpty() || name.matches("[a-z]") ? name : "t" + parameters.indexOf(name),
        List.of());
  }

  /** Tells {@code integers} of the fields in which an argument may bring something else. */
  void observe(WrittenType argument, IntegerFields integers) {
    observe(argument, Set.of(), new HashSet<>(), integers);
  }

  /** {@code others} are the parameters that stand for something that is no integer. */
  private void observe(
      WrittenType type, Set<String> others, Set<List<Object>> seen, IntegerFields integers) {
    if (type instanceof WrittenType.Arrow arrow) {
      observe(arrow.from(), others, seen, integers);
      observe(arrow.to(), others, seen, integers);
    }
    if (!(type instanceof WrittenType.Named named)) {
      return;
    }
    DataType data = named.type();
    Set<String> inner = new HashSet<>();
    for (int i = 0; i < named.arguments().size(); i++) {
      observe(named.arguments().get(i), others, seen, integers);
      if (isOther(named.arguments().get(i), others)) {
        inner.add(data.parameters().get(i));
      }
    }
    if (seen.add(List.of(data, inner))) {
      for (Tag tag : data.tags()) {
        for (int i = 0; i < tag.arity(); i++) {
          if (isOther(data.fields(tag).get(i), inner)) {
            integers.observe(tag, i, false);
          }
          observe(data.fields(tag).get(i), inner, seen, integers);
        }
      }
    }
  }

  private boolean isOther(WrittenType type, Set<String> others) {
    return type instanceof WrittenType.Named named
        ? named.type() != builtIns.integer()
        : !(type instanceof WrittenType.Parameter variable) || others.contains(variable.name());
  }

  void declare(Translation translation) {
    names.forEach((type, name) -> translation.assembly().add(declaration(type, name, translation)));
    if (function != null) {
      Assembly assembly = translation.assembly();
      List<Data.Field> ports =
          Stream.of("b", "a")
              .map(variable -> new Data.Field(new Sort(variable, List.of()), false, assembly.at))
              .toList();
      assembly.add(
          new Data(
              assembly.name(function),
              List.of("a", "b"),
              Exports.Form.FUNCTION,
              List.of(new Data.Variant(assembly.name("Apply"), "Apply", ports))));
    }
  }

  private Data declaration(DataType type, String name, Translation translation) {
    Assembly assembly = translation.assembly();
    Scalar scalar = builtIns.scalarOf(type);
    if (scalar != null) {
      return scalar(scalar, name, assembly);
    }
    Exports.Form form =
        type == builtIns.bool()
            ? Exports.Form.BOOLEAN
            : type == builtIns.nat()
                ? Exports.Form.NATURAL
                : type == builtIns.list()
                    ? Exports.Form.LIST
                    : type.isTuple() ? Exports.Form.TUPLE : Exports.Form.RECORDS;
    List<Data.Variant> variants = new ArrayList<>();
    for (Tag tag : form == Exports.Form.BOOLEAN ? List.of(Tag.FALSE, Tag.TRUE) : type.tags()) {
      List<Sort> sorts =
          type.fields(tag).stream().map(field -> sort(field, type.parameters())).toList();
      variants.add(variant(tag, label(tag), sorts, type.fieldNames(tag), translation));
    }
    List<String> parameters =
        sort(type.self(), type.parameters()).arguments().stream().map(Sort::name).toList();
    String origin = form == Exports.Form.RECORDS ? origin(type) : "";
    String renamed = origin.isEmpty() || name.equals(type.name()) ? "" : "#" + type.name();
    return new Data(assembly.name(name), parameters, form, variants, origin + renamed, "");
  }

  /** An imported file is named from the program's own, so the text is the same in any folder. */
  private String origin(DataType type) {
    Position at = type.declaredAt();
    if (at == null || Program.isInPrelude(at) || at.source() == program.at().source()) {
      return offered.contains(type) ? Data.OWN : "";
    }
    String own = program.at().source().name();
    return Data.origin(Path.of(own.startsWith("<") ? "input" : own), Path.of(at.source().name()));
  }

  static Data scalar(Scalar scalar, String name, Assembly assembly) {
    Data.Field value =
        new Data.Field(new Sort(scalar.attribute().toString(), List.of()), true, assembly.at);
    return new Data(
        assembly.name(name),
        List.of(),
        scalar == Scalar.CHAR ? Exports.Form.CHARACTER : Exports.Form.VALUE,
        List.of(new Data.Variant(assembly.name(scalar.title()), scalar.title(), List.of(value))));
  }

  /** {@code names} are those of all the fields, or of none. */
  static Data.Variant variant(
      Tag tag, String label, List<Sort> sorts, List<String> names, Translation translation) {
    Assembly assembly = translation.assembly();
    List<Field> fields = translation.constructors().fields(tag);
    List<Data.Field> described = new ArrayList<>();
    for (int i = 0; i < sorts.size(); i++) {
      boolean attribute = fields.get(i).attribute();
      Sort sort =
          attribute && !sorts.get(i).isVariable() ? new Sort("int", List.of()) : sorts.get(i);
      described.add(
          new Data.Field(sort, attribute, names.isEmpty() ? "" : names.get(i), assembly.at));
    }
    return new Data.Variant(assembly.name(translation.constructors().agent(tag)), label, described);
  }

  /** As in the formats of bnl.inet and blr.inet. */
  private String label(Tag tag) {
    if (tag.isTuple()) {
      return "";
    }
    if (language == Language.FUN || !builtIns.bool().tags().contains(tag)) {
      return tag.name();
    }
    boolean truth = tag.equals(Tag.TRUE);
    return language == Language.BNL ? (truth ? "tt" : "ff") : String.valueOf(truth);
  }
}

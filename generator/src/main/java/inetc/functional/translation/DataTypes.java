package inetc.functional.translation;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Tag;
import inetc.functional.core.WrittenType;
import inetc.functional.translation.RuleHead.Field;
import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.PortType.Sort;
import inetc.system.SizeLimits;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The data types that cross a program's boundary, and their {@code data} declarations. */
final class DataTypes {
  private final Language language;
  private final BuiltIns builtIns;
  private final UniqueNames unique = new UniqueNames();
  private final Map<DataType, String> names = new LinkedHashMap<>();

  DataTypes(Program program) {
    language = program.language();
    builtIns = program.builtIns();
  }

  /** Whether its values hold no function, and no constructor too wide for a record. */
  static boolean hasJavaForm(WrittenType type) {
    Set<DataType> seen = new LinkedHashSet<>();
    return reach(type, seen);
  }

  private static boolean reach(WrittenType type, Set<DataType> seen) {
    if (!(type instanceof WrittenType.Named named)) {
      return type instanceof WrittenType.Parameter;
    }
    DataType data = named.type();
    return named.arguments().stream().allMatch(argument -> reach(argument, seen))
        && (!seen.add(data)
            || (data.parameters().size() <= SizeLimits.PARAMETER_PORTS
                && data.tags().stream()
                    .allMatch(
                        tag ->
                            tag.arity() <= SizeLimits.PARAMETER_PORTS
                                && data.fields(tag).stream()
                                    .allMatch(
                                        field ->
                                            size(field) <= SizeLimits.TYPE_SIZE
                                                && reach(field, seen)))));
  }

  private static int size(WrittenType type) {
    return type instanceof WrittenType.Named named
        ? 1 + named.arguments().stream().mapToInt(DataTypes::size).sum()
        : 1;
  }

  /** Adds the types that a value of this one may hold. Integers also stand for any Java value. */
  void add(WrittenType type) {
    Set<DataType> seen = new LinkedHashSet<>();
    reach(type, seen);
    seen.add(builtIns.integer());
    seen.forEach(data -> names.computeIfAbsent(data, unseen -> unique.claim(data.name())));
  }

  /** Text for a type variable may be any of the language's own values. */
  void addBuiltIns() {
    Stream.of(builtIns.bool(), builtIns.nat(), builtIns.list())
        .limit(language == Language.FUN ? 1 : 3)
        .filter(type -> language == Language.BNL || type != builtIns.nat())
        .forEach(type -> add(type.self()));
  }

  Set<Tag> tags() {
    Set<Tag> tags = new LinkedHashSet<>();
    names.keySet().forEach(type -> tags.addAll(type.tags()));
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
        : others.contains(((WrittenType.Parameter) type).name());
  }

  void declare(Translation translation) {
    names.forEach((type, name) -> translation.assembly().add(declaration(type, name, translation)));
  }

  private Data declaration(DataType type, String name, Translation translation) {
    Assembly assembly = translation.assembly();
    if (type == builtIns.integer()) {
      return integer(name, assembly);
    }
    Exports.Form form =
        type == builtIns.bool()
            ? Exports.Form.BOOLEAN
            : type == builtIns.nat()
                ? Exports.Form.NATURAL
                : type == builtIns.list() ? Exports.Form.LIST : Exports.Form.RECORDS;
    List<Data.Variant> variants = new ArrayList<>();
    for (Tag tag : form == Exports.Form.BOOLEAN ? List.of(Tag.FALSE, Tag.TRUE) : type.tags()) {
      List<Sort> sorts =
          type.fields(tag).stream().map(field -> sort(field, type.parameters())).toList();
      variants.add(variant(tag, label(tag), sorts, translation));
    }
    List<String> parameters =
        sort(type.self(), type.parameters()).arguments().stream().map(Sort::name).toList();
    return new Data(assembly.name(name), parameters, form, variants);
  }

  static Data integer(String name, Assembly assembly) {
    Data.Field value = new Data.Field(new Sort("int", List.of()), true, assembly.at);
    return new Data(
        assembly.name(name),
        List.of(),
        Exports.Form.VALUE,
        List.of(new Data.Variant(assembly.name("Int"), "Int", List.of(value))));
  }

  static Data.Variant variant(Tag tag, String label, List<Sort> sorts, Translation translation) {
    Assembly assembly = translation.assembly();
    List<Field> fields = translation.constructors().fields(tag);
    List<Data.Field> described = new ArrayList<>();
    for (int i = 0; i < sorts.size(); i++) {
      boolean attribute = fields.get(i).attribute();
      Sort sort =
          attribute && !sorts.get(i).isVariable() ? new Sort("int", List.of()) : sorts.get(i);
      described.add(new Data.Field(sort, attribute, assembly.at));
    }
    return new Data.Variant(assembly.name(translation.constructors().agent(tag)), label, described);
  }

  /** As in the formats of bnl.inet and blr.inet. */
  private String label(Tag tag) {
    if (language == Language.FUN || !builtIns.bool().tags().contains(tag)) {
      return tag.name();
    }
    boolean truth = tag.equals(Tag.TRUE);
    return language == Language.BNL ? (truth ? "tt" : "ff") : String.valueOf(truth);
  }
}

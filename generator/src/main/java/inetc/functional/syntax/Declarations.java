package inetc.functional.syntax;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.functional.grammar.FunParser.AliasContext;
import inetc.functional.grammar.FunParser.DataContext;
import inetc.functional.grammar.FunParser.FieldContext;
import inetc.functional.grammar.FunParser.StatementContext;
import inetc.functional.grammar.FunParser.TypeAtomContext;
import inetc.functional.grammar.FunParser.TypeContext;
import inetc.functional.grammar.FunParser.VariantContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The types and constructors that a {@code .fun} file sees. Reads its declarations and types. */
final class Declarations {
  /** Each alias can double the size of a type. */
  private static final int MAX_ALIAS_SIZE = 10_000;

  /** A data type, or an alias, whose meaning is read when it is first needed. */
  private static final class TypeName {
    final List<String> parameters;
    final @Nullable DataType data;
    final Supplier<WrittenType> reading;
    @Nullable WrittenType meaning;
    boolean started;

    TypeName(List<String> parameters, @Nullable DataType data, Supplier<WrittenType> reading) {
      this.parameters = parameters;
      this.data = data;
      this.reading = reading;
    }

    TypeName(DataType data) {
      this(data.parameters(), data, data::self);
    }
  }

  /** In a declaration, the only type variables are its parameters. */
  private record Owner(String name, List<String> parameters) {}

  final BuiltIns builtIns;
  private final Source source;
  private final Supplier<@Nullable Declarations> prelude;
  private final VisibleNames<TypeName> types = new VisibleNames<>(this::predefinedType);
  private final VisibleNames<Variant> constructors =
      new VisibleNames<>(this::predefinedConstructor);

  /** {@code prelude} gives null for the prelude itself. */
  Declarations(Source source, BuiltIns builtIns, Supplier<@Nullable Declarations> prelude) {
    this.source = source;
    this.builtIns = builtIns;
    this.prelude = prelude;
  }

  /** A program that spells out the built-in {@code Bool} means it to work with {@code if}. */
  static BuiltIns builtInsFor(List<StatementContext> statements) {
    for (StatementContext statement : statements) {
      if (statement.data() != null && isBool(statement.data())) {
        DataType bool = new DataType("Bool", List.of());
        statement.data().variant().forEach(v -> bool.declare(v.getText(), List.of()));
        return new BuiltIns(Language.FUN, bool);
      }
    }
    return BuiltIns.create(Language.FUN);
  }

  private static boolean isBool(DataContext data) {
    return data.CONSTANT().getText().equals("Bool")
        && data.NAME().isEmpty()
        && data.variant().stream()
            .map(VariantContext::getText)
            .sorted()
            .toList()
            .equals(List.of(Tag.FALSE.name(), Tag.TRUE.name()));
  }

  /** The data types that this file declares. */
  final List<DataType> own = new ArrayList<>();

  void addAll(Declarations imported) {
    types.addAll(imported.types, imported.source.name());
    constructors.addAll(imported.constructors, imported.source.name());
  }

  void declare(List<StatementContext> statements) {
    Map<DataContext, DataType> declared = new LinkedHashMap<>();
    List<TerminalNode> aliases = new ArrayList<>();
    for (StatementContext statement : statements) {
      DataContext data = statement.data();
      AliasContext alias = statement.alias();
      if (data != null) {
        String name = data.CONSTANT().getText();
        DataType type =
            isBool(data) ? builtIns.bool() : new DataType(name, parameters(data.NAME()), at(data));
        declared.put(data, type);
        own.add(type);
        define(data.CONSTANT(), new TypeName(type));
      } else if (alias != null) {
        Owner owner = new Owner(alias.CONSTANT().getText(), parameters(alias.NAME()));
        define(
            alias.CONSTANT(),
            new TypeName(owner.parameters, null, () -> type(alias.type(), owner)));
        aliases.add(alias.CONSTANT());
      }
    }
    aliases.forEach(name -> meaning(name.getText(), named(name.getText(), at(name)), at(name)));
    declared.forEach((data, type) -> data.variant().forEach(variant -> declare(variant, type)));
  }

  private List<String> parameters(List<TerminalNode> names) {
    Set<String> parameters = new LinkedHashSet<>();
    for (TerminalNode name : names) {
      if (!parameters.add(name.getText())) {
        throw at(name).reject("'" + name.getText() + "' is a parameter already");
      }
    }
    return List.copyOf(parameters);
  }

  private void define(TerminalNode name, TypeName type) {
    if (!types.define(name.getText(), type)) {
      throw at(name).reject("the type '" + name.getText() + "' is declared twice");
    }
  }

  /** {@code C(a, b)}, {@code C (a, b)} and {@code C a b} all have two fields. */
  private void declare(VariantContext variant, DataType type) {
    String name = variant.CONSTANT().getText();
    Owner owner = new Owner(type.name(), type.parameters());
    List<WrittenType> fields = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (TypeAtomContext atom : variant.typeAtom()) {
      if (atom.field().isEmpty() || (variant.typeAtom().size() > 1 && atom.field().size() > 1)) {
        fields.add(applied(atom, List.of(), owner));
        continue;
      }
      for (FieldContext field : atom.field()) {
        fields.add(type(field.type(), owner));
        if (field.NAME() != null && !names.add(field.NAME().getText())) {
          throw at(field).reject("'" + field.NAME().getText() + "' is a field already");
        }
      }
    }
    if (fields.size() > Tag.MAX_ARITY) {
      throw at(variant).reject("a constructor has at most " + Tag.MAX_ARITY + " fields");
    } else if (!names.isEmpty() && names.size() < fields.size()) {
      throw at(variant).reject("name all the fields of '" + name + "', or none");
    }
    Variant constructor =
        type == builtIns.bool()
            ? new Variant(new Tag(name, 0), type)
            : type.declare(name, fields, List.copyOf(names));
    if (!constructors.define(name, constructor)) {
      throw at(variant).reject("the constructor '" + name + "' is declared twice");
    }
  }

  private @Nullable TypeName predefinedType(String name) {
    for (Scalar scalar : Scalar.values()) {
      if (scalar.title().equals(name)) {
        return new TypeName(builtIns.scalar(scalar));
      }
    }
    if (name.equals("Bool")) {
      return new TypeName(builtIns.bool());
    }
    Declarations outer = prelude.get();
    return outer == null ? null : outer.types.find(name, source.start());
  }

  private @Nullable Variant predefinedConstructor(String name) {
    if (name.equals(Tag.TRUE.name()) || name.equals(Tag.FALSE.name())) {
      return builtIns.truth(name.equals(Tag.TRUE.name()));
    }
    Declarations outer = prelude.get();
    Variant variant = outer == null ? null : outer.constructors.find(name, source.start());
    return variant == null || Prelude.isAbstract(variant.type()) ? null : variant;
  }

  /** The data type of this name, if it has a {@code fold_T}. */
  @Nullable DataType foldable(String name, Position at) {
    TypeName type = types.find(name, at);
    return type == null
            || type.data == null
            || type.data.tags().isEmpty()
            || Prelude.isAbstract(type.data)
        ? null
        : type.data;
  }

  List<String> typeNames() {
    return withPredefined(d -> d.types, "Bool", "Int", "Float", "Char", "String");
  }

  List<String> constructorNames() {
    return withPredefined(d -> d.constructors, Tag.TRUE.name(), Tag.FALSE.name());
  }

  private List<String> withPredefined(
      Function<Declarations, VisibleNames<?>> kind, String... builtIn) {
    List<String> names = new ArrayList<>(kind.apply(this).names());
    Collections.addAll(names, builtIn);
    Stream.ofNullable(prelude.get()).forEach(outer -> names.addAll(kind.apply(outer).names()));
    return names;
  }

  Variant constructor(String name, Position at) {
    Variant variant = constructors.find(name, at);
    if (variant == null) {
      throw at.reject(
          "unknown constructor '" + name + "'" + Spelling.hint(name, constructorNames()));
    }
    return variant;
  }

  WrittenType annotation(TypeContext type) {
    return type(type, null);
  }

  /** {@code Pair(a, b)}, with no space, is {@code Pair a b} if that takes two. */
  private WrittenType type(TypeContext type, @Nullable Owner owner) {
    TypeAtomContext head = type.typeAtom(0);
    List<TypeAtomContext> atoms = type.typeAtom().subList(1, type.typeAtom().size());
    boolean spread =
        head.CONSTANT() != null && named(head.getText(), at(head)).parameters.size() > atoms.size();
    List<WrittenType> arguments = new ArrayList<>();
    for (TypeAtomContext atom : atoms) {
      if (spread && atom.field().size() > 1) {
        arguments.addAll(parts(atom, owner));
      } else {
        arguments.add(applied(atom, List.of(), owner));
      }
    }
    WrittenType left = applied(head, arguments, owner);
    return type.type() == null ? left : new WrittenType.Arrow(left, type(type.type(), owner));
  }

  private WrittenType applied(
      TypeAtomContext head, List<WrittenType> arguments, @Nullable Owner owner) {
    String name = head.getStart().getText();
    Position at = at(head);
    if (head.CONSTANT() != null) {
      TypeName type = named(name, at);
      Counts.expect(name, type.parameters.size(), "argument", arguments.size(), at);
      WrittenType whole =
          meaning(name, type, at).with(p -> arguments.get(type.parameters.indexOf(p)));
      if (type.data == null && whole.spend(MAX_ALIAS_SIZE) < 0) {
        throw at.reject("this type has over " + MAX_ALIAS_SIZE + " parts");
      }
      return whole;
    } else if (!arguments.isEmpty()) {
      throw at.reject("this type takes no arguments");
    } else if (head.type() != null) {
      return new WrittenType.Named(builtIns.list(), List.of(type(head.type(), owner)));
    } else if (head.word == null) {
      List<WrittenType> parts = parts(head, owner);
      return parts.size() == 1
          ? parts.get(0)
          : new WrittenType.Named(
              Objects.requireNonNull(builtIns.tuple(Counts.ofTuple(parts.size(), at)).type()),
              parts);
    } else if (owner != null && !owner.parameters().contains(name)) {
      throw at.reject("'" + name + "' is not a parameter of '" + owner.name() + "'");
    }
    return new WrittenType.Parameter(name);
  }

  private List<WrittenType> parts(TypeAtomContext group, @Nullable Owner owner) {
    for (FieldContext field : group.field()) {
      if (field.NAME() != null) {
        throw at(field).reject("only the fields of a constructor have names");
      }
    }
    return group.field().stream().map(field -> type(field.type(), owner)).toList();
  }

  private TypeName named(String name, Position at) {
    TypeName type = types.find(name, at);
    if (type == null) {
      throw at.reject("unknown type '" + name + "'" + Spelling.hint(name, typeNames()));
    }
    return type;
  }

  private static WrittenType meaning(String name, TypeName type, Position at) {
    if (type.meaning == null) {
      if (type.started) {
        throw at.reject("the type '" + name + "' stands for itself; declare it with data");
      }
      type.started = true;
      type.meaning = type.reading.get();
    }
    return type.meaning;
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }

  private Position at(TerminalNode word) {
    return Position.of(source, word.getSymbol());
  }
}

package inetc.functional.syntax;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.functional.grammar.FunctionalParser.DataContext;
import inetc.functional.grammar.FunctionalParser.NameContext;
import inetc.functional.grammar.FunctionalParser.TypeAtomContext;
import inetc.functional.grammar.FunctionalParser.TypeContext;
import inetc.functional.grammar.FunctionalParser.VariantContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** The types and constructors of a typed program. Reads {@code data} and annotations. */
final class Declarations {
  private final Source source;
  private final Language language;
  private final Map<String, DataType> types = new LinkedHashMap<>();
  private final Map<String, Variant> constructors = new LinkedHashMap<>();
  private final BuiltIns builtIns;

  Declarations(Source source, Language language, List<DataContext> data) {
    this.source = source;
    this.language = language;
    data.forEach(this::declareType);
    // A program that spells out the built-in Bool means it to work with if.
    boolean spelt =
        data.stream()
            .anyMatch(d -> d.getText().matches("dataBool=\\|?(True\\|False|False\\|True)"));
    builtIns =
        spelt
            ? new BuiltIns(language, requireNonNull(types.get("Bool")))
            : BuiltIns.create(language);
    types.putIfAbsent("Bool", builtIns.bool());
    types.putAll(
        switch (language) {
          case BNL -> Map.of("Nat", builtIns.nat());
          case BLR -> Map.of("B", builtIns.bool());
          case FUN, RHO -> Map.of("Int", types.getOrDefault("Int", builtIns.integer()));
        });
    if (language != Language.FUN) {
      types.put("List", builtIns.list());
    }
    data.forEach(this::declareConstructors);
    constructors.putIfAbsent(Tag.TRUE.name(), builtIns.truth(true));
    constructors.putIfAbsent(Tag.FALSE.name(), builtIns.truth(false));
  }

  private void declareType(DataContext data) {
    Set<String> parameters = new LinkedHashSet<>();
    for (NameContext parameter : data.name()) {
      if (!parameters.add(parameter.getText())) {
        throw at(parameter).reject("'" + parameter.getText() + "' is a parameter already");
      }
    }
    String name = data.CONSTANT().getText();
    if (types.put(name, new DataType(name, List.copyOf(parameters))) != null) {
      throw Position.of(source, data.CONSTANT().getSymbol())
          .reject("the type '" + name + "' is declared twice");
    }
  }

  private void declareConstructors(DataContext data) {
    DataType type = requireNonNull(types.get(data.CONSTANT().getText()));
    for (VariantContext variant : data.variant()) {
      String name = variant.CONSTANT().getText();
      if (variant.type().size() > Tag.MAX_ARITY) {
        throw at(variant).reject("a constructor has at most " + Tag.MAX_ARITY + " fields");
      }
      List<WrittenType> fields = variant.type().stream().map(field -> type(field, type)).toList();
      if (constructors.put(name, type.declare(name, fields)) != null) {
        throw at(variant).reject("the constructor '" + name + "' is declared twice");
      }
    }
  }

  BuiltIns builtIns() {
    return builtIns;
  }

  /** The types that have a {@code fold_T}. */
  List<DataType> foldable() {
    return types.values().stream()
        .filter(type -> language == Language.FUN && !type.tags().isEmpty())
        .toList();
  }

  Set<String> constructorNames() {
    return language == Language.FUN ? constructors.keySet() : Set.of();
  }

  Variant constructor(String name, Position at) {
    Variant variant = constructors.get(name);
    if (variant == null) {
      throw at.reject(
          "unknown constructor '" + name + "'" + Spelling.hint(name, constructors.keySet()));
    }
    return variant;
  }

  /**
   * Rejects a constructor, an operator or a type that is written with the wrong number of parts.
   */
  static void expectCount(String name, int expected, String noun, int found, Position at) {
    if (expected != found) {
      String takes = expected + " " + noun + (expected == 1 ? "" : "s");
      throw at.reject("'" + name + "' takes " + takes + ", but has " + found + " here");
    }
  }

  WrittenType annotation(TypeContext type) {
    return type(type, null);
  }

  /** In the fields of {@code owner}, the only type variables are its parameters. */
  private WrittenType type(TypeContext type, @Nullable DataType owner) {
    List<WrittenType> arguments = new ArrayList<>();
    for (TypeAtomContext atom : type.typeAtom().subList(1, type.typeAtom().size())) {
      if (atom.type().size() > 1) {
        atom.type().forEach(argument -> arguments.add(type(argument, owner)));
      } else {
        arguments.add(applied(atom, List.of(), owner));
      }
    }
    WrittenType left = applied(type.typeAtom(0), arguments, owner);
    return type.type() == null ? left : new WrittenType.Arrow(left, type(type.type(), owner));
  }

  private WrittenType applied(
      TypeAtomContext head, List<WrittenType> arguments, @Nullable DataType owner) {
    String name = head.getStart().getText();
    if (head.type().size() > 1) {
      throw at(head).reject("there are no tuple types");
    } else if (head.type().isEmpty() && Character.isUpperCase(name.codePointAt(0))) {
      DataType type = types.get(name);
      if (type == null) {
        throw at(head).reject("unknown type '" + name + "'" + Spelling.hint(name, types.keySet()));
      }
      expectCount(name, type.parameters().size(), "argument", arguments.size(), at(head));
      return new WrittenType.Named(type, arguments);
    } else if (!arguments.isEmpty()) {
      throw at(head).reject("this type takes no arguments");
    } else if (!head.type().isEmpty()) {
      WrittenType inner = type(head.type(0), owner);
      return head.list == null ? inner : new WrittenType.Named(builtIns.list(), List.of(inner));
    } else if (owner != null && !owner.parameters().contains(name)) {
      throw at(head).reject("'" + name + "' is not a parameter of '" + owner.name() + "'");
    }
    return new WrittenType.Parameter(name);
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}

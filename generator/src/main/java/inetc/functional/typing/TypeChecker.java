package inetc.functional.typing;

import inetc.functional.core.Definition;
import inetc.functional.core.Entry;
import inetc.functional.core.Program;
import inetc.functional.core.Trait;
import inetc.functional.core.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks and specialises a program, and then has its types. */
public final class TypeChecker {
  private static final int LISTING_LENGTH = 100_000;

  private final Program program;
  private final Map<Variable, TypeNode> types;
  private final List<TypeNode> termTypes;
  private final Set<Variable> usedAtOtherTypes;

  TypeChecker(
      Program program,
      Map<Variable, TypeNode> types,
      List<TypeNode> termTypes,
      Set<Variable> usedAtOtherTypes) {
    this.program = program;
    this.types = types;
    this.termTypes = termTypes;
    this.usedAtOtherTypes = usedAtOtherTypes;
  }

  /** Throws {@link inetc.source.RejectedException} unless the program is well typed. */
  public static TypeChecker check(Program program) {
    return Inference.check(program);
  }

  /** The program, in which nothing is overloaded or guarded any more. */
  public Program program() {
    return program;
  }

  /** The last definition of each name, and the main term if there is just one. */
  public List<Entry> entries() {
    Map<String, Definition> visible = new LinkedHashMap<>();
    program
        .definitions()
        .forEach(definition -> visible.put(definition.variable().name(), definition));
    List<Entry> entries = new ArrayList<>();
    for (Definition definition : visible.values()) {
      Signatures.of(withDefaults(typeOf(definition), true), program.language())
          .ifPresent(signature -> entries.add(Entry.of(definition, definition.value(), signature)));
    }
    if (termTypes.size() == 1) {
      Signatures.of(withDefaults(termTypes.get(0), false), program.language())
          .ifPresent(signature -> entries.add(Entry.of(null, program.terms().get(0), signature)));
    }
    return entries;
  }

  /**
   * The type of the version that is made when nothing says which: for {@code Int}, or for lists.
   * Java values pass as {@code handles}, which are integers that can be tested for equality.
   */
  private TypeNode withDefaults(TypeNode type, boolean handles) {
    TypeNode integer = TypeNode.of(program.builtIns().integer(), List.of());
    Map<TypeNode, TypeNode> defaults = new HashMap<>();
    for (TypeNode part : type.parts()) {
      Set<Trait> traits = part.head == null ? part.traits : Set.of();
      if (traits.contains(Trait.SEQUENCE)) {
        TypeNode element = traits.size() == 1 ? TypeNode.variable(0) : integer;
        defaults.put(part, TypeNode.of(program.builtIns().list(), List.of(element)));
      } else if (!traits.isEmpty()
          && !(handles && part.written && traits.equals(Set.of(Trait.EQUALITY)))) {
        defaults.put(part, integer);
      }
    }
    return defaults.isEmpty() ? type : type.instantiate(0, defaults);
  }

  /**
   * A line {@code name : type} for each definition, and {@code - : type} for each term. An
   * overloaded type is given as its default unless it is written out, or used at another.
   */
  public String listing() {
    StringBuilder text = new StringBuilder();
    for (Definition definition : program.definitions()) {
      TypeNode type = typeOf(definition);
      boolean general =
          usedAtOtherTypes.contains(definition.variable())
              || type.overloaded().stream().anyMatch(variable -> variable.written);
      list(definition.variable().name(), general ? type : withDefaults(type, false), text);
    }
    termTypes.forEach(type -> list("-", withDefaults(type, false), text));
    return text.toString();
  }

  private TypeNode typeOf(Definition definition) {
    return Objects.requireNonNull(types.get(definition.variable()));
  }

  private void list(String name, TypeNode type, StringBuilder text) {
    TypeWriter writer = new TypeWriter(program.language(), LISTING_LENGTH, Set.of());
    text.append(name).append(" : ").append(writer.write(type));
    text.append(writer.traits(type)).append('\n');
  }
}

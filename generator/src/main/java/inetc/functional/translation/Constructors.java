package inetc.functional.translation;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.translation.RuleHead.Field;
import inetc.system.Expression;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The agent of each constructor. */
final class Constructors {
  /** A ρ-term that is applied to more than any pattern or constant in the program has. */
  static final Tag APPLIED = new Tag("<Applied>", 2);

  private final Assembly assembly;
  private final IntegerFields integers;
  private final Map<Tag, String> agents = new LinkedHashMap<>();

  Constructors(Assembly assembly, Collection<Tag> tags, IntegerFields integers) {
    this.assembly = assembly;
    this.integers = integers;
    for (Tag tag : tags) {
      if (Scalar.ofTag(tag) == null && !tag.equals(Tag.LAZY)) {
        declare(tag);
      }
    }
  }

  private void declare(Tag tag) {
    List<Field> fields = fields(tag);
    agents.put(
        tag,
        assembly.declareData(
            List.of(tag.name().replaceAll("[<>]", "")),
            fields.stream().filter(Field::attribute).toList(),
            fields.stream().filter(field -> !field.attribute()).map(Field::hint).toList()));
  }

  /** All but those whose agents are fixed. */
  Set<Tag> declared() {
    return agents.keySet();
  }

  String agent(Tag tag) {
    Scalar scalar = Scalar.ofTag(tag);
    return agents.getOrDefault(tag, scalar == null ? "Lazy" : scalar.title());
  }

  List<Field> fields(Tag tag) {
    return fields(tag, index -> usualName(tag, index));
  }

  private List<Field> fields(Tag tag, IntFunction<String> hints) {
    return IntStream.range(0, tag.arity())
        .mapToObj(i -> new Field(hints.apply(i), integers.contains(tag, i)))
        .toList();
  }

  private static String usualName(Tag tag, int index) {
    if (tag.equals(Tag.CONS) || tag.equals(Tag.LIST_CONS)) {
      return index == 0 ? "head" : "tail";
    }
    return tag.arity() == 1 ? "x" : "x" + (index + 1);
  }

  /** Makes the constructor the right agent of a rule, and returns it as a value. */
  Known.Parts meet(RuleHead head, Tag tag, IntFunction<String> hints) {
    return new Known.Parts(tag, head.right(agent(tag), fields(tag, hints)));
  }

  Known.Parts meet(RuleHead head, Tag tag) {
    return meet(head, tag, index -> usualName(tag, index));
  }

  /** {@code terms} puts a value on a port. */
  Term.Node build(Tag tag, List<Known> fields, Function<Known, Term> terms) {
    List<Expression> attributes = new ArrayList<>();
    List<Term> ports = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Known field = fields.get(i);
      integers.observe(tag, i, field instanceof Known.Atom atom && atom.type == Scalar.INT);
      if (!integers.contains(tag, i)) {
        ports.add(terms.apply(field));
      } else if (field instanceof Known.Atom integer) {
        attributes.add(integer.expression);
      }
    }
    return new Term.Node(agent(tag), attributes, ports, assembly.at);
  }
}

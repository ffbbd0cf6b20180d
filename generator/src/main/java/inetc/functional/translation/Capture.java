package inetc.functional.translation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.translation.RuleHead.Field;
import inetc.system.SizeLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an agent holds the free variables of its code. What is known of them goes into the agent: an
 * integer is an attribute, and a constructor that was taken apart stays so.
 */
final class Capture {
  /** How a value is made from an agent's fields. Agents for equal shapes are the same agent. */
  sealed interface Shape {}

  private record Leaf(int index, @Nullable Scalar attribute) implements Shape {}

  private record Node(Tag tag, List<Shape> fields) implements Shape {}

  /** What the agent's principal port is going to meet. */
  private record Subject(@Nullable Scalar type) implements Shape {}

  private final List<Variable> variables;
  private final @Nullable Known subject;
  private final @Nullable Scalar subjectType;
  private final Set<Known> operands;
  private final boolean general;
  private final Map<Known, Leaf> leaves = new LinkedHashMap<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private int spareAttributes;
  private String subjectHint = "x";

  /**
   * Captures some values, none of which is deferred.
   *
   * @param subjectType what the subject has to be, if it is an operand
   * @param operands the values that must stay attributes if they are scalars
   * @param general whether to forget what is known of all the others
   */
  Capture(
      Map<Variable, Known> values,
      @Nullable Known subject,
      @Nullable Scalar subjectType,
      Set<Known> operands,
      boolean general) {
    this.subjectType = subjectType;
    this.variables = List.copyOf(values.keySet());
    this.subject = subject;
    this.operands = operands;
    this.general = general;
    this.spareAttributes = general ? 0 : SizeLimits.ATTRIBUTES - operands.size();
    values.forEach((variable, value) -> shapes.add(shape(value, variable.name())));
  }

  private Shape shape(Known value, String hint) {
    if (value == subject) {
      subjectHint = hint;
      return new Subject(subjectType);
    } else if (value instanceof Known.Parts parts && !general) {
      List<Shape> inner = new ArrayList<>();
      parts.fields.forEach(field -> inner.add(shape(field, requireNonNullElse(field.hint, hint))));
      return new Node(parts.tag, inner);
    }
    return leaves.computeIfAbsent(
        value,
        leaf -> {
          Scalar attribute =
              leaf instanceof Known.Atom atom && (operands.contains(leaf) || spareAttributes-- > 0)
                  ? atom.type
                  : null;
          fields.add(new Field(hint, attribute));
          return new Leaf(fields.size() - 1, attribute);
        });
  }

  Scalar subjectType() {
    return requireNonNull(subjectType);
  }

  String subjectHint() {
    return subjectHint;
  }

  List<Shape> shapes() {
    return shapes;
  }

  List<Field> fields() {
    return fields;
  }

  /** What goes into each of the fields. */
  List<Known> leaves() {
    return List.copyOf(leaves.keySet());
  }

  /** Binds the variables in a rule, given the agent's fields there and what it has met. */
  void restore(Environment environment, List<Known> held, @Nullable Known met) {
    for (int i = 0; i < variables.size(); i++) {
      environment.put(variables.get(i), value(shapes.get(i), held, met));
    }
  }

  private static Known value(Shape shape, List<Known> held, @Nullable Known met) {
    if (shape instanceof Node node) {
      return new Known.Parts(
          node.tag(), node.fields().stream().map(s -> value(s, held, met)).toList());
    }
    return shape instanceof Leaf leaf ? held.get(leaf.index()) : requireNonNull(met);
  }

  boolean holds(Variable variable) {
    return variables.contains(variable);
  }

  /** Whether a variable that it holds is a field, and not the subject or taken apart. */
  boolean isField(Variable variable) {
    return shapes.get(variables.indexOf(variable)) instanceof Leaf;
  }

  /** The field that is a variable's whole value. */
  int indexOf(Variable variable) {
    return ((Leaf) shapes.get(variables.indexOf(variable))).index();
  }
}

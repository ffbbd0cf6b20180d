package inetc.functional.translation;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.Variable;
import inetc.functional.lowering.Code;
import inetc.functional.lowering.Formula;
import inetc.functional.lowering.Subroutine;
import inetc.system.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of the variables in one use of some code. */
final class Environment {
  /** What agents are named after. */
  final Subroutine.Origin origin;

  /** How many calls have been written out in place around this code. */
  final int depth;

  private final Map<Variable, Known> values = new HashMap<>();

  Environment(Subroutine.Origin origin, int depth) {
    this.origin = origin;
    this.depth = depth;
  }

  Environment copy() {
    Environment copy = new Environment(origin, depth);
    copy.values.putAll(values);
    return copy;
  }

  Known get(Variable variable) {
    Known value = requireNonNull(values.get(variable), variable::name);
    return value instanceof Known.Deferred deferred && deferred.written != null
        ? deferred.written
        : value;
  }

  void put(Variable variable, Known value) {
    if (value.hint == null) {
      value.hint = variable.name();
    }
    values.put(variable, value);
  }

  void putAll(List<Variable> variables, List<? extends Known> all) {
    for (int i = 0; i < all.size(); i++) {
      put(variables.get(i), all.get(i));
    }
  }

  /** The operands that have yet to be met as an agent of their type. */
  List<Known> awaited(Formula formula) {
    return missing(formula).mapToObj(i -> get(formula.operands().get(i))).toList();
  }

  /** The indices of those. */
  IntStream missing(Formula formula) {
    return IntStream.range(0, formula.operands().size())
        .filter(
            i ->
                !(get(formula.operands().get(i)) instanceof Known.Atom atom
                    && atom.type == formula.types().get(i)));
  }

  Expression fill(Formula formula) {
    return formula.with(operand -> ((Known.Atom) get(operand)).expression);
  }

  /** Skips the start of some code as far as it only renames values, or asks what is known. */
  Code settle(Code code) {
    Code rest = code;
    for (Code next = step(rest); next != null; next = step(rest)) {
      rest = next;
    }
    return rest;
  }

  private @Nullable Code step(Code code) {
    if (code instanceof Code.Let let) {
      Variable source = let.value() instanceof Code.Use use ? use.variable() : null;
      if (let.value() instanceof Code.Force force && isKnown(force.variable())) {
        source = force.variable();
      }
      if (source != null) {
        put(let.variable(), get(source));
        return let.body();
      }
    } else if (code instanceof Code.Switch choice && isKnown(choice.subject())) {
      return choose(get(choice.subject()), choice.arms(), choice.otherwise());
    } else if (code instanceof Code.Unpack unpack && isKnown(unpack.subject())) {
      return choose(get(unpack.subject()), List.of(unpack.arm()), unpack.failure());
    }
    return null;
  }

  private boolean isKnown(Variable variable) {
    return get(variable) instanceof Known.Atom || get(variable) instanceof Known.Parts;
  }

  private @Nullable Code choose(Known subject, List<Code.Arm> arms, @Nullable Code otherwise) {
    for (Code.Arm arm : arms) {
      if (subject instanceof Known.Parts parts && parts.tag.equals(arm.tag())) {
        putAll(arm.fields(), parts.fields);
        return arm.body();
      } else if (subject instanceof Known.Atom atom && arm.tag().equals(atom.type.tag())) {
        return arm.body();
      }
    }
    return otherwise;
  }
}

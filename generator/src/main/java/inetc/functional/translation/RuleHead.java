package inetc.functional.translation;

import inetc.functional.core.Scalar;
import inetc.functional.lowering.Strategy;
import inetc.notation.inet.NameStyle;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The active pair of a rule that is being written: its names, and the values that it brings. */
final class RuleHead {
  private final Assembly assembly;
  private final Strategy strategy;
  private final UniqueNames names = new UniqueNames();
  private final Map<Known.Port, Term> ports = new LinkedHashMap<>();
  private final List<Rule.Partner> sides = new ArrayList<>();
  private final List<String> results = new ArrayList<>();

  /** An attribute of an agent or, without a type, a port; and what to call it. */
  record Field(String hint, @Nullable Scalar type) {
    /** An integer attribute, or a port. */
    Field(String hint, boolean attribute) {
      this(hint, attribute ? Scalar.INT : null);
    }

    boolean attribute() {
      return type != null;
    }
  }

  RuleHead(Assembly assembly, Strategy strategy) {
    this.assembly = assembly;
    this.strategy = strategy;
  }

  /** Adds the left agent, whose first ports take the results. Returns the rest of its fields. */
  List<Known> left(String agent, int resultCount, List<Field> fields) {
    for (int i = 0; i < resultCount; i++) {
      results.add(names.claim("r"));
    }
    return side(agent, results, fields);
  }

  List<Known> right(String agent, List<Field> fields) {
    return side(agent, List.of(), fields);
  }

  /** Makes this a rule for any agent, and returns that agent. */
  Known any() {
    sides.add(new Rule.Any(null));
    Known.Port whole = new Known.Port(true);
    ports.put(whole, new Term.Any(null, assembly.at));
    return whole;
  }

  private List<Known> side(String agent, List<String> first, List<Field> fields) {
    List<Name> attributeNames = new ArrayList<>();
    List<Name> portNames = new ArrayList<>(first.stream().map(assembly::name).toList());
    List<Known> values = new ArrayList<>();
    for (Field field : fields) {
      String name = names.claim(NameStyle.wire(field.hint()));
      (field.attribute() ? attributeNames : portNames).add(assembly.name(name));
      Known value;
      if (field.type() != null) {
        value = new Known.Atom(field.type(), new Expression.Variable(name, assembly.at));
      } else {
        Known.Port port = new Known.Port(false);
        ports.put(port, new Term.Wire(name, assembly.at));
        value = port;
      }
      value.hint = field.hint();
      values.add(value);
    }
    sides.add(new Pattern(assembly.name(agent), attributeNames, portNames));
    return values;
  }

  Draft newDraft() {
    return new Draft(names.copy(), ports, strategy, assembly.at);
  }

  /** The branch that a draft is, given a term for each result. */
  Branch branch(@Nullable Expression guard, Draft draft, List<Term> terms) {
    Map<String, Term> connected = new LinkedHashMap<>();
    terms.forEach(term -> connected.put(results.get(connected.size()), term));
    return draft.finish().branch(guard, connected);
  }

  Branch failure(@Nullable Expression guard, Expression message) {
    return new Branch(guard, List.of(), List.of(), message, assembly.at);
  }

  void add(List<Branch> branches) {
    assembly.add(new Rule((Pattern) sides.get(0), sides.get(1), branches));
  }

  /** Adds a rule with one branch and one result. */
  void add(Function<Draft, Term> result) {
    Draft draft = newDraft();
    add(List.of(branch(null, draft, List.of(result.apply(draft)))));
  }
}

package inetc.notation.inet;

import inetc.system.Branch;
import inetc.system.Constants;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Clause} taken apart: what it demands at each path, and what it calls the rest. */
final class Row {
  final Clause clause;
  final Map<String, Head> agents = new LinkedHashMap<>();
  final Map<String, Expression.Literal> literals = new LinkedHashMap<>();
  final Map<String, Name> names = new LinkedHashMap<>();

  Row(Clause clause) {
    this.clause = clause;
    Set<String> seen = new HashSet<>();
    clause
        .parts()
        .forEach(
            (path, part) -> {
              if (part instanceof Head head && head.isAgent()) {
                agents.put(path, head);
              } else if (part instanceof Expression.Literal literal) {
                literals.put(path, literal);
              } else if (part instanceof Expression.Variable variable) {
                names.put(path, new Name(variable.name(), variable.at()));
              } else {
                names.put(path, ((Head) part).name());
              }
            });
    for (Name name : names.values()) {
      if (!seen.add(name.text())) {
        throw name.at().reject("the name '" + name.text() + "' is given twice");
      }
    }
  }

  /** The agents by name, and the values of the literals. */
  Map<String, Object> demands() {
    Map<String, Object> demands = new HashMap<>();
    agents.forEach((path, head) -> demands.put(path, head.name().text()));
    literals.forEach((path, literal) -> demands.put(path, literal.value()));
    return demands;
  }

  /** Whether it may apply where these agents and values are at their paths. */
  boolean allows(Map<String, Object> facts) {
    Map<String, Object> demands = demands();
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, Object> fact : facts.entrySet()) {
      Name name = names.get(fact.getKey());
      if (!demands.getOrDefault(fact.getKey(), fact.getValue()).equals(fact.getValue())) {
        return false;
      } else if (name != null && fact.getKey().contains("#")) {
        values.put(name.text(), fact.getValue());
      }
    }
    Constants constants = new Constants(values);
    return clause.branches().stream()
        .anyMatch(b -> b.guard() == null || !Objects.equals(constants.valueOf(b.guard()), false));
  }

  /** The names that its branches introduce. */
  Set<String> locals() {
    Set<String> locals = new HashSet<>();
    clause.branches().forEach(branch -> locals.addAll(branch.names()));
    names.values().forEach(name -> locals.remove(name.text()));
    return locals;
  }

  /** Its branches, with these names for the paths, and this term for a bare {@code any}. */
  List<Branch> branches(Function<String, String> nameOfPath, @Nullable String any) {
    Map<String, String> renaming = new HashMap<>();
    names.forEach((path, name) -> renaming.put(name.text(), nameOfPath.apply(path)));
    Rewriting rewriting = new Rewriting(renaming, any);
    return clause.branches().stream().map(rewriting::branch).toList();
  }

  private record Rewriting(Map<String, String> renaming, @Nullable String any) {
    Branch branch(Branch branch) {
      return new Branch(
          branch.guard() == null ? null : expression(branch.guard()),
          branch.lets().stream()
              .map(let -> new Let(name(let.name()), expression(let.value())))
              .toList(),
          branch.equations().stream()
              .map(e -> new Equation(term(e.left()), term(e.right())))
              .toList(),
          branch.failure() == null ? null : expression(branch.failure()),
          branch.at());
    }

    private Name name(Name name) {
      return new Name(renaming.getOrDefault(name.text(), name.text()), name.at());
    }

    private Term term(Term term) {
      if (term instanceof Term.Wire wire) {
        return new Term.Wire(renaming.getOrDefault(wire.name(), wire.name()), wire.at());
      } else if (term instanceof Term.Node node) {
        List<Term> ports = node.ports().stream().map(this::term).toList();
        return new Term.Node(node.name(), expressions(node.attributes()), ports, node.at());
      }
      return any != null && term instanceof Term.Any whole && whole.ports() == null
          ? new Term.Wire(any, term.at())
          : term;
    }

    private List<Expression> expressions(List<Expression> all) {
      return all.stream().map(this::expression).toList();
    }

    private Expression expression(Expression expression) {
      if (expression instanceof Expression.Variable v) {
        return new Expression.Variable(renaming.getOrDefault(v.name(), v.name()), v.at());
      } else if (expression instanceof Expression.Operation call) {
        return new Expression.Operation(call.operator(), expressions(call.operands()), call.at());
      } else if (expression instanceof Expression.Construction tree) {
        return new Expression.Construction(tree.form(), expressions(tree.fields()), tree.at());
      } else if (expression instanceof Expression.Match match) {
        return new Expression.Match(
            (Expression.Variable) expression(match.subject()), match.pattern(), match.at());
      }
      return expression;
    }
  }
}

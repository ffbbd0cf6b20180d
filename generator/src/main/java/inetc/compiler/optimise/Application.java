package inetc.compiler.optimise;

import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites one branch of a rule so that it can stand for a pair in a branch of another. */
final class Application {
  private static final int MAX_EXPANDED = 30;

  private final Branch host;
  private final UniqueNames names = new UniqueNames();
  private final Substitution substitution = new Substitution();
  private final List<Let> lets = new ArrayList<>();

  Application(Rule hostRule, Branch host) {
    this.host = host;
    Stream<Name> fields = hostRule.patterns().stream().flatMap(p -> p.fields().stream());
    Stream.concat(fields.map(Name::text), host.names().stream()).distinct().forEach(names::claim);
  }

  /** Null if its guard cannot be tested together with the host's. */
  @Nullable Branch of(Rule rule, Branch branch, Term.Node left, Term.Node right) {
    Set<String> bound = new HashSet<>();
    rule.patterns().forEach(pattern -> pattern.ports().forEach(name -> bound.add(name.text())));
    bind(rule.left(), left);
    if (rule.right() instanceof Pattern pattern) {
      bind(pattern, right);
    } else {
      substitution.any(right);
    }
    Expression guard = branch.guard() == null ? null : expand(substitution.apply(branch.guard()));
    if (branch.guard() != null
        && (guard == null
            || !guard.isRepeatable()
            || (host.guard() != null && !host.guard().isRepeatable()))) {
      return null;
    }
    for (Let let : branch.lets()) {
      define(let.name(), substitution.apply(let.value()));
    }
    for (Term term : branch.equations().stream().flatMap(Equation::subterms).toList()) {
      if (term instanceof Term.Wire wire && bound.add(wire.name())) {
        substitution.wire(wire.name(), new Term.Wire(names.claim(wire.name()), wire.at()));
      }
    }
    return new Branch(
        guard,
        lets,
        branch.equations().stream().map(substitution::apply).toList(),
        branch.failure() == null ? null : substitution.apply(branch.failure()),
        List.of(rule.origin()),
        branch.at());
  }

  private void bind(Pattern pattern, Term.Node agent) {
    for (int i = 0; i < agent.attributes().size(); i++) {
      define(pattern.attributes().get(i), agent.attributes().get(i));
    }
    for (int i = 0; i < agent.ports().size(); i++) {
      substitution.wire(pattern.ports().get(i).text(), agent.ports().get(i));
    }
  }

  /**
   * A computed value gets a name, so that it is computed once, and fails even if it is not used.
   */
  private void define(Name name, Expression value) {
    if (value instanceof Expression.Variable || value instanceof Expression.Literal) {
      substitution.variable(name.text(), value);
      return;
    }
    Name fresh = new Name(names.claim(name.text()), name.at());
    lets.add(new Let(fresh, value));
    substitution.variable(name.text(), new Expression.Variable(fresh.text(), name.at()));
  }

  /** A guard comes before the named values, so they are written out in it; null if too large. */
  private @Nullable Expression expand(Expression guard) {
    List<Let> all = Stream.concat(host.lets().stream(), lets.stream()).toList();
    Expression expanded = guard;
    for (int i = all.size() - 1; i >= 0; i--) {
      expanded =
          new Substitution().variable(all.get(i).name().text(), all.get(i).value()).apply(expanded);
      if (expanded.parts().size() > MAX_EXPANDED) {
        return null;
      }
    }
    return expanded;
  }
}

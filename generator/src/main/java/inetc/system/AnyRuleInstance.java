package inetc.system;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes out a rule for {@code any} as the ordinary rule it stands for. */
public final class AnyRuleInstance {
  /** The bundle of a bare {@code any}, which has no name in the rule. */
  private static final String WHOLE = "x";

  private final Rule rule;

  /** Null for all the agents without ports, which can be passed whole and used many times. */
  private final @Nullable AgentType agent;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, List<String>> bundles = new HashMap<>();
  private final List<String> attributes = new ArrayList<>();

  private AnyRuleInstance(Rule rule, @Nullable AgentType agent) {
    this.rule = rule;
    this.agent = agent;
    rule.left().fields().forEach(name -> taken.add(name.text()));
    rule.branches().forEach(branch -> taken.addAll(branch.names()));
    if (agent != null) {
      agent.attributes().forEach(attribute -> attributes.add(fresh(attribute.name().text())));
    }
  }

  /** The rule for one agent. */
  public static Rule of(Rule rule, Name bundle, AgentType agent) {
    AnyRuleInstance instance = new AnyRuleInstance(rule, agent);
    return instance.against(instance.pattern(agent, bundle.text()));
  }

  /** For a rule that keeps its partner whole: the rule for one agent, with that on the left. */
  public static Rule mirrored(Rule rule, AgentType agent) {
    AnyRuleInstance instance = new AnyRuleInstance(rule, agent);
    Pattern left = instance.pattern(agent, WHOLE);
    return new Rule(left, rule.left(), instance.against(left).branches(), rule.origin());
  }

  private Pattern pattern(AgentType of, String bundle) {
    Position at = rule.left().head().at();
    return new Pattern(
        of.name(),
        attributes.stream().map(name -> new Name(name, at)).toList(),
        wires(bundle).stream().map(name -> new Name(name, at)).toList());
  }

  /** The one rule that serves every agent without ports. */
  public static Rule portless(Rule rule) {
    return new AnyRuleInstance(rule, null).against(new Rule.Any(null));
  }

  private Rule against(Rule.Partner partner) {
    return new Rule(
        rule.left(), partner, rule.branches().stream().map(this::branch).toList(), rule.origin());
  }

  private Branch branch(Branch branch) {
    List<Equation> equations = new ArrayList<>();
    for (Equation equation : branch.equations()) {
      int copies = equation.subterms().anyMatch(Term.Bundle.class::isInstance) ? arity() : 1;
      for (int port = 0; port < copies; port++) {
        equations.add(new Equation(term(equation.left(), port), term(equation.right(), port)));
      }
    }
    return branch.withEquations(equations);
  }

  private Term term(Term term, int port) {
    Position at = term.at();
    if (term instanceof Term.Bundle bundle) {
      return new Term.Wire(wires(bundle.name()).get(port), at);
    } else if (term instanceof Term.Node node) {
      List<Term> ports = node.ports().stream().map(inner -> term(inner, port)).toList();
      return new Term.Node(node.name(), node.attributes(), ports, at);
    } else if (term instanceof Term.Any any) {
      return agent == null
          ? new Term.Any(null, at)
          : new Term.Node(
              agent.name().text(),
              attributes.stream().<Expression>map(a -> new Expression.Variable(a, at)).toList(),
              wires(any.ports() == null ? WHOLE : any.ports().name()).stream()
                  .<Term>map(w -> new Term.Wire(w, at))
                  .toList(),
              at);
    }
    return term;
  }

  private int arity() {
    return agent == null ? 0 : agent.ports().size();
  }

  private List<String> wires(String bundle) {
    return bundles.computeIfAbsent(
        bundle, name -> IntStream.rangeClosed(1, arity()).mapToObj(i -> fresh(name + i)).toList());
  }

  private String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "'";
    }
    return name;
  }
}

package inetc.notation.inpla;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Script;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Settles which rule applies where both agents have one for any partner, as {@code Eraser} and
 * {@code Dup} do. In Inpla that of the left side of the connection does. A net has no sides, so an
 * agent with a wildcard comes first where it is written on the left, and is elsewhere a twin that
 * comes last.
 */
final class Wildcards {
  private static final Set<String> BUILT_IN = Set.of("Eraser", "Dup", AgentRoster.UNUSED);

  private final Context context;
  private final Map<String, Rule> wildcards = new LinkedHashMap<>();
  private final List<Rule> named = new ArrayList<>();
  private final Map<String, AgentType> twins = new LinkedHashMap<>();

  Wildcards(List<Rule> rules, Context context) {
    this.context = context;
    for (Rule rule : rules) {
      if (rule.right() instanceof Pattern) {
        named.add(rule);
      } else if (!BUILT_IN.contains(head(rule)) && !AgentRoster.isData(head(rule))) {
        wildcards.put(head(rule), rule);
      }
    }
  }

  private static String head(Rule rule) {
    return rule.left().head().text();
  }

  /** The declaration with twins in it. */
  Declaration settle(Declaration declaration) {
    if (wildcards.isEmpty()) {
      return declaration;
    } else if (declaration instanceof Rule rule) {
      return rule.withBranches(
          rule.branches().stream()
              .map(branch -> branch.withEquations(settle(branch.equations(), new HashMap<>())))
              .toList());
    } else if (declaration instanceof Script script) {
      Map<String, Term.Node> waiting = new HashMap<>();
      List<Script.Step> steps = new ArrayList<>();
      for (Script.Step step : script.steps()) {
        if (step instanceof Script.Free free) {
          waiting.keySet().removeIf(name -> frees(free, name));
        }
        steps.add(
            step instanceof Script.Connect net
                ? new Script.Connect(net.lets(), settle(net.equations(), waiting), net.at())
                : step);
      }
      return new Script(steps, script.at());
    }
    return declaration;
  }

  private static boolean frees(Script.Free free, String name) {
    return free.ports().isEmpty() || free.ports().stream().anyMatch(p -> p.text().equals(name));
  }

  /** {@code waiting} has the agents that earlier connections have left at names. */
  private List<Equation> settle(List<Equation> equations, Map<String, Term.Node> waiting) {
    List<Equation> settled = new ArrayList<>();
    for (Equation equation : equations) {
      Term left = follow(equation.left(), waiting);
      Term right = follow(equation.right(), waiting);
      if (left instanceof Term.Node a && right instanceof Term.Node b) {
        warnOfRivals(a.name(), b.name(), equation.left().at());
      } else if (left instanceof Term.Wire wire && right instanceof Term.Node agent) {
        waiting.put(wire.name(), agent);
      } else if (right instanceof Term.Wire wire && left instanceof Term.Node agent) {
        waiting.put(wire.name(), agent);
      }
      settled.add(new Equation(term(equation.left(), true), term(equation.right(), false)));
    }
    return settled;
  }

  private static Term follow(Term term, Map<String, Term.Node> waiting) {
    Term agent = term instanceof Term.Wire wire ? waiting.remove(wire.name()) : null;
    return agent == null ? term : agent;
  }

  private void warnOfRivals(String a, String b, Position at) {
    if (wildcards.containsKey(a) && wildcards.containsKey(b) && !hasRule(a, b)) {
      context.warn(
          at,
          "'%s' and '%s' both have a rule for any agent, so the result depends on which side is which; give the pair a rule of its own"
              .formatted(context.agents().spelling(a), context.agents().spelling(b)));
    }
  }

  private boolean hasRule(String a, String b) {
    return named.stream()
        .map(Rule::origin)
        .anyMatch(pair -> pair.equals(new Rule.Origin(a, b)) || pair.equals(new Rule.Origin(b, a)));
  }

  private Term term(Term term, boolean onTheLeft) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> ports = new ArrayList<>();
    for (Term port : node.ports()) {
      ports.add(term(port, false));
    }
    Rule wildcard = onTheLeft ? null : wildcards.get(node.name());
    String name =
        wildcard == null
            ? node.name()
            : twins
                .computeIfAbsent(node.name(), unseen -> context.agents().twin(wildcard.left()))
                .name()
                .text();
    return new Term.Node(name, node.attributes(), ports, node.at());
  }

  /** The rules by which twins turn into what they stand for. They come after all others. */
  List<Rule> twinRules(List<Rule> all) {
    Map<String, Pattern> general = new LinkedHashMap<>();
    all.stream()
        .filter(rule -> rule.right() instanceof Rule.Any)
        .forEach(rule -> general.put(head(rule), rule.left()));
    List<Rule> rules = new ArrayList<>();
    twins.forEach(
        (original, twin) -> {
          Position at = twin.name().at();
          List<Name> ports = AgentRoster.numbered("x", twin.ports().size(), at);
          Pattern own = new Pattern(twin.name(), List.of(), ports);
          Term agent = new Term.Node(original, List.of(), AgentRoster.wires(ports), at);
          // A rule for the pair comes before the other agent's wildcard.
          general.forEach(
              (other, pattern) -> {
                if (hasRule(original, other) && pattern.attributes().isEmpty()) {
                  List<Name> others = AgentRoster.numbered("y", pattern.ports().size(), at);
                  Term partner = new Term.Node(other, List.of(), AgentRoster.wires(others), at);
                  rules.add(
                      forward(own, new Pattern(pattern.head(), List.of(), others), agent, partner));
                }
              });
          rules.add(forward(own, new Rule.Any(null), agent, new Term.Any(null, at)));
        });
    return rules;
  }

  private static Rule forward(Pattern own, Rule.Partner other, Term agent, Term partner) {
    return new Rule(
        own, other, List.of(Branch.of(List.of(new Equation(agent, partner)), agent.at())));
  }

  /** Whether the rule is one of the program's wildcards, which come before built-in rules. */
  boolean comesFirst(Declaration declaration) {
    return declaration instanceof Rule rule
        && rule.right() instanceof Rule.Any
        && wildcards.containsKey(head(rule));
  }
}

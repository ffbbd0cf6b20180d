package inetc.generated.oracle;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** An interaction system whose rules are wired at random, with no regard for polarity or sense. */
public final class RandomSystem implements DirectNet.Rules {
  /** A kind of agent, which may carry one integer. */
  public record Symbol(String name, int arity, boolean valued) {}

  /** An agent whose integer, if it has one, is {@code offset} more than its rule's. */
  public record Instance(Symbol symbol, int offset) {}

  /** Ends are numbered: the outer wires, then each agent's principal and other ports. */
  public record Wiring(List<Instance> agents, List<Integer> partners) {}

  /** What a pair becomes. */
  public sealed interface Rule {}

  /** Chooses by the sum of the pair's integers, and passes it on modulo 5. */
  record Rewrite(Wiring even, Wiring odd) implements Rule {}

  /** The eraser's or the duplicator's rule for any agent. */
  record Commutation() implements Rule {}

  private static final Symbol ERASE = new Symbol("Erase", 0, false);
  private static final Symbol DUP = new Symbol("Dup", 2, false);

  private final Random random;
  private final List<Symbol> symbols = new ArrayList<>(List.of(ERASE, DUP));
  private final Map<List<Symbol>, Rule> rules = new LinkedHashMap<>();

  public RandomSystem(Random random) {
    this.random = random;
    for (int i = 0; i < 4; i++) {
      symbols.add(new Symbol("A" + i, random.nextInt(4), random.nextBoolean()));
    }
    for (int i = 0; i < symbols.size(); i++) {
      for (Symbol b : symbols.subList(i, symbols.size())) {
        addRule(symbols.get(i), b);
      }
    }
  }

  private void addRule(Symbol a, Symbol b) {
    int outer = a.arity() + b.arity();
    if ((a.equals(ERASE) || a.equals(DUP)) && random.nextInt(4) > 0) {
      rules.put(List.of(a, b), new Commutation());
    } else if (a.equals(b)) {
      // The rule for two equal agents must not depend on which is which.
      List<Integer> crosswise =
          IntStream.range(0, outer).mapToObj(i -> (i + a.arity()) % outer).toList();
      Wiring annihilate = new Wiring(List.of(), crosswise);
      rules.put(List.of(a, b), new Rewrite(annihilate, annihilate));
    } else {
      Rule rule = new Rewrite(wiring(outer, 4), wiring(outer, 2));
      rules.put(random.nextInt(4) > 0 ? List.of(a, b) : List.of(b, a), rule);
    }
  }

  /** A net with one free wire. */
  public Wiring newNet() {
    return wiring(1, 8);
  }

  private Wiring wiring(int outer, int maxAgents) {
    while (true) {
      List<Instance> agents = new ArrayList<>();
      List<Integer> principal = new ArrayList<>();
      List<Integer> others = new ArrayList<>(IntStream.range(0, outer).boxed().toList());
      for (int n = random.nextInt(maxAgents + 1); n > 0; n--) {
        Symbol symbol = symbols.get(random.nextInt(symbols.size()));
        agents.add(new Instance(symbol, random.nextInt(2)));
        for (int port = 0; port <= symbol.arity(); port++) {
          int end = principal.size() + others.size();
          (port == 0 && random.nextInt(3) == 0 ? principal : others).add(end);
        }
      }
      // Ends are paired off in order, so the principal ports that were set apart meet each other.
      Collections.shuffle(others, random);
      principal.addAll(others);
      if (principal.size() % 2 == 0) {
        return new Wiring(agents, pairOff(principal));
      }
    }
  }

  private static List<Integer> pairOff(List<Integer> ends) {
    List<Integer> partners = new ArrayList<>(ends);
    for (int i = 0; i < ends.size(); i++) {
      partners.set(ends.get(i), ends.get(i ^ 1));
    }
    return partners;
  }

  /** Each port of one agent gets a copy of the other, and every two copies are joined. */
  static Wiring commute(Symbol a, Symbol b) {
    List<Instance> agents = new ArrayList<>(Collections.nCopies(a.arity(), new Instance(b, 0)));
    agents.addAll(Collections.nCopies(b.arity(), new Instance(a, 0)));
    int firstB = a.arity() + b.arity();
    int firstA = firstB + a.arity() * (b.arity() + 1);
    List<Integer> ends = new ArrayList<>();
    for (int j = 0; j < b.arity(); j++) {
      ends.addAll(List.of(a.arity() + j, firstA + j * (a.arity() + 1)));
    }
    for (int i = 0; i < a.arity(); i++) {
      int copy = firstB + i * (b.arity() + 1);
      ends.addAll(List.of(i, copy));
      for (int j = 0; j < b.arity(); j++) {
        ends.addAll(List.of(copy + 1 + j, firstA + j * (a.arity() + 1) + 1 + i));
      }
    }
    return new Wiring(agents, pairOff(ends));
  }

  List<Symbol> symbols() {
    return symbols;
  }

  @Override
  public Rule rule(Symbol left, Symbol right) {
    return rules.get(List.of(left, right));
  }

  /** The agents and rules as {@code .inet} declarations. */
  public String declarations() {
    StringBuilder text = new StringBuilder();
    for (Symbol symbol : symbols) {
      text.append("agent ").append(term(symbol, "v: int", wires(0, symbol.arity()))).append(";\n");
    }
    text.append("rule Erase >< any(x...) => Erase ~ x...;\n");
    text.append("rule Dup(a, b) >< any(x...) => ");
    text.append("a ~ any(y...), b ~ any(z...), Dup(y..., z...) ~ x...;\n");
    rules.forEach(
        (pair, rule) -> {
          if (rule instanceof Rewrite rewrite) {
            text.append(rule(pair.get(0), pair.get(1), rewrite));
          }
        });
    return text.toString();
  }

  private static String rule(Symbol a, Symbol b, Rewrite rewrite) {
    int outer = a.arity() + b.arity();
    String sum = "(" + (a.valued() ? "i" : "0") + " + " + (b.valued() ? "j" : "0") + ")";
    return "rule %s >< %s\n | %s %% 2 == 0 => %s\n | else => %s;\n"
        .formatted(
            term(a, "i", wires(0, a.arity())),
            term(b, "j", wires(a.arity(), outer)),
            sum,
            equations(rewrite.even(), outer, sum + " % 5"),
            equations(rewrite.odd(), outer, sum + " % 5"));
  }

  /** Wire {@code p0} is the first end, and so on; each agent and each edge is an equation. */
  public static String equations(Wiring wiring, int outer, String value) {
    List<String> equations = new ArrayList<>();
    int end = outer;
    for (Instance agent : wiring.agents()) {
      int next = end + 1 + agent.symbol().arity();
      String attribute = value + " + " + agent.offset();
      equations.add("p" + end + " ~ " + term(agent.symbol(), attribute, wires(end + 1, next)));
      end = next;
    }
    for (int i = 0; i < end; i++) {
      if (i < wiring.partners().get(i)) {
        equations.add("p" + i + " ~ p" + wiring.partners().get(i));
      }
    }
    Collections.shuffle(equations, new Random(wiring.partners().hashCode()));
    return String.join(", ", equations);
  }

  private static String wires(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> "p" + i).collect(joining(", "));
  }

  private static String term(Symbol symbol, String attribute, String ports) {
    return symbol.name()
        + (symbol.valued() ? "{" + attribute + "}" : "")
        + (ports.isEmpty() ? "" : "(" + ports + ")");
  }

  @Override
  public String toString() {
    return declarations();
  }
}

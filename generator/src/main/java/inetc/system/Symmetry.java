package inetc.system;

import inetc.source.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules between two agents of one kind whose result depends on which is the left one. It
 * tries attributes near the rule's literals, and so warns only where it has an example.
 */
public final class Symmetry {
  private static final int TRIALS = 200;

  /** Larger right-hand sides are not compared. */
  private static final int MAX_TERMS = 2000;

  private final Rule rule;
  private final Pattern right;

  private Symmetry(Rule rule, Pattern right) {
    this.rule = rule;
    this.right = right;
  }

  /** The rule need not have been checked. */
  public static Optional<Diagnostic> warning(Rule rule) {
    Pattern left = rule.left();
    if (!(rule.right() instanceof Pattern right)
        || !left.head().text().equals(right.head().text())
        || left.ports().size() != right.ports().size()
        || left.attributes().size() != right.attributes().size()
        || rule.subterms().count() > MAX_TERMS
        || !new Symmetry(rule, right).isBroken()) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning(
            left.head().at(),
            "this rule for two '%s' agents is not symmetric, so the result depends on which side is which"
                .formatted(left.head().text())));
  }

  private boolean isBroken() {
    List<Long> samples = samples();
    int count = right.attributes().size();
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < (count == 0 ? 1 : TRIALS); trial++) {
      List<Long> a = draw(count, samples, random);
      List<Long> b = draw(count, samples, random);
      Result one = result(rule.left(), a, right, b);
      Result other = result(right, a, rule.left(), b);
      if (one != null && other != null && !one.describe().equals(other.describe())) {
        return true;
      }
    }
    return false;
  }

  private List<Long> samples() {
    Set<Long> samples = new TreeSet<>(List.of(0L, 1L, 2L, 3L));
    for (Branch branch : rule.branches()) {
      for (Expression part :
          branch.guard() == null ? List.<Expression>of() : branch.guard().parts()) {
        if (part instanceof Expression.Literal literal && literal.value() instanceof Long value) {
          samples.addAll(List.of(value - 1, value, value + 1));
        }
      }
    }
    return List.copyOf(samples);
  }

  private static List<Long> draw(int count, List<Long> samples, SplittableRandom random) {
    return random.ints(count, 0, samples.size()).mapToObj(samples::get).toList();
  }

  /** What the pair becomes if the first agent is taken for {@code first}; null if unknown. */
  private @Nullable Result result(Pattern first, List<Long> a, Pattern second, List<Long> b) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < a.size(); i++) {
      values.put(first.attributes().get(i).text(), a.get(i));
      values.put(second.attributes().get(i).text(), b.get(i));
    }
    Constants constants = new Constants(values);
    for (Branch branch : rule.branches()) {
      Object holds = branch.guard() == null ? true : constants.valueOf(branch.guard());
      if (!(holds instanceof Boolean taken) || (taken && branch.failure() != null)) {
        return null;
      } else if (taken) {
        for (Let let : branch.lets()) {
          values.compute(let.name().text(), (name, old) -> constants.valueOf(let.value()));
        }
        List<Name> ports = Stream.concat(first.ports().stream(), second.ports().stream()).toList();
        return new Result(ports, branch.equations(), constants);
      }
    }
    return null;
  }

  /** A right-hand side as a graph. Its first node is the pair, with the ports of both agents. */
  private static final class Result {
    private record End(int node, int port) {}

    private final Constants constants;
    private final List<String> labels = new ArrayList<>(List.of(""));
    private final List<Integer> sizes = new ArrayList<>();

    /** Joins ends and the names of wires. A name has two neighbours, and an end has one. */
    private final Map<Object, List<Object>> neighbours = new HashMap<>();

    Result(List<Name> ports, List<Equation> equations, Constants constants) {
      this.constants = constants;
      sizes.add(ports.size());
      for (int i = 0; i < ports.size(); i++) {
        join(new End(0, i), ports.get(i).text());
      }
      equations.forEach(equation -> join(add(equation.left()), add(equation.right())));
    }

    private Object add(Term term) {
      if (!(term instanceof Term.Node node)) {
        return term instanceof Term.Wire wire ? wire.name() : term;
      }
      int number = labels.size();
      labels.add(node.name() + node.attributes().stream().map(constants::valueOf).toList());
      sizes.add(1 + node.ports().size());
      for (int i = 0; i < node.ports().size(); i++) {
        join(new End(number, 1 + i), add(node.ports().get(i)));
      }
      return new End(number, 0);
    }

    private void join(Object a, Object b) {
      neighbours.computeIfAbsent(a, unseen -> new ArrayList<>()).add(b);
      neighbours.computeIfAbsent(b, unseen -> new ArrayList<>()).add(a);
    }

    private @Nullable End peer(End end) {
      Object from = end;
      Object at = neighbours.getOrDefault(end, List.of(end)).get(0);
      for (int steps = 0; steps < neighbours.size(); steps++) {
        List<Object> next = neighbours.getOrDefault(at, List.of());
        if (at instanceof End || next.size() != 2) {
          break;
        }
        Object onwards = next.get(next.get(0).equals(from) ? 1 : 0);
        from = at;
        at = onwards;
      }
      return at instanceof End found ? found : null;
    }

    /** The same for graphs whose parts that are connected to the pair's ports are alike. */
    List<String> describe() {
      List<Integer> order = new ArrayList<>(List.of(0));
      Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
      List<String> description = new ArrayList<>();
      for (int i = 0; i < order.size(); i++) {
        int node = order.get(i);
        description.add(labels.get(node));
        for (int port = 0; port < sizes.get(node); port++) {
          End peer = peer(new End(node, port));
          if (peer != null && numbers.putIfAbsent(peer.node, order.size()) == null) {
            order.add(peer.node);
          }
          description.add(peer == null ? "" : numbers.get(peer.node) + "." + peer.port);
        }
      }
      return description;
    }
  }
}

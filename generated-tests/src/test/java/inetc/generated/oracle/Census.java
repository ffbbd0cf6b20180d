package inetc.generated.oracle;

import inetc.notation.inet.InetReader;
import inetc.source.Source;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Let;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reduces a system's text breadth first, and keeps count of its agents. It knows as much of {@code
 * .inet} as {@code mlc} writes for a program that does not fail.
 */
public final class Census {
  /**
   * What one run came to.
   *
   * @param leftOver the agents that remain and are not in the result
   * @param widest the most pairs that were active at once, apart from copying, erasing and reading
   */
  public record Count(int leftOver, int widest) {}

  private static final Set<String> ADMINISTRATION =
      Set.of("Copy", "Erase", "Share", "Pass", "Skip", "Read", "Count");

  /** An agent, or a wire if it has no name. A Share turns into a wire when it fires. */
  private static final class Cell {
    String name;
    List<Object> attributes = List.of();
    List<Cell> ports = List.of();
    Cell target;

    Cell resolve() {
      Cell cell = this;
      while (cell.target != null) {
        cell = cell.target;
      }
      return cell;
    }
  }

  /** What the names in one right-hand side stand for. */
  private static final class Names {
    final Map<String, Cell> wires = new HashMap<>();
    final Map<String, Object> values = new HashMap<>();
    Cell any;
  }

  private final Map<List<String>, Rule> named = new HashMap<>();
  private final List<Rule> forAny = new ArrayList<>();
  private final Set<String> ambs = new HashSet<>();
  private List<List<Cell>> active = new ArrayList<>();
  private int agents;

  private Census(InteractionSystem system) {
    system.all(AgentType.class).stream()
        .filter(AgentType::amb)
        .forEach(a -> ambs.add(a.name().text()));
    for (Rule rule : system.all(Rule.class)) {
      if (rule.right() instanceof Pattern right) {
        named.put(List.of(rule.left().head().text(), right.head().text()), rule);
      } else {
        forAny.add(rule);
      }
    }
  }

  public static List<Count> of(String text) {
    InteractionSystem system = InetReader.read(new Source("census", text));
    Census census = new Census(system);
    // A main term that is also exported has a net of its own.
    Map<String, RootedNet> nets = new HashMap<>();
    system.all(NamedNet.class).forEach(net -> nets.put(net.name().text(), net.net()));
    return system.all(Run.class).stream()
        .map(Run::net)
        .map(
            net -> net.root() instanceof Term.Node root ? nets.getOrDefault(root.name(), net) : net)
        .map(census::run)
        .toList();
  }

  private Count run(RootedNet net) {
    agents = 0;
    Names names = new Names();
    build(net.lets(), net.equations(), names);
    Cell root = build(net.root(), names, 0);
    int widest = 0;
    while (!active.isEmpty()) {
      List<List<Cell>> round = active;
      active = new ArrayList<>();
      Predicate<Cell> administers = cell -> cell.name == null || ADMINISTRATION.contains(cell.name);
      widest =
          Math.max(
              widest, (int) round.stream().filter(p -> p.stream().noneMatch(administers)).count());
      round.forEach(pair -> interact(pair.get(0), pair.get(1)));
    }
    return new Count(agents - size(root), widest);
  }

  private static int size(Cell cell) {
    return 1 + cell.resolve().ports.stream().mapToInt(Census::size).sum();
  }

  private void link(Cell first, Cell second) {
    Cell a = first.resolve();
    Cell b = second.resolve();
    if (a.name != null && b.name != null) {
      active.add(List.of(a, b));
    } else if (a != b) {
      (a.name == null ? a : b).target = a.name == null ? b : a;
    }
  }

  private void interact(Cell a, Cell b) {
    if (a.name == null || b.name == null) {
      link(a, b);
      return;
    }
    Rule rule = named.getOrDefault(List.of(a.name, b.name), named.get(List.of(b.name, a.name)));
    if (rule == null) {
      List<String> pair = List.of(a.name, b.name);
      rule =
          forAny.stream()
              .filter(r -> pair.contains(r.left().head().text()))
              .findFirst()
              .orElseThrow();
    }
    boolean straight = rule.left().head().text().equals(a.name);
    Names names = new Names();
    consume(straight ? a : b, rule.left(), names);
    names.any = straight ? b : a;
    if (rule.right() instanceof Pattern right) {
      consume(names.any, right, names);
    } else if (rule.right() instanceof Rule.Any any && any.bundle() != null) {
      agents--;
      for (int i = 0; i < names.any.ports.size(); i++) {
        names.wires.put(any.bundle().text() + "." + i, names.any.ports.get(i));
      }
    }
    Branch taken =
        rule.branches().stream()
            .filter(branch -> branch.guard() == null || (Boolean) value(branch.guard(), names))
            .findFirst()
            .filter(branch -> branch.failure() == null)
            .orElseThrow();
    build(taken.lets(), taken.equations(), names);
  }

  private void consume(Cell cell, Pattern pattern, Names names) {
    agents--;
    for (int i = 0; i < cell.attributes.size(); i++) {
      names.values.put(pattern.attributes().get(i).text(), cell.attributes.get(i));
    }
    for (int i = 0; i < cell.ports.size(); i++) {
      names.wires.put(pattern.ports().get(i).text(), cell.ports.get(i));
    }
    if (ambs.contains(cell.name)) {
      cell.name = null;
    }
  }

  private void build(List<Let> lets, List<Equation> equations, Names names) {
    lets.forEach(let -> names.values.put(let.name().text(), value(let.value(), names)));
    for (Equation equation : equations) {
      boolean bundled = equation.subterms().anyMatch(Term.Bundle.class::isInstance);
      for (int i = 0; i < (bundled ? names.any.ports.size() : 1); i++) {
        link(build(equation.left(), names, i), build(equation.right(), names, i));
      }
    }
  }

  private Cell build(Term term, Names names, int index) {
    if (term instanceof Term.Wire wire) {
      return names.wires.computeIfAbsent(wire.name(), name -> new Cell());
    } else if (term instanceof Term.Bundle bundle) {
      return names.wires.computeIfAbsent(bundle.name() + "." + index, name -> new Cell());
    } else if (term instanceof Term.Any any && any.ports() == null) {
      return names.any;
    }
    agents++;
    Cell cell = new Cell();
    cell.ports = new ArrayList<>();
    if (term instanceof Term.Node node) {
      cell.name = node.name();
      cell.attributes = node.attributes().stream().map(a -> value(a, names)).toList();
      node.ports().forEach(port -> cell.ports.add(build(port, names, index)));
    } else {
      cell.name = names.any.name;
      cell.attributes = names.any.attributes;
      for (int i = 0; i < names.any.ports.size(); i++) {
        cell.ports.add(build(((Term.Any) term).ports(), names, i));
      }
    }
    if (ambs.contains(cell.name)) {
      link(cell.ports.set(0, cell), cell);
    }
    return cell;
  }

  private static Object value(Expression expression, Names names) {
    if (!(expression instanceof Expression.Operation operation)) {
      return expression instanceof Expression.Variable variable
          ? names.values.get(variable.name())
          : ((Expression.Literal) expression).value();
    }
    List<Object> operands = operation.operands().stream().map(e -> value(e, names)).toList();
    if (operation.operator().isFunction() || !(operands.get(0) instanceof Long)) {
      return Attributes.apply(operation.operator(), operands);
    }
    long a = (Long) operands.get(0);
    long b = (Long) operands.get(operands.size() - 1);
    return switch (operation.operator()) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case NEGATE -> -a;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      default -> throw new UnsupportedOperationException(operation.operator().symbol());
    };
  }
}

package inetc.generated.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Reduces a random system by rewriting an explicit graph, one active pair at a time. */
public final class DirectNet {
  /** What a run gives; {@code text} is empty for a vicious circle. */
  public record Result(Optional<String> text, int interactions) {}

  /** The rules of a system. */
  public interface Rules {
    /** Null if the rule is written with the agents the other way round. */
    RandomSystem.Rule rule(RandomSystem.Symbol left, RandomSystem.Symbol right);
  }

  private static final int MAX_INTERACTIONS = 300;

  private static final class Cell {
    final RandomSystem.Symbol symbol;
    final long value;
    final List<End> ports = new ArrayList<>();

    Cell(RandomSystem.Symbol symbol, long value) {
      this.symbol = symbol;
      this.value = value;
      for (int i = 0; i <= symbol.arity(); i++) {
        ports.add(new End(this));
      }
    }
  }

  private static final class End {
    final Cell cell;
    End peer;

    End(Cell cell) {
      this.cell = cell;
    }

    boolean isPrincipal() {
      return cell != null && cell.ports.get(0) == this;
    }
  }

  private final Rules system;
  private final Deque<End> active = new ArrayDeque<>();
  private final Map<End, String> wireNames = new HashMap<>();
  private int wireEnds;

  private DirectNet(Rules system) {
    this.system = system;
  }

  /** Empty if the net does not stop soon. */
  public static Optional<Result> run(Rules system, RandomSystem.Wiring net) {
    DirectNet graph = new DirectNet(system);
    End root = new End(null);
    End inside = new End(null);
    graph.connect(root, inside);
    graph.build(net, List.of(inside), 0);
    int interactions = 0;
    for (; !graph.active.isEmpty(); interactions++) {
      if (interactions == MAX_INTERACTIONS) {
        return Optional.empty();
      }
      End end = graph.active.remove();
      graph.interact(end.cell, end.peer.cell);
    }
    String text = graph.print(root);
    boolean closed = graph.wireEnds == graph.wireNames.size();
    return Optional.of(new Result(Optional.of(text).filter(unused -> closed), interactions));
  }

  private void interact(Cell a, Cell b) {
    RandomSystem.Rule rule = system.rule(a.symbol, b.symbol);
    if (rule == null) {
      interact(b, a);
      return;
    }
    List<End> outside = new ArrayList<>(a.ports.subList(1, a.ports.size()));
    outside.addAll(b.ports.subList(1, b.ports.size()));
    if (rule instanceof RandomSystem.Commutation) {
      build(RandomSystem.commute(a.symbol, b.symbol), outside, b.value);
    } else if (rule instanceof RandomSystem.Rewrite rewrite) {
      long sum = a.value + b.value;
      build(sum % 2 == 0 ? rewrite.even() : rewrite.odd(), outside, sum % 5);
    }
  }

  /** The ends in {@code outside} vanish: what they led to is joined to the new net. */
  private void build(RandomSystem.Wiring wiring, List<End> outside, long value) {
    List<End> ends = new ArrayList<>(outside);
    for (RandomSystem.Instance agent : wiring.agents()) {
      long carried = agent.symbol().valued() ? value + agent.offset() : 0;
      ends.addAll(new Cell(agent.symbol(), carried).ports);
    }
    for (int i = 0; i < ends.size(); i++) {
      int j = wiring.partners().get(i);
      if (i < j) {
        End a = i < outside.size() ? ends.get(i).peer : ends.get(i);
        connect(a, j < outside.size() ? ends.get(j).peer : ends.get(j));
      }
    }
  }

  private void connect(End a, End b) {
    a.peer = b;
    b.peer = a;
    if (a.isPrincipal() && b.isPrincipal()) {
      active.add(a);
    }
  }

  private String print(End from) {
    End to = from.peer;
    if (!to.isPrincipal()) {
      wireEnds++;
      if (!wireNames.containsKey(from)) {
        String name = "w" + (wireNames.size() / 2 + 1);
        wireNames.put(from, name);
        wireNames.put(to, name);
      }
      return wireNames.get(from);
    }
    StringJoiner ports = new StringJoiner(", ", "(", ")").setEmptyValue("");
    to.cell.ports.stream().skip(1).forEach(port -> ports.add(print(port)));
    return to.cell.symbol.name()
        + (to.cell.symbol.valued() ? "{" + to.cell.value + "}" : "")
        + ports;
  }
}

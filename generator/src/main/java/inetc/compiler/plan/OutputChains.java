package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lets a loop build lists at ports other than its result. {@code b ~ Cons(x, w)}, with {@code w}
 * handed to the next round, would cost a wire for each element; instead the next round fills the
 * cell itself. The lists are connected when the loop ends, and may change places on the way.
 */
final class OutputChains {
  /** A port of the next round that continues this round's parameter {@code from}. */
  private record Handover(int from, Step.@Nullable Link link, Value.@Nullable Make cell) {}

  private final List<Value> ownPorts = new ArrayList<>();

  private OutputChains(Routine routine, Kind owner) {
    for (Routine.Parameter parameter : routine.parameters().subList(0, owner.argumentCount())) {
      ownPorts.add(new Value.Argument(parameter.name()));
    }
  }

  static Procedure introduce(Procedure procedure) {
    Routine.Pair pair = procedure.routine().pair();
    return pair == null || !procedure.loops()
        ? procedure
        : new OutputChains(procedure.routine(), pair.left()).chain(procedure);
  }

  private Procedure chain(Procedure procedure) {
    List<Map<Integer, Handover>> rounds =
        procedure.blocks().stream().filter(b -> b.repeat() != null).map(this::handovers).toList();
    Set<Integer> outputs = new TreeSet<>();
    Set<Procedure.Field> gaps = new HashSet<>();
    for (Map<Integer, Handover> round : rounds) {
      round.forEach(
          (to, handover) -> {
            if (handover.cell != null) {
              outputs.addAll(List.of(to, handover.from));
              gaps.add(Procedure.Field.gapOf(handover.cell));
            }
          });
    }
    // Every round must hand on every list, if only as it is.
    boolean closed =
        rounds.stream()
            .allMatch(
                round ->
                    outputs.stream()
                        .map(round::get)
                        .allMatch(h -> h != null && outputs.contains(h.from)));
    if (gaps.size() != 1 || !closed) {
      return procedure;
    }
    return new Procedure(
        procedure.routine(),
        procedure.blocks().stream().map(this::rewrite).toList(),
        List.copyOf(outputs));
  }

  private Map<Integer, Handover> handovers(Procedure.Block block) {
    Map<Integer, Handover> handovers = new TreeMap<>();
    List<Value> next = requireNonNull(block.repeat()).operands();
    for (int to = 0; to < ownPorts.size(); to++) {
      Value port = next.get(to);
      if (ownPorts.contains(port)) {
        handovers.put(to, new Handover(ownPorts.indexOf(port), null, null));
      } else if (port instanceof Value.Local wire
          && block.steps().contains(new Step.Define(wire, new Value.NewWire()))) {
        for (Step step : block.steps()) {
          if (step instanceof Step.Link link
              && link.first() instanceof Value.Make cell
              && cell.operands().contains(wire)
              && ownPorts.contains(link.second())) {
            handovers.put(
                to, new Handover(ownPorts.indexOf(link.second()), link, cell.withGap(wire)));
          }
        }
      }
    }
    // A cell can have one gap only.
    List<Handover> all = List.copyOf(handovers.values());
    handovers
        .values()
        .removeIf(h -> all.stream().filter(other -> other.from == h.from).count() > 1);
    return handovers;
  }

  private Procedure.Block rewrite(Procedure.Block block) {
    Value.Reduction repeat = block.repeat();
    if (repeat == null) {
      return block;
    }
    List<Step> steps = new ArrayList<>(block.steps());
    List<Value> next = new ArrayList<>(repeat.operands());
    handovers(block)
        .forEach(
            (to, handover) -> {
              if (handover.cell != null) {
                steps.set(
                    steps.indexOf(handover.link), new Step.Append(handover.cell, handover.from));
                steps.remove(new Step.Define((Value.Local) next.get(to), new Value.NewWire()));
                next.set(to, ownPorts.get(handover.from));
              }
            });
    steps.set(steps.size() - 1, new Step.Repeat(repeat.withOperands(next)));
    return new Procedure.Block(block.branch(), steps);
  }
}

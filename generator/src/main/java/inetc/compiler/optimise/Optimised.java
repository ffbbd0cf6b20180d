package inetc.compiler.optimise;

import static java.util.stream.Collectors.toSet;

import inetc.system.AgentType;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Reachability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * A checked system, and one that prints the same results and counts the same interactions.
 *
 * @param written has the formats, and the rules under which interactions are counted
 * @param unboxed what the agents that were added stand for, by name
 * @param mayMeet false only for agents, by name, that never form a pair
 */
public record Optimised(
    InteractionSystem written,
    InteractionSystem system,
    Map<String, Unboxed> unboxed,
    BiPredicate<String, String> mayMeet) {
  /** Finding what meets takes time that grows faster than the square of this. */
  private static final int MAX_AGENTS = 400;

  /** And than the square of this, where a rule copies any agent. */
  private static final int MAX_PORTS = 4000;

  /** The system as it is. */
  public static Optimised not(InteractionSystem system) {
    return new Optimised(system, system, Map.of(), (a, b) -> true);
  }

  /** This as a part of a larger system, whose other part needs these agents. */
  public Optimised within(InteractionSystem whole, List<Constructor> agents) {
    Set<String> known =
        system.all(Constructor.class).stream().map(c -> c.name().text()).collect(toSet());
    List<Declaration> all = new ArrayList<>(system.declarations());
    agents.stream().filter(agent -> !known.contains(agent.name().text())).forEach(all::add);
    return new Optimised(whole, new InteractionSystem(all), unboxed, mayMeet);
  }

  public static Optimised of(InteractionSystem written) {
    if (written.all(Job.class).isEmpty()) {
      return not(written);
    }
    InteractionSystem reachable = Reachability.fromJobs(written, Set.of());
    List<AgentType> agents = reachable.all(AgentType.class);
    if (agents.size() > MAX_AGENTS
        || agents.stream().mapToInt(agent -> agent.ports().size()).sum() > MAX_PORTS) {
      return new Optimised(written, reachable, Map.of(), (a, b) -> true);
    }
    Meetings before = new Meetings(reachable);
    InteractionSystem live = DeadRules.drop(reachable, before, Set.of());
    Unboxing unboxing = new Unboxing(live, before, new Inliner(live)::simplify);
    InteractionSystem unboxed = unboxing.apply(live);
    Map<String, Unboxed> added = unboxing.added();

    Meetings after = new Meetings(unboxed);
    // An unboxed agent is printed with its boxes.
    Set<String> boxes =
        added.values().stream().flatMap(v -> v.boxes().values().stream()).collect(toSet());
    InteractionSystem system = Polarities.infer(DeadRules.drop(unboxed, after, boxes), after);
    return new Optimised(written, system, added, (a, b) -> after.partners(a).contains(b));
  }
}

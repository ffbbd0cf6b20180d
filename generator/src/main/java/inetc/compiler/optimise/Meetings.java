package inetc.compiler.optimise;

import static java.util.Objects.requireNonNull;

import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Equation;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds which agents can meet, erring on the side of more. For each port of each kind of agent it
 * collects what can arrive from outside and what the agent's rules can send out. It starts from the
 * runs, and takes in a rule once its pair can meet.
 */
final class Meetings {
  /** One end of a wire: the principal ports that can come out of it, and where those sent in go. */
  private record End(Flow emits, Flow receives) {
    End opposite() {
      return new End(receives, emits);
    }
  }

  private final RuleIndex rules;
  private final List<AgentType> agents;
  private final Flow.Solver solver = new Flow.Solver();

  /** By agent or net: the principal port or root, and then the others, as seen from outside. */
  private final Map<String, List<End>> ends = new HashMap<>();

  private final Flow results = solver.newFlow();
  private final Map<String, Set<String>> partners = new HashMap<>();

  Meetings(InteractionSystem system) {
    rules = new RuleIndex(system);
    agents = rules.agents();
    for (int i = 0; i < agents.size(); i++) {
      declare(agents.get(i)).get(0).emits.add(i);
    }
    system.all(NamedNet.class).forEach(this::declare);
    for (NamedNet net : system.all(NamedNet.class)) {
      Map<String, End> wires = new HashMap<>();
      bind(net.name(), net.ports(), wires);
      build(net.net(), ends(net.name().text()).get(0).opposite(), wires);
    }
    ArgumentFlows arguments =
        new ArgumentFlows(
            system,
            solver,
            agent -> ends(agent).get(0).emits,
            (agent, port) -> ends(agent).get(port + 1).receives);
    for (Job job : system.all(Job.class)) {
      for (Run run : job.runs()) {
        Map<String, End> wires = new HashMap<>();
        if (job instanceof Export export) {
          export
              .parameters()
              .forEach(
                  p ->
                      wires.put(
                          p.name().text(), new End(arguments.of(p.sort()), solver.newFlow())));
        }
        build(run.net(), new End(solver.newFlow(), results), wires);
      }
    }
    system.all(Script.class).forEach(this::build);
    do {
      solver.propagate();
    } while (meetAll());
  }

  /** The agents whose principal ports this one's can meet. */
  Set<String> partners(String agent) {
    return partners.getOrDefault(agent, Set.of());
  }

  /** The agents whose principal ports can be connected to this port from outside. */
  List<String> arriving(String agent, int port) {
    return names(ends(agent).get(port + 1).receives);
  }

  /** The agents that this one's rules can connect to this port. */
  List<String> leaving(String agent, int port) {
    return names(ends(agent).get(port + 1).emits);
  }

  /** The agents that can be at the root of a run, or at a free port of a script. */
  List<String> results() {
    return names(results);
  }

  private List<String> names(Flow flow) {
    return flow.members().stream().mapToObj(i -> agents.get(i).name().text()).toList();
  }

  private List<End> declare(Constructor constructor) {
    List<End> all = new ArrayList<>();
    for (int port = 0; port <= constructor.ports().size(); port++) {
      boolean principal = port == 1 && constructor instanceof AgentType agent && agent.amb();
      all.add(principal ? all.get(0) : newEnd());
    }
    ends.put(constructor.name().text(), all);
    return all;
  }

  private End newEnd() {
    return new End(solver.newFlow(), solver.newFlow());
  }

  private List<End> ends(String constructor) {
    return requireNonNull(ends.get(constructor));
  }

  /** Takes in the rules of the pairs that have come to meet, and tells whether there were any. */
  private boolean meetAll() {
    boolean found = false;
    for (AgentType agent : agents) {
      String a = agent.name().text();
      for (String b : names(ends(a).get(0).receives)) {
        if (partners.computeIfAbsent(a, k -> new LinkedHashSet<>()).add(b)) {
          partners.computeIfAbsent(b, k -> new LinkedHashSet<>()).add(a);
          found = true;
          Rule rule = rules.instance(a, b);
          if (rule != null) {
            fire(rule, rule.left().head().text().equals(a) ? b : a);
          }
        }
      }
    }
    return found;
  }

  private void fire(Rule rule, String partner) {
    for (Branch branch : rule.branches()) {
      Map<String, End> wires = new HashMap<>();
      rule.patterns().forEach(pattern -> bind(pattern.head(), pattern.ports(), wires));
      build(branch.equations(), wires, ends(partner).get(0));
    }
  }

  private void bind(Name constructor, List<Name> ports, Map<String, End> wires) {
    for (int i = 0; i < ports.size(); i++) {
      wires.put(ports.get(i).text(), ends(constructor.text()).get(i + 1).opposite());
    }
  }

  /**
   * Which free ports a {@code free} step takes along is not known, so each use may meet the next.
   */
  private void build(Script script) {
    Map<String, End> open = new HashMap<>();
    for (Script.Step step : script.steps()) {
      if (step instanceof Script.Connect connect) {
        Map<String, End> wires = new HashMap<>();
        build(connect.equations(), wires, null);
        for (String port : connect.freePorts()) {
          End end = requireNonNull(wires.get(port));
          End earlier = open.put(port, end);
          if (earlier == null) {
            end.emits.into(results);
          } else {
            join(earlier, end);
          }
        }
      } else if (step instanceof Script.Free free) {
        List<String> freed = free.ports().stream().map(Name::text).toList();
        open.keySet().removeIf(port -> freed.isEmpty() || freed.contains(port));
      }
    }
  }

  private void build(RootedNet net, End root, Map<String, End> wires) {
    build(net.equations(), wires, null);
    join(root, build(net.root(), wires, null));
  }

  private void build(List<Equation> equations, Map<String, End> wires, @Nullable End any) {
    for (Equation equation : equations) {
      join(build(equation.left(), wires, any), build(equation.right(), wires, any));
    }
  }

  /** {@code wires} holds the ends that are still to be used. */
  private End build(Term term, Map<String, End> wires, @Nullable End any) {
    if (term instanceof Term.Wire wire) {
      End end = wires.remove(wire.name());
      if (end == null) {
        end = newEnd();
        wires.put(wire.name(), end.opposite());
      }
      return end;
    } else if (term instanceof Term.Node node) {
      List<End> own = ends(node.name());
      for (int i = 0; i < node.ports().size(); i++) {
        join(own.get(i + 1), build(node.ports().get(i), wires, any));
      }
      return own.get(0);
    }
    return requireNonNull(any);
  }

  private static void join(End a, End b) {
    a.emits.into(b.receives);
    b.emits.into(a.receives);
  }
}

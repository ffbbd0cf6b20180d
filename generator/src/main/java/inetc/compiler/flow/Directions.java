package inetc.compiler.flow;

import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Data;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.PortType.Polarity;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Infers which ports are outputs, so that every wire joins an output to an input. */
final class Directions {
  /** Whether a value comes out somewhere. It is its parent's answer, or the opposite if flipped. */
  private static final class Unknown {
    @Nullable Unknown parent;
    boolean flipped;
  }

  private record Way(Unknown unknown, boolean flipped) {
    Way opposite() {
      return new Way(unknown, !flipped);
    }

    Way root() {
      Unknown root = unknown;
      boolean flips = false;
      for (; root.parent != null; root = root.parent) {
        flips ^= root.flipped;
      }
      if (root != unknown) {
        unknown.parent = root;
        unknown.flipped = flips;
      }
      return new Way(root, flips ^ flipped);
    }
  }

  private final Way out = new Way(new Unknown(), false);
  private final Way in = out.opposite();

  /** The principal port or the root comes first. */
  private final Map<String, List<Way>> ports = new HashMap<>();

  /** The rules of the {@code sharers} are not looked at. */
  Directions(InteractionSystem system, Set<String> sharers) {
    system.all(Constructor.class).forEach(c -> declare(c, sharers.contains(c.name().text())));
    for (Rule rule : system.all(Rule.class)) {
      if (rule.patterns().stream().noneMatch(p -> sharers.contains(p.head().text()))) {
        add(rule);
      }
    }
    system.all(NamedNet.class).forEach(net -> add(net.ports(), net.net()));
    system.all(Job.class).forEach(job -> job.runs().forEach(run -> add(job.ports(), run.net())));
    // What the wires leave open is a guess: functions stand on the left, and ports are inputs.
    for (Data data : system.all(Data.class)) {
      data.variants().forEach(variant -> equate(ways(variant.agent().text()).get(0), out));
    }
    system.all(Rule.class).forEach(rule -> equate(ways(rule.left().head().text()).get(0), in));
    for (Constructor constructor : system.all(Constructor.class)) {
      List<Way> ways = ways(constructor.name().text());
      equate(ways.get(0), out);
      ways.stream().skip(1).forEach(way -> equate(way, in));
    }
  }

  /** Port 0 is the principal one. */
  boolean isOutput(Constructor constructor, int port) {
    return ways(constructor.name().text()).get(port).root().equals(out.root());
  }

  private void declare(Constructor constructor, boolean sharer) {
    List<Way> ways = new ArrayList<>();
    for (int port = 0; port <= constructor.ports().size(); port++) {
      if (!(constructor instanceof AgentType agent)) {
        ways.add(port == 0 ? out : in);
      } else if (sharer) {
        ways.add(port == (agent.amb() ? 2 : 0) ? in : out);
      } else if (agent.amb()) {
        throw new Unsupported(agent.name().text() + " has two principal ports");
      } else {
        Polarity declared = agent.types().all().get(port).polarity();
        ways.add(
            declared == Polarity.EITHER
                ? new Way(new Unknown(), false)
                : declared == Polarity.OUT ? out : in);
      }
    }
    ports.put(constructor.name().text(), ways);
  }

  private List<Way> ways(String constructor) {
    List<Way> ways = ports.get(constructor);
    if (ways == null) {
      throw new Unsupported(constructor + " has two principal ports");
    }
    return ways;
  }

  private void add(Rule rule) {
    if (rule.hasBundle()) {
      throw new Unsupported("the rule " + rule.title() + " takes any agent apart");
    }
    Way partner = ways(rule.left().head().text()).get(0).opposite();
    if (rule.right() instanceof Pattern right) {
      join(partner.opposite(), ways(right.head().text()).get(0));
    }
    for (Branch branch : rule.branches()) {
      Map<String, Way> wires = new HashMap<>();
      for (Pattern pattern : rule.patterns()) {
        for (int i = 0; i < pattern.ports().size(); i++) {
          wires.put(
              pattern.ports().get(i).text(), ways(pattern.head().text()).get(i + 1).opposite());
        }
      }
      branch
          .equations()
          .forEach(e -> join(of(e.left(), wires, partner), of(e.right(), wires, partner)));
    }
  }

  private void add(List<Name> parameters, RootedNet net) {
    Map<String, Way> wires = new HashMap<>();
    parameters.forEach(parameter -> wires.put(parameter.text(), out));
    join(of(net.root(), wires, out), in);
    net.equations().forEach(e -> join(of(e.left(), wires, out), of(e.right(), wires, out)));
  }

  private Way of(Term term, Map<String, Way> wires, Way any) {
    if (term instanceof Term.Wire wire) {
      Way way = wires.remove(wire.name());
      if (way == null) {
        way = new Way(new Unknown(), false);
        wires.put(wire.name(), way.opposite());
      }
      return way;
    } else if (term instanceof Term.Node node) {
      List<Way> own = ways(node.name());
      for (int i = 0; i < node.ports().size(); i++) {
        join(own.get(i + 1), of(node.ports().get(i), wires, any));
      }
      return own.get(0);
    }
    return any;
  }

  private void join(Way a, Way b) {
    if (!equate(a, b.opposite())) {
      throw new Unsupported("some port is an input in one place and an output in another");
    }
  }

  /** Makes two the same, unless they are known to differ. */
  private boolean equate(Way a, Way b) {
    Way first = a.root();
    Way second = b.root();
    if (first.unknown == second.unknown) {
      return first.flipped == second.flipped;
    }
    boolean keepFirst = first.unknown == out.unknown;
    Unknown child = keepFirst ? second.unknown : first.unknown;
    child.parent = keepFirst ? first.unknown : second.unknown;
    child.flipped = first.flipped != second.flipped;
    return true;
  }
}

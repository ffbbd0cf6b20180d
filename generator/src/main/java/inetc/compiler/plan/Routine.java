package inetc.compiler.plan;

import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule, a named net or a run, seen as a function from the wires and values it is given to the
 * term on its result wire. Routines compare by identity.
 */
public final class Routine {
  // No name in a system holds a control character, so these clash with none.
  static final String PARTNER = "\0other";
  private static final String ROOT = "\0root";

  /** A parameter of an attribute's type or, if that is null, a port. */
  public record Parameter(String name, @Nullable Type type) {}

  /**
   * The pair that a rule reduces.
   *
   * @param right absent if the partner is any agent, passed whole
   * @param number the rule under which interactions are counted
   * @param derived whether this is one of the rules that a rule for any agent stands for
   */
  public record Pair(Kind left, @Nullable Kind right, int number, boolean derived) {
    /** How many agents with two principal ports the rule consumes. */
    public int ambs() {
      return (left.type().amb() ? 1 : 0) + (right != null && right.type().amb() ? 1 : 0);
    }
  }

  private final String name;
  private final Declaration source;
  private final @Nullable Pair pair;
  private final List<Branch> branches;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, Value> inputs = new HashMap<>();
  private @Nullable String result;

  private Routine(String name, Declaration source, @Nullable Pair pair, List<Branch> branches) {
    this.name = name;
    this.source = source;
    this.pair = pair;
    this.branches = branches;
  }

  static Routine ofRule(Rule rule, Pair pair) {
    String right = pair.right() == null ? "any" : pair.right().name();
    Routine routine = new Routine(pair.left().name() + " " + right, rule, pair, rule.branches());
    routine.addAgent(pair.left(), rule.left(), pair.left().resultPort());
    if (pair.right() != null && rule.right() instanceof Pattern pattern) {
      routine.addAgent(pair.right(), pattern, Kind.NO_RESULT);
    } else {
      routine.addPort(PARTNER);
    }
    return routine;
  }

  static Routine ofNet(NamedNet net) {
    Routine routine = rooted(net.name().text(), net, net.net());
    for (Attribute attribute : net.attributes()) {
      routine.parameters.add(new Parameter(attribute.name().text(), attribute.type()));
    }
    net.ports().forEach(port -> routine.addPort(port.text()));
    return routine;
  }

  /** One for each net that the job builds. */
  static Stream<Routine> ofJob(Job job) {
    return job instanceof Script script
        ? script.connections().stream().map(Routine::ofStep)
        : job.runs().stream().map(run -> ofRun(run, job));
  }

  private static Routine ofRun(Run run, Job job) {
    Routine routine = rooted("run", run, run.net());
    job.ports().forEach(port -> routine.inputs.put(port.text(), new Value.FreePort(port.text())));
    return routine;
  }

  private static Routine ofStep(Script.Connect step) {
    Branch only = new Branch(null, step.lets(), step.equations(), null, step.at());
    Routine routine =
        new Routine("step", new Script(List.of(step), step.at()), null, List.of(only));
    step.freePorts().forEach(port -> routine.inputs.put(port, new Value.FreePort(port)));
    return routine;
  }

  private static Routine rooted(String name, Declaration source, RootedNet net) {
    List<Equation> equations = new ArrayList<>(net.equations());
    equations.add(new Equation(new Term.Wire(ROOT, net.root().at()), net.root()));
    Branch only = new Branch(null, net.lets(), equations, null, net.root().at());
    Routine routine = new Routine(name, source, null, List.of(only));
    routine.result = ROOT;
    return routine;
  }

  private void addAgent(Kind kind, Pattern pattern, int resultPort) {
    for (int i = 0; i < pattern.attributes().size(); i++) {
      Type type = kind.type().attributes().get(i).type();
      parameters.add(new Parameter(pattern.attributes().get(i).text(), type));
    }
    List<String> ports = pattern.ports().stream().map(Name::text).toList();
    if (kind.isWide()) {
      String agent = "\0agent" + parameters.size();
      parameters.add(new Parameter(agent, null));
      for (int i = 0; i < ports.size(); i++) {
        inputs.put(ports.get(i), new Value.WidePort(kind, new Value.Argument(agent), i));
      }
    } else if (kind.type().amb()) {
      // Taking the other principal port consumes the agent, so it is the last argument.
      ports.stream().skip(1).forEach(this::addPort);
      addPort(ports.get(0));
    } else {
      for (int i = 0; i < ports.size(); i++) {
        if (i == resultPort) {
          result = ports.get(i);
        } else {
          addPort(ports.get(i));
        }
      }
    }
  }

  private void addPort(String wire) {
    parameters.add(new Parameter(wire, null));
    inputs.put(wire, new Value.Argument(wire));
  }

  /** Words to make a method name from. */
  public String name() {
    return name;
  }

  public Declaration source() {
    return source;
  }

  /** Absent unless this is a rule. */
  public @Nullable Pair pair() {
    return pair;
  }

  /** For each agent its attributes and then its ports, without the result port. */
  public List<Parameter> parameters() {
    return parameters;
  }

  public boolean hasResult() {
    return result != null;
  }

  List<Branch> branches() {
    return branches;
  }

  /** The term that a wire brings in from outside, if it does. */
  @Nullable Value input(String wire) {
    return inputs.get(wire);
  }

  boolean isResult(String wire) {
    return wire.equals(result);
  }
}

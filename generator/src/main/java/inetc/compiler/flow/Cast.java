package inetc.compiler.flow;

import inetc.compiler.flow.Actor.Side;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Data;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Pattern;
import inetc.system.PortType;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Sharing;
import inetc.system.Term;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The actors of a system, with their rules as dataflow. */
final class Cast {
  /** A Java method has 255 slots for parameters, and a number takes two. */
  private static final int MAX_FIELDS = 240;

  private static final String FORCE = "Force";

  private final Position at;
  private final UniqueNames names = new UniqueNames();
  private final Map<String, AgentType> sharers = new HashMap<>();
  private final Map<String, Actor> actors = new LinkedHashMap<>();
  private final Map<Integer, Actor> tuples = new HashMap<>();
  private final boolean suspensions;

  /** The consumer that evaluates a suspension, and returns any other value. */
  final Actor force;

  /** The agent that is an integer, if there is one. */
  final @Nullable Actor number;

  final List<Reaction> reactions = new ArrayList<>();

  /**
   * {@code taken} are the names of all the agents, also of those that are not in {@code system}.
   */
  Cast(InteractionSystem system, List<Constructor> taken) {
    List<Sharing> declared = system.all(Sharing.class);
    at = declared.get(0).at();
    taken.forEach(constructor -> names.claim(constructor.name().text()));
    Set<String> sharing = new HashSet<>();
    declared.forEach(d -> d.agents().forEach(agent -> sharing.add(agent.text())));
    Directions directions = new Directions(system, sharing);
    for (Constructor constructor : system.all(Constructor.class)) {
      if (constructor instanceof AgentType agent && sharing.contains(agent.name().text())) {
        sharers.put(agent.name().text(), agent);
      } else {
        declare(constructor, directions);
      }
    }
    force = invent(FORCE, 1, Side.CONSUMER);
    List<Rule> rules = HeldValues.asSuspensions(system);
    rules.forEach(this::findSuspension);
    suspensions =
        actors.values().stream().anyMatch(actor -> actor.isSuspension() && !actor.isWrapper());
    rules.forEach(this::add);
    for (NamedNet net : system.all(NamedNet.class)) {
      Actor actor = actor(net.name().text());
      actor.otherwise = body(actor, net, net.net());
    }
    for (Data data : system.all(Data.class)) {
      data.variants().forEach(variant -> actor(variant.agent().text()).escapes = true);
    }
    number = commonestBox();
  }

  Actor actor(String name) {
    Actor actor = actors.get(name);
    if (actor == null) {
      throw new Unsupported(name + " both shares and is data");
    }
    return actor;
  }

  Collection<Actor> actors() {
    return actors.values();
  }

  @Nullable AgentType sharer(String name) {
    return sharers.get(name);
  }

  /** Wrappers do not count: whatever looks at one unwraps it, and nothing else need. */
  boolean hasSuspensions() {
    return suspensions;
  }

  /** Tells a slot what the type of its port says about integers. */
  Slot typed(Slot slot, Actor actor, int port) {
    PortType.Sort sort = actor.sort(port);
    if (number != null && !sort.isUnknown() && !sort.isVariable() && !number.sort(-1).isUnknown()) {
      slot.integral = sort.equals(number.sort(-1));
      slot.structured = !slot.integral;
    }
    return slot;
  }

  /** A run, as a net whose ports are the job's. */
  Reaction run(Run run, List<Name> ports) {
    Actor actor =
        new Actor(new NamedNet(new Name("run", run.at()), List.of(), ports, run.net()), Side.NET);
    IntStream.range(0, ports.size()).forEach(actor.inputs::add);
    return body(actor, run, run.net());
  }

  private void declare(Constructor constructor, Directions directions) {
    Side side =
        constructor instanceof NamedNet
            ? Side.NET
            : directions.isOutput(constructor, 0) ? Side.VALUE : Side.CONSUMER;
    Actor actor = new Actor(constructor, side);
    for (int port = 0; port < constructor.ports().size(); port++) {
      (directions.isOutput(constructor, port + 1) ? actor.outputs : actor.inputs).add(port);
    }
    if (side == Side.VALUE && !actor.outputs.isEmpty()) {
      throw new Unsupported(actor.name() + " is a value, and has an output");
    } else if (2 * constructor.attributes().size() + constructor.ports().size() > MAX_FIELDS) {
      throw new Unsupported(actor.name() + " has too many ports");
    } else if (side == Side.CONSUMER && actor.outputs.size() != 1) {
      actor.tuple = tuple(actor.outputs.size());
    }
    actors.put(actor.name(), actor);
  }

  private Actor invent(String name, int ports, Side side) {
    List<Name> fields =
        IntStream.rangeClosed(1, ports).mapToObj(i -> new Name("x" + i, at)).toList();
    Actor actor =
        new Actor(new AgentType(new Name(names.claim(name), at), false, List.of(), fields), side);
    IntStream.range(0, ports).forEach(side == Side.VALUE ? actor.inputs::add : actor.outputs::add);
    actors.put(actor.name(), actor);
    return actor;
  }

  private Actor tuple(int size) {
    Actor tuple = tuples.get(size);
    if (tuple != null) {
      return tuple;
    }
    tuple = invent("Outputs" + size, size, Side.VALUE);
    tuple.escapes = true;
    tuples.put(size, tuple);
    Name result = new Name("r", at);
    Pattern whole = new Pattern(tuple.declaration().name(), List.of(), tuple.declaration().ports());
    for (Name field : whole.ports()) {
      Actor projection = invent(tuple.name() + field.text(), 1, Side.CONSUMER);
      tuple.projections.add(projection);
      Equation gives =
          new Equation(new Term.Wire(result.text(), at), new Term.Wire(field.text(), at));
      Pattern head = new Pattern(projection.declaration().name(), List.of(), List.of(result));
      react(new Rule(head, whole, List.of(Branch.of(List.of(gives), at))), projection, head, whole)
              .counted =
          false;
    }
    return tuple;
  }

  /** A value is a suspension if it has a rule for any agent, or if a copier waits for it. */
  private void findSuspension(Rule rule) {
    Actor left = actors.get(rule.left().head().text());
    if (rule.right() instanceof Rule.Any && left != null && left.isData()) {
      left.side = Side.SUSPENSION;
      left.unfolds = true;
    }
    for (Pattern copier : rule.patterns()) {
      Pattern other = partner(rule, copier);
      Actor value = other == null ? null : actors.get(other.head().text());
      if (value != null && copiesAgain(rule, copier)) {
        value.side = Side.SUSPENSION;
      }
    }
  }

  private static @Nullable Pattern partner(Rule rule, Pattern of) {
    return rule.patterns().stream().filter(p -> !p.equals(of)).findAny().orElse(null);
  }

  /** Whether the rule is {@code Copy(a, b) >< S(…) => …, Copy(a, b) ~ w}. */
  private boolean copiesAgain(Rule rule, Pattern copier) {
    AgentType agent = sharers.get(copier.head().text());
    List<String> outputs = copier.ports().stream().map(Name::text).toList();
    return agent != null
        && !agent.amb()
        && !outputs.isEmpty()
        && rule.subterms()
            .anyMatch(
                term ->
                    term instanceof Term.Node node
                        && node.name().equals(copier.head().text())
                        && node.ports().stream()
                            .map(p -> p instanceof Term.Wire wire ? wire.name() : "")
                            .toList()
                            .equals(outputs));
  }

  private void add(Rule rule) {
    for (Pattern head : rule.patterns()) {
      Actor actor = actors.get(head.head().text());
      Pattern other = partner(rule, head);
      boolean withSharer = other != null && sharers.containsKey(other.head().text());
      if (actor == null) {
        if (other != null && !withSharer && copiesAgain(rule, head)) {
          react(rule, force, head, other);
        }
      } else if (actor.side == Side.CONSUMER && !withSharer) {
        react(rule, actor, head, other);
      } else if (actor.isData() && other == null) {
        react(rule, force, null, head);
      }
    }
  }

  /** {@code head} is absent where the consumer is any agent, and {@code met} where the value is. */
  private Reaction react(Rule rule, Actor owner, @Nullable Pattern head, @Nullable Pattern met) {
    Actor partner = met == null ? null : actor(met.head().text());
    Reaction reaction = new Reaction(owner, partner, rule);
    reaction.counted = true;
    List<String> outputs = new ArrayList<>();
    if (head != null && owner == force) {
      head.ports().forEach(port -> outputs.add(port.text()));
    } else if (head != null) {
      head.attributes().forEach(name -> reaction.attributes.add(name.text()));
      owner.inputs.forEach(port -> reaction.inputs.add(head.ports().get(port).text()));
      owner.outputs.forEach(port -> outputs.add(head.ports().get(port).text()));
    }
    if (met == null) {
      reaction.inputs.add(Splicer.ANY);
    } else {
      met.attributes().forEach(name -> reaction.attributes.add(name.text()));
      met.ports().forEach(name -> reaction.inputs.add(name.text()));
    }
    for (Branch branch : rule.branches()) {
      Splicer splicer = new Splicer(this, head == null);
      if (owner.tuple == null) {
        outputs.forEach(output -> splicer.returns(new Term.Wire(output, at)));
      } else {
        splicer.returns(owner.tuple, outputs);
      }
      reaction.branches.add(splicer.finish(branch, reaction.inputs));
    }
    if (partner == null) {
      owner.otherwise = reaction;
    } else {
      owner.rules.putIfAbsent(partner, reaction);
    }
    reactions.add(reaction);
    return reaction;
  }

  private Reaction body(Actor actor, Declaration source, RootedNet net) {
    Reaction reaction = new Reaction(actor, null, source);
    actor.declaration().attributes().forEach(a -> reaction.attributes.add(a.name().text()));
    actor.declaration().ports().forEach(port -> reaction.inputs.add(port.text()));
    Splicer splicer = new Splicer(this, false);
    splicer.returns(net.root());
    reaction.branches.add(
        splicer.finish(
            new Branch(null, net.lets(), net.equations(), null, net.root().at()), reaction.inputs));
    reactions.add(reaction);
    return reaction;
  }

  private @Nullable Actor commonestBox() {
    Map<Actor, Integer> met = new LinkedHashMap<>();
    for (Reaction reaction : reactions) {
      Actor partner = reaction.partner;
      if (partner != null
          && partner.side == Side.VALUE
          && partner.inputs.isEmpty()
          && partner.declaration().attributes().stream()
              .map(Attribute::type)
              .toList()
              .equals(List.of(Type.INT))) {
        // An integer is told from a constructor that holds one by being all that its consumers
        // meet.
        met.merge(partner, reaction.owner.rules.size() == 1 ? 1 : 0, Integer::sum);
      }
    }
    return met.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }
}

package inetc.compiler.plan;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Constructor;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the plain data agents of a very large system share classes. A <em>shape</em> is a kind with
 * some number of ports and the tag as its attribute. Rules for any agent are then written out once
 * for each shape, not for each of thousands of agents.
 */
final class Shapes {
  /**
   * Up to here every agent has its own class; past it, compiling and loading them takes seconds.
   */
  private static final int MAX_OWN_CLASSES = 500;

  private final Set<String> owners;
  private final UniqueNames names = new UniqueNames();
  private final Map<Integer, Kind> byPorts = new TreeMap<>();
  private final boolean needed;

  Shapes(InteractionSystem system, Set<String> owners) {
    this.owners = owners;
    system.all(Constructor.class).forEach(constructor -> names.claim(constructor.name().text()));
    needed = system.all(AgentType.class).stream().filter(this::isPlain).count() > MAX_OWN_CLASSES;
  }

  private boolean isPlain(AgentType agent) {
    return agent.attributes().isEmpty()
        && !Kind.isBoxed(agent)
        && !owners.contains(agent.name().text());
  }

  /** The shape of an agent that is to have no class of its own. */
  @Nullable Kind of(AgentType agent) {
    return needed && isPlain(agent)
        ? byPorts.computeIfAbsent(agent.ports().size(), ports -> create(ports, agent.name().at()))
        : null;
  }

  private Kind create(int ports, Position at) {
    String name = names.claim("Ports" + ports);
    AgentType type =
        new AgentType(
            new Name(name, at),
            false,
            List.of(new Attribute(new Name("tag", at), Type.INT)),
            IntStream.rangeClosed(1, ports).mapToObj(i -> new Name("port" + i, at)).toList());
    return new Kind(type, Kind.SHAPE_TAG, false, Kind.NO_RESULT, null);
  }

  Kind named(String name) {
    return byPorts.values().stream().filter(s -> s.name().equals(name)).findAny().orElseThrow();
  }

  List<Kind> all() {
    return List.copyOf(byPorts.values());
  }
}

package inetc.compiler.ports;

import static java.util.Objects.requireNonNull;

import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.InteractionSystem;
import inetc.system.PortType;
import inetc.system.PortTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each use of an agent or a net the types of its ports, with variables of its own. */
final class Instances {
  private final Map<String, Constructor> constructors = new HashMap<>();
  private final Map<String, PortTypes> types = new HashMap<>();

  /** Those whose types are being inferred, and so are the same in every use. */
  private final Map<String, List<End>> open = new HashMap<>();

  Instances(InteractionSystem system) {
    system.all(Constructor.class).forEach(c -> constructors.put(c.name().text(), c));
    system.all(AgentType.class).forEach(agent -> types.put(agent.name().text(), agent.types()));
  }

  /** The ends of the principal port and then the others. */
  List<End> of(String name) {
    return of(name, new HashMap<>());
  }

  /** {@code variables} receives the nodes of the declared variables. */
  List<End> of(String name, Map<String, SortNode> variables) {
    if (name.equals(Amb.NAME)) {
      End principal = End.unknown("a principal port of 'Amb'");
      End passed = principal.dual(() -> "an auxiliary port of 'Amb'");
      return List.of(principal, principal, passed, passed);
    } else if (open.containsKey(name)) {
      return open.get(name);
    }
    List<End> ends = new ArrayList<>();
    for (PortType type : types(name).all()) {
      int index = ends.size();
      ends.add(
          End.of(type.polarity(), SortNode.of(type.sort(), variables), () -> label(name, index)));
    }
    return ends;
  }

  String label(String name, int index) {
    Constructor constructor = requireNonNull(constructors.get(name));
    return index == 0
        ? "'" + name + "'"
        : "port '" + constructor.ports().get(index - 1).text() + "' of '" + name + "'";
  }

  PortTypes types(String name) {
    PortTypes known = types.get(name);
    return known != null
        ? known
        : PortTypes.none(requireNonNull(constructors.get(name)).ports().size());
  }

  /** From now on, all uses of the name add to one type. */
  void open(String name) {
    open.put(name, of(name));
  }

  /** From now on, each use has an instance of the type that was found. */
  void close(String name) {
    Map<SortNode, String> variables = new HashMap<>();
    List<PortType> found =
        requireNonNull(open.remove(name)).stream().map(end -> end.toType(variables)).toList();
    types.put(name, PortTypes.of(found, types(name).partial()));
  }
}

package inetc.notation.inpla;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The agents of a program. Inpla declares none: each name with a number of ports is one. */
final class AgentRoster {
  static final String INT = "Int";
  static final String NIL = "Nil";
  static final String CONS = "Cons";
  private static final int MAX_TUPLE = 5;

  /** The built-in agents that have names. A program's own {@code Cons} is not the one of lists. */
  private static final Set<String> NAMED =
      Set.of("Eraser", "Dup", "Append", "Zip", "Map", "Merger", "Add", "Sub", "Mul", "Div", "Mod");

  private record Key(String name, int ports) {}

  private final UniqueNames names = new UniqueNames();
  private final Map<Key, String> agents = new HashMap<>();

  /** How many ports each name had when it was last used. */
  private final Map<String, Integer> arities = new HashMap<>();

  private final Map<String, Position> functions = new LinkedHashMap<>();

  /** The agents, numbered in the order of their first use. */
  private final Map<String, Integer> used = new HashMap<>();

  private final List<Declaration> declarations = new ArrayList<>();

  AgentRoster(InteractionSystem builtIn) {
    names.claim(Amb.NAME);
    for (AgentType agent : builtIn.all(AgentType.class)) {
      String name = names.claim(agent.name().text());
      if (NAMED.contains(name)) {
        agents.put(new Key(name, agent.ports().size()), name);
        arities.put(name, agent.ports().size());
      }
      if (agent.ports().size() > 1 && (NAMED.contains(name) || name.equals("ZipC"))) {
        declarations.add(Format.call(agent, name, ","));
      }
    }
  }

  /** Whether the agent is a number, a list or a tuple. */
  static boolean isData(String agent) {
    return agent.matches("Int|Nil|Cons|Tuple[02-5]");
  }

  static String tuple(int size, Position at) {
    if (size > MAX_TUPLE) {
      throw at.reject("a tuple has at most " + MAX_TUPLE + " members");
    }
    return "Tuple" + size;
  }

  /** What the system calls the agent. */
  String named(Name name, int ports) {
    arities.put(name.text(), ports);
    String agent =
        agents.computeIfAbsent(new Key(name.text(), ports), unseen -> declare(name, ports));
    used.putIfAbsent(agent, used.size());
    return agent;
  }

  private String declare(Name name, int ports) {
    // Without its parentheses, a name with a small letter is no agent.
    boolean small = ports == 0 && Character.isLowerCase(name.text().charAt(0));
    String printed = small ? name.text() + "()" : name.text();
    AgentType agent = declare(printed, List.of(), numbered("x", ports, name.at()), name.at());
    if (ports > 1 || !agent.name().text().equals(printed)) {
      declarations.add(Format.call(agent, printed, ","));
    }
    return agent.name().text();
  }

  AgentType declare(String wanted, List<Name> integers, List<Name> ports, Position at) {
    List<Attribute> attributes = integers.stream().map(n -> new Attribute(n, Type.INT)).toList();
    AgentType agent = new AgentType(new Name(names.claim(wanted), at), false, attributes, ports);
    declarations.add(agent);
    return agent;
  }

  private static List<Name> numbered(String prefix, int count, Position at) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> new Name(prefix + i, at)).toList();
  }

  /** Whether the program has had a use for the agent up to now. */
  Predicate<String> usedSoFar() {
    int now = used.size();
    return agent -> isData(agent) || used.getOrDefault(agent, now) < now;
  }

  /** The agent that {@code %name} stands for. Its rule waits until the whole program is read. */
  String function(Name name) {
    if (functions.putIfAbsent(name.text(), name.at()) == null) {
      declare("%" + name.text(), List.of(), List.of(), name.at());
    }
    return "%" + name.text();
  }

  /** {@code %f >< (ports, partner) => ports ~ (x1, x2), f(x1, x2) ~ partner} */
  private void defineFunction(String name, Position at) {
    int arity = arities.getOrDefault(name, 0);
    if (arity == 0) {
      throw at.reject("'%' needs an agent with ports, and no '" + name + "' has any");
    }
    List<Term> wires =
        numbered("x", arity, at).stream().<Term>map(x -> new Term.Wire(x.text(), at)).toList();
    Term ports = arity == 1 ? wires.get(0) : new Term.Node(tuple(arity, at), List.of(), wires, at);
    Term agent = new Term.Node(named(new Name(name, at), arity), List.of(), wires, at);
    List<Equation> equations =
        List.of(
            new Equation(new Term.Wire("ports", at), ports),
            new Equation(agent, new Term.Wire("partner", at)));
    List<Name> pair = List.of(new Name("ports", at), new Name("partner", at));
    declarations.add(
        new Rule(
            new Pattern(new Name("%" + name, at), List.of(), List.of()),
            new Pattern(new Name(tuple(2, at), at), List.of(), pair),
            List.of(Branch.of(equations, at))));
  }

  /** Ends the program. */
  List<Declaration> finish() {
    functions.forEach(this::defineFunction);
    return declarations;
  }
}

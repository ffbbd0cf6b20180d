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
import java.util.HashSet;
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
  static final String UNUSED = "_Unused";

  /** The built-in agents that have names. A program's own {@code Cons} is not the one of lists. */
  private static final Set<String> NAMED =
      Set.of("Eraser", "Dup", "Append", "Zip", "Map", "Merger", "Add", "Sub", "Mul", "Div", "Mod");

  private record Key(String name, int ports) {}

  private final UniqueNames names = new UniqueNames(Tuples::isTuple);
  private final Map<Key, String> agents = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> builtInNames = new HashSet<>(Set.of(Amb.NAME));
  private final Tuples tuples = new Tuples();

  /** How many ports each name had when it was last used. */
  private final Map<String, Integer> arities = new HashMap<>();

  private final Map<String, Position> functions = new LinkedHashMap<>();

  /** The agents, numbered in the order of their first use. */
  private final Map<String, Integer> used = new HashMap<>();

  private final List<Declaration> declarations = new ArrayList<>();

  AgentRoster(InteractionSystem builtIn) {
    for (AgentType agent : builtIn.all(AgentType.class)) {
      String name = agent.name().text();
      builtInNames.add(name);
      if (NAMED.contains(name)) {
        agents.put(new Key(name, agent.ports().size()), name);
        arities.put(name, agent.ports().size());
        if (agent.ports().size() > 1) {
          declarations.add(Format.call(agent, name, ","));
        }
      }
    }
    builtInNames.forEach(names::claim);
  }

  /** Whether the agent is a number, a list or a tuple. */
  static boolean isData(String agent) {
    return agent.equals(INT) || agent.equals(NIL) || agent.equals(CONS) || Tuples.isTuple(agent);
  }

  Tuples tuples() {
    return tuples;
  }

  /** What the system calls the agent. */
  String named(Name name, int ports) {
    arities.put(name.text(), ports);
    String agent =
        agents.computeIfAbsent(new Key(name.text(), ports), unseen -> declare(name, ports));
    used.putIfAbsent(agent, used.size());
    return agent;
  }

  /** What the program calls the agent. */
  String spelling(String agent) {
    return spellings.getOrDefault(agent, agent);
  }

  private String declare(Name name, int ports) {
    // Without its parentheses, a name with a small letter is no agent.
    boolean small = ports == 0 && Character.isLowerCase(name.text().charAt(0));
    String printed = small ? name.text() + "()" : name.text();
    boolean taken =
        builtInNames.contains(printed) || Tuples.isTuple(printed) || spellings.containsKey(printed);
    String wanted = taken ? printed + "/" + ports : printed;
    AgentType agent = declare(wanted, List.of(), numbered("x", ports, name.at()), name.at());
    spellings.put(agent.name().text(), printed);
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

  /** An agent that has the ports of another, and prints as that does. */
  AgentType twin(Pattern original) {
    String spelling = spelling(original.head().text());
    AgentType twin = declare(spelling + "'", List.of(), original.ports(), original.head().at());
    declarations.add(Format.call(twin, spelling, ","));
    return twin;
  }

  static List<Name> numbered(String prefix, int count, Position at) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> new Name(prefix + i, at)).toList();
  }

  static List<Term> wires(List<Name> names) {
    return names.stream().<Term>map(name -> new Term.Wire(name.text(), name.at())).toList();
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
  private void defineFunction(String name, Position at, Context context) {
    int arity = arities.getOrDefault(name, 0);
    if (arity == 0) {
      context.warn(at, "'%" + name + "' cannot be applied: no agent '" + name + "' has any ports");
      return;
    }
    List<Term> wires = wires(numbered("x", arity, at));
    Term ports =
        arity == 1 ? wires.get(0) : new Term.Node(tuples.of(arity, at), List.of(), wires, at);
    Term agent = new Term.Node(named(new Name(name, at), arity), List.of(), wires, at);
    List<Equation> equations =
        List.of(
            new Equation(new Term.Wire("ports", at), ports),
            new Equation(agent, new Term.Wire("partner", at)));
    List<Name> pair = List.of(new Name("ports", at), new Name("partner", at));
    declarations.add(
        new Rule(
            new Pattern(new Name("%" + name, at), List.of(), List.of()),
            new Pattern(new Name(tuples.of(2, at), at), List.of(), pair),
            List.of(Branch.of(equations, at))));
  }

  /** Ends the program. */
  void finish(Context context) {
    functions.forEach((name, at) -> defineFunction(name, at, context));
  }

  List<Declaration> declarations() {
    return declarations;
  }

  /**
   * New names for the whole system. Where the program has an agent called {@code Cons}, say, that
   * gets the name, and messages show the built-in one in its notation.
   */
  Map<String, String> renaming() {
    Map<String, String> renaming = new HashMap<>();
    for (String agent : agents.values()) {
      String spelling = spelling(agent);
      if (isData(spelling) && !renaming.containsKey(spelling)) {
        renaming.put(agent, spelling);
        renaming.put(
            spelling,
            switch (spelling) {
              case INT -> "int";
              case NIL -> "[]";
              case CONS -> "x:xs";
              default -> "(" + spelling + ")";
            });
      }
    }
    return renaming;
  }
}

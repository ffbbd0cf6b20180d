package inetc.compiler.crossing;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.PortTypes;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The agents and rules that are added to a system, and short ways to write them. */
final class Additions {
  private static final int MAX_NAME = 60;

  final Position at;
  final List<Declaration> declarations = new ArrayList<>();
  private final UniqueNames names = new UniqueNames();
  private final Map<String, AgentType> agents = new HashMap<>();

  /** <code>Java{value}</code>: a value that has been converted, or is not going to be. */
  final String java;

  Additions(InteractionSystem system, Position at) {
    this.at = at;
    system.all(Constructor.class).forEach(c -> names.claim(c.name().text()));
    system.all(AgentType.class).forEach(agent -> agents.put(agent.name().text(), agent));
    java = value("Java", List.of(attribute("value", Type.OBJECT)));
  }

  AgentType agent(String name) {
    return Objects.requireNonNull(agents.get(name), name);
  }

  /** Declares an agent that has only attributes. */
  String value(String title, List<Attribute> attributes) {
    return declare(title, attributes, List.of(), Polarity.OUT);
  }

  /** Declares an agent that waits for a value. Its first port is for its result. */
  String consumer(String title, List<Attribute> attributes, int inputs) {
    List<Name> ports = new ArrayList<>(List.of(name("result")));
    ports.addAll(numbered("part", inputs));
    return declare(title, attributes, ports, Polarity.IN);
  }

  private String declare(
      String title, List<Attribute> attributes, List<Name> ports, Polarity principal) {
    String name = names.claim(title.substring(0, Math.min(title.length(), MAX_NAME)));
    List<PortType> types =
        IntStream.rangeClosed(0, ports.size())
            .mapToObj(i -> i == 0 ? principal : i == 1 ? Polarity.OUT : Polarity.IN)
            .map(polarity -> new PortType(polarity, Sort.UNKNOWN))
            .toList();
    AgentType agent =
        new AgentType(name(name), false, attributes, ports, PortTypes.of(types, true));
    agents.put(name, agent);
    declarations.add(agent);
    return name;
  }

  Attribute attribute(String name, Type type) {
    return new Attribute(name(name), type);
  }

  Name name(String text) {
    return new Name(text, at);
  }

  private List<Name> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> name(stem + i)).toList();
  }

  /** The left agent of a rule, with the attributes {@code a1…} and the ports {@code p1…}. */
  Pattern left(String agent) {
    return pattern(agent, "a", "p");
  }

  /** The right one, with {@code v1…} and {@code x1…}. */
  Pattern right(String agent) {
    return pattern(agent, "v", "x");
  }

  private Pattern pattern(String name, String attribute, String port) {
    AgentType agent = agent(name);
    return new Pattern(
        name(name),
        numbered(attribute, agent.attributes().size()),
        numbered(port, agent.ports().size()));
  }

  List<Expression> attributes(Pattern pattern) {
    return pattern.attributes().stream()
        .<Expression>map(name -> new Expression.Variable(name.text(), at))
        .toList();
  }

  /** The last attribute, which is the Java value in an agent that holds one. */
  Expression held(Pattern pattern) {
    return attributes(pattern).get(pattern.attributes().size() - 1);
  }

  List<Term> ports(Pattern pattern) {
    return pattern.ports().stream().map(name -> wire(name.text())).toList();
  }

  /** The wire at a consumer's first port. */
  Term result(Pattern consumer) {
    return ports(consumer).get(0);
  }

  /** The agent of a pattern, built again. */
  Term again(Pattern pattern) {
    return node(pattern.head().text(), attributes(pattern), ports(pattern));
  }

  Term wire(String name) {
    return new Term.Wire(name, at);
  }

  Term node(String agent, List<Expression> attributes, List<Term> ports) {
    return new Term.Node(agent, attributes, ports, at);
  }

  Term java(Expression value) {
    return node(java, List.of(value), List.of());
  }

  Expression step(HostStep step, Object... operands) {
    return step.giving(Type.OBJECT, at, operands);
  }

  Expression test(HostStep step, Object... operands) {
    return step.giving(Type.BOOL, at, operands);
  }

  Expression number(long value) {
    return new Expression.Literal(value, at);
  }

  Expression operation(Operator operator, Expression left, Expression right) {
    return new Expression.Operation(operator, List.of(left, right), at);
  }

  /** A guard that is absent holds. */
  @Nullable Expression both(@Nullable Expression first, @Nullable Expression second) {
    return first == null ? second : second == null ? first : operation(Operator.AND, first, second);
  }

  /** The guard of the last branch is dropped. */
  void rule(Pattern left, Rule.Partner right, List<Body> bodies) {
    List<Branch> branches = new ArrayList<>();
    for (Body body : bodies) {
      Expression guard = branches.size() == bodies.size() - 1 ? null : body.guard;
      branches.add(new Branch(guard, List.of(), body.equations, null, at));
    }
    declarations.add(new Rule(left, right, branches));
  }

  Body body() {
    return new Body(null);
  }

  Body when(@Nullable Expression guard) {
    return new Body(guard);
  }

  /** A right-hand side that is being written. */
  final class Body {
    final List<Equation> equations = new ArrayList<>();
    private final @Nullable Expression guard;
    private final UniqueNames wires = new UniqueNames();

    private Body(@Nullable Expression guard) {
      this.guard = guard;
    }

    /** Keeps its own wires from having this name. */
    void avoid(String wire) {
      wires.claim(wire);
    }

    Body connect(Term left, Term right) {
      equations.add(new Equation(left, right));
      return this;
    }

    /** Lets a consumer meet a value, and returns the wire to its result. */
    Term call(String consumer, List<Expression> attributes, List<Term> inputs, Term value) {
      Term result = wire(wires.claim("w"));
      connect(
          node(consumer, attributes, Stream.concat(Stream.of(result), inputs.stream()).toList()),
          value);
      return result;
    }

    Term call(String consumer, Term value) {
      return call(consumer, List.of(), List.of(), value);
    }
  }
}

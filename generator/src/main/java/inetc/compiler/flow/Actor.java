package inetc.compiler.flow;

import inetc.system.AgentType;
import inetc.system.Constructor;
import inetc.system.PortType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An agent or a named net, with the part that it plays. Actors compare by identity. */
public final class Actor {
  /** What it is. */
  enum Side {
    /** Data or a closure. */
    VALUE,
    /** A value that turns into another when something looks at it. */
    SUSPENSION,
    /** A function, whose principal port takes a value in. */
    CONSUMER,
    NET
  }

  private final Constructor declaration;
  Side side;

  /** The indices of its ports. A consumer's several outputs are returned as one tuple. */
  final List<Integer> inputs = new ArrayList<>();

  final List<Integer> outputs = new ArrayList<>();
  @Nullable Actor tuple;

  /** Of a tuple: the consumers that give its fields. */
  final List<Actor> projections = new ArrayList<>();

  /** Of a consumer: its rules, by partner. */
  final Map<Actor, Reaction> rules = new LinkedHashMap<>();

  /** A consumer's rule for any value, or a net's body. */
  @Nullable Reaction otherwise;

  /** Of a value: whether it is ever an object, and not just the arguments of a call. */
  boolean escapes;

  /** Of a suspension: whether it says itself what becomes of it, in a rule for any agent. */
  boolean unfolds;

  /** Of a value: whether plain rules use it too, so that it keeps their layout. */
  boolean common;

  /** What its ports hold, if it is a value. */
  final List<Slot> fields = new ArrayList<>();

  Actor(Constructor declaration, Side side) {
    this.declaration = declaration;
    this.side = side;
  }

  public Constructor declaration() {
    return declaration;
  }

  public String name() {
    return declaration.name().text();
  }

  public boolean isSuspension() {
    return side == Side.SUSPENSION;
  }

  public boolean isCommon() {
    return common;
  }

  /** Whether this port has a second field, which holds an integer without its box. */
  public boolean unboxes(int port) {
    return fields.get(port).form() == Slot.Form.FIELD;
  }

  /** A consumer's rules, with that for any value last; or a net's body. */
  Stream<Reaction> reactions() {
    return Stream.concat(rules.values().stream(), Stream.ofNullable(otherwise));
  }

  boolean isData() {
    return side == Side.VALUE || side == Side.SUSPENSION;
  }

  /** Whether evaluating it only turns its attributes into agents. */
  boolean isWrapper() {
    return unfolds && inputs.isEmpty();
  }

  /** The type that is declared for a port; -1 is the principal one. */
  PortType.Sort sort(int port) {
    return declaration instanceof AgentType agent
        ? agent.types().all().get(port + 1).sort()
        : PortType.Sort.UNKNOWN;
  }

  String portName(int port) {
    return declaration.ports().get(port).text();
  }
}

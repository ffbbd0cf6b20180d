package inetc.lam.encoding;

import inetc.notation.inet.InetReader;
import inetc.notation.inet.SystemDraft;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.AgentType;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Pattern;
import inetc.system.Renaming;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One encoding's part of a system. Its agents' names get a prefix, if it has to share the system.
 */
final class Namespace {
  private final SystemDraft system;
  private final Position at;
  private final String prefix;
  private final List<String> extras;
  private final Set<String> fixed = new HashSet<>();

  /** {@code extras} are resources that come with whatever is included. */
  Namespace(SystemDraft system, Position at, String prefix, List<String> extras) {
    this.extras = extras;
    this.system = system;
    this.at = at;
    this.prefix = prefix;
  }

  /** Whether the program has a main term, and so the rules that apply it to arguments. */
  boolean takesArguments() {
    return !extras.isEmpty();
  }

  /** Adds resources of fixed rules. They all come before any generated name is chosen. */
  void include(String... resources) {
    InteractionSystem rules =
        InetReader.read(
            Stream.concat(Stream.of(resources), extras.stream())
                .map(name -> Source.resource(Namespace.class, name + ".inet"))
                .toList());
    rules.all(Constructor.class).forEach(agent -> fixed.add(agent.name().text()));
    system.include(prefix.isEmpty() ? rules : Renaming.of(rules, this::nameOf));
  }

  String nameOf(String agent) {
    return fixed.contains(agent) ? prefix + agent : agent;
  }

  String newName(String... words) {
    Stream<String> first = prefix.isEmpty() ? Stream.empty() : Stream.of(prefix);
    return system.newName(Stream.concat(first, Stream.of(words)).toArray(String[]::new));
  }

  NetBuilder newNet() {
    return new NetBuilder(at, this::nameOf);
  }

  /** Declares the agent of a pattern that has no attributes. */
  void declare(Pattern agent) {
    add(new AgentType(agent.head(), false, List.of(), agent.ports()));
  }

  void add(Declaration declaration) {
    system.add(declaration);
  }
}

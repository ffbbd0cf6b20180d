package inetc.agents;

import inetc.inet.InetReader;
import inetc.inet.NameStyle;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Attribute;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects the declarations of a system, and keeps the names of its agents apart. */
final class Assembly {
  final Position at;

  private final UniqueNames names = new UniqueNames();
  private final List<Declaration> declarations = new ArrayList<>();

  Assembly(Position at) {
    this.at = at;
    names.claim(Amb.NAME);
  }

  /** Adds a resource of fixed rules. They all come before any generated name is chosen. */
  void include(String resource) {
    InteractionSystem fixed = InetReader.read(Source.resource(Assembly.class, resource + ".inet"));
    fixed.all(Constructor.class).forEach(agent -> names.claim(agent.name().text()));
    declarations.addAll(fixed.declarations());
  }

  String newName(String... words) {
    return names.claim(NameStyle.agent(words));
  }

  /** Declares an agent, and returns the name that it got. */
  String declare(List<String> words, List<String> attributes, List<String> ports) {
    String agent = newName(words.toArray(String[]::new));
    UniqueNames fields = new UniqueNames();
    Function<String, Name> field = hint -> name(fields.claim(NameStyle.wire(hint)));
    List<Name> portNames = ports.stream().map(field).toList();
    List<Attribute> typed =
        attributes.stream().map(a -> new Attribute(field.apply(a), Type.INT)).toList();
    declarations.add(new AgentType(name(agent), false, typed, portNames));
    return agent;
  }

  Name name(String text) {
    return new Name(text, at);
  }

  void add(Declaration declaration) {
    declarations.add(declaration);
  }

  InteractionSystem build() {
    return new InteractionSystem(declarations).sorted();
  }
}

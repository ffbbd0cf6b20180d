package inetc.agents;

import inetc.inet.NameStyle;
import inetc.inet.SystemDraft;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Type;
import inetc.system.UniqueNames;
import java.util.List;
import java.util.function.Function;

/** Collects the declarations of a system, and keeps the names of its agents apart. */
final class Assembly {
  final Position at;

  private final SystemDraft system = new SystemDraft();

  Assembly(List<InteractionSystem> fixed, Position at) {
    this.at = at;
    fixed.forEach(system::include);
  }

  String newName(String... words) {
    return system.newName(words);
  }

  /** Declares an agent, and returns the name that it got. */
  String declare(List<String> words, List<String> attributes, List<String> ports) {
    String agent = newName(words.toArray(String[]::new));
    UniqueNames fields = new UniqueNames();
    Function<String, Name> field = hint -> name(fields.claim(NameStyle.wire(hint)));
    List<Name> portNames = ports.stream().map(field).toList();
    List<Attribute> typed =
        attributes.stream().map(a -> new Attribute(field.apply(a), Type.INT)).toList();
    system.add(new AgentType(name(agent), false, typed, portNames));
    return agent;
  }

  Name name(String text) {
    return new Name(text, at);
  }

  void add(Declaration declaration) {
    system.add(declaration);
  }

  InteractionSystem build() {
    return system.build();
  }
}

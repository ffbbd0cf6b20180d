package inetc.notation.inet;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.Provenance;
import inetc.system.SystemSize;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The declarations of a system that is being generated, and the names that they have taken. */
public final class SystemDraft {
  private final UniqueNames names = new UniqueNames();
  private final Map<String, List<String>> byFirstWord = new HashMap<>();
  private final Map<String, String> byOnlyWord = new HashMap<>();
  private final SystemSize size = new SystemSize();
  private final List<Declaration> declarations = new ArrayList<>();

  public SystemDraft() {
    names.claim(Amb.NAME);
  }

  /** Adds fixed rules. They all come before any generated name is chosen. */
  public void include(InteractionSystem fixed) {
    fixed.all(Constructor.class).forEach(agent -> names.claim(agent.name().text()));
    fixed.all(Form.class).forEach(form -> names.claim(form.name().text()));
    fixed.declarations().forEach(this::add);
  }

  /** A new name for an agent or a net, made of words from the source. */
  public String newName(String... words) {
    String name = names.claim(NameStyle.agent(words));
    byFirstWord.computeIfAbsent(words[0], unused -> new ArrayList<>()).add(name);
    if (words.length == 1) {
      byOnlyWord.put(words[0], name);
    }
    return name;
  }

  /**
   * Says where the agents come from that are named after each definition, unless it has a namesake.
   */
  public void addProvenance(Map<String, List<Position>> definitions) {
    definitions.forEach(
        (definition, places) -> {
          List<String> agents = byFirstWord.get(definition);
          if (agents != null && places.size() == 1) {
            Position at = places.get(0);
            String file = at.source().name().matches("prelude\\.\\w+") ? "the prelude, " : "";
            add(
                new Provenance(
                    file + at.excerpt(),
                    agents.stream().map(agent -> new Name(agent, at)).toList()));
          }
        });
  }

  /** Has pictures write a definition's name for the agent that is all of that definition. */
  public void addNames(Map<String, List<Position>> definitions) {
    Set<String> closed = new HashSet<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof AgentType agent && agent.ports().isEmpty()) {
        closed.add(agent.name().text());
      }
    }
    definitions.forEach(
        (definition, places) -> {
          String agent = byOnlyWord.get(definition);
          if (agent != null && closed.contains(agent) && places.size() == 1) {
            add(
                new Provenance(
                    Provenance.Kind.TERM,
                    definition.replace("{", "{{"),
                    List.of(new Name(agent, places.get(0)))));
          }
        });
  }

  /** Rejects the program as soon as its system is too large. */
  public void add(Declaration declaration) {
    size.add(declaration);
    declarations.add(declaration);
  }

  /** Puts a net in the place of the one with its name. */
  public void replace(NamedNet net) {
    declarations.replaceAll(
        d -> d instanceof NamedNet old && old.name().text().equals(net.name().text()) ? net : d);
  }

  public InteractionSystem build() {
    return new InteractionSystem(declarations).sorted();
  }
}

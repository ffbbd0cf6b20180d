package inetc.view;

import inetc.system.AgentType;
import inetc.system.Name;
import inetc.system.Rule;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labels each agent that can be unfolded with the term that it stands for. */
final class Labels {
  private static final int MAX_LABEL = 30;
  private static final int MAX_TERM = 400;

  private final Glossary glossary;
  private final Map<String, String> terms = new HashMap<>();

  Labels(Glossary glossary) {
    this.glossary = glossary;
  }

  /** Empty if the agent is best known by its name. */
  private String term(String agent) {
    return terms.computeIfAbsent(agent, this::read);
  }

  private String read(String agent) {
    AgentType type = glossary.agents.get(agent);
    Template own = glossary.term(agent);
    boolean named = own != null && own.parts().size() == 1 && !own.isTransparent();
    if (type == null || type.amb() || !type.attributes().isEmpty() || (own != null && !named)) {
      return "";
    }
    String term = Reading.ofAgent(agent, glossary, MAX_TERM);
    return own == null || term.isEmpty() ? term : own.parts().get(0).text() + " = " + term;
  }

  Node apply(Node node) {
    String term = node.kind() == Kind.AGENT ? term(node.name()) : "";
    return term.isEmpty() ? node : node.with(node.id(), Lettering.shortened(term, MAX_LABEL));
  }

  /** A rule's pair, as the agents are labelled. */
  String title(Rule rule) {
    String right = Objects.requireNonNullElse(rule.origin().right(), "any");
    return Stream.of(rule.origin().left(), right)
        .map(agent -> term(agent).isEmpty() ? agent : Lettering.shortened(term(agent), MAX_LABEL))
        .collect(Collectors.joining(" >< "));
  }

  Picture apply(Picture picture) {
    return new Picture(picture.nodes().stream().map(this::apply).toList(), picture.edges());
  }

  /** The agent's name and ports in the system, and all of its term. */
  String tooltip(Node node) {
    AgentType type = node.kind() == Kind.FREE ? null : glossary.agents.get(node.name());
    if (type == null) {
      return node.label();
    }
    String term = term(node.name());
    String ports = type.ports().stream().map(Name::text).collect(Collectors.joining(", "));
    return (term.isEmpty() ? node.label() : node.name())
        + (ports.isEmpty() ? "" : "(" + ports + ")")
        + (term.isEmpty() ? "" : ": " + term);
  }
}

package inetc.view;

import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Expression;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Provenance;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a system's {@code term} and {@code unfold} declarations say about its agents and forms. */
final class Glossary {
  private static final java.util.regex.Pattern WORD =
      java.util.regex.Pattern.compile("[^\\s(),.\\\\λ\"]+");

  /**
   * How to read an agent from its rule with another, the {@code opener}.
   *
   * @param body the right-hand side, whose free ports have the names in the patterns
   */
  record Unfolding(Template template, Pattern opener, Pattern opened, Adjacency body) {}

  final Map<String, AgentType> agents = new HashMap<>();
  private final Map<String, List<String>> fields = new HashMap<>();
  private final Map<String, Template> terms = new HashMap<>();
  private final Map<String, Template> openers = new HashMap<>();
  private final Map<String, Rule> openingRules = new HashMap<>();
  private final Map<String, Unfolding> unfoldings = new HashMap<>();

  /** The words that a term may show in any case, which a variable therefore cannot be called. */
  private final Set<String> words = new HashSet<>();

  Glossary(InteractionSystem system) {
    for (AgentType agent : system.all(AgentType.class)) {
      agents.put(agent.name().text(), agent);
      Stream<Name> attributes = agent.attributes().stream().map(Attribute::name);
      fields.put(
          agent.name().text(),
          Stream.concat(attributes, agent.ports().stream()).map(Name::text).toList());
    }
    for (Form form : system.all(Form.class)) {
      fields.put(form.name().text(), form.fields().stream().map(Name::text).toList());
    }
    for (Provenance from : system.all(Provenance.class)) {
      if (from.kind() != Provenance.Kind.SOURCE) {
        Template template = Template.of(from.text());
        from.agents()
            .forEach(
                a ->
                    (from.kind() == Provenance.Kind.TERM ? terms : openers)
                        .put(a.text(), template));
        template.parts().stream()
            .filter(part -> !part.hole())
            .forEach(part -> addWords(part.text()));
      }
    }
    for (Rule rule : system.all(Rule.class)) {
      if (openers.containsKey(rule.left().head().text())
          && rule.right() instanceof Pattern opened
          && rule.branches().size() == 1
          && rule.branches().get(0).failure() == null) {
        openingRules.merge(opened.head().text(), rule, (a, b) -> size(a) <= size(b) ? a : b);
      }
    }
    system
        .terms()
        .flatMap(
            term -> term instanceof Term.Node node ? node.attributes().stream() : Stream.empty())
        .flatMap(attribute -> attribute.parts().stream())
        .forEach(
            part -> {
              if (part instanceof Expression.Literal literal
                  && literal.value() instanceof String text) {
                addWords(text);
              }
            });
  }

  private static int size(Rule rule) {
    return rule.left().ports().size();
  }

  private void addWords(String text) {
    WORD.matcher(text).results().forEach(word -> words.add(word.group()));
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }

  boolean isTaken(String word) {
    return words.contains(word);
  }

  /** The attributes and then the ports of an agent, or the fields of a form. */
  List<String> fields(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** The index of the field that a hole names, by name or by number from 1; -1 if there is none. */
  int indexOf(String hole, String owner) {
    List<String> names = fields(owner);
    boolean number = hole.length() < 7 && hole.chars().allMatch(c -> c >= '0' && c <= '9');
    int index = number ? Integer.parseInt(hole) - 1 : names.indexOf(hole);
    return index < names.size() ? index : -1;
  }

  /** Whether an agent's term takes that attribute for a context. */
  boolean isContext(String agent, int attribute) {
    Template term = terms.get(agent);
    return term != null
        && term.parts().stream()
            .anyMatch(p -> p.context() != null && indexOf(p.context(), agent) == attribute);
  }

  @Nullable Template term(String name) {
    return terms.get(name);
  }

  @Nullable Unfolding unfolding(String agent) {
    Rule rule = openingRules.get(agent);
    return rule == null
        ? null
        : unfoldings.computeIfAbsent(
            agent,
            unused ->
                new Unfolding(
                    Objects.requireNonNull(openers.get(rule.left().head().text())),
                    rule.left(),
                    (Pattern) rule.right(),
                    new Adjacency(RulePicture.of(rule, agents).sides().get(0).picture())));
  }
}

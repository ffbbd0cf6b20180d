package inetc.system;

import java.util.List;
import java.util.function.UnaryOperator;

/** Renames the agents and nets of a system that has no formats for them. */
public final class Renaming {
  private final UnaryOperator<String> names;

  private Renaming(UnaryOperator<String> names) {
    this.names = names;
  }

  public static InteractionSystem of(InteractionSystem system, UnaryOperator<String> names) {
    Renaming renaming = new Renaming(names);
    return new InteractionSystem(
        system.declarations().stream()
            .map(declaration -> renaming.heads(Terms.map(declaration, renaming::term)))
            .toList());
  }

  private Declaration heads(Declaration declaration) {
    if (declaration instanceof AgentType a) {
      return new AgentType(name(a.name()), a.amb(), a.attributes(), a.ports(), a.types());
    } else if (declaration instanceof NamedNet net) {
      return new NamedNet(name(net.name()), net.attributes(), net.ports(), net.net());
    } else if (declaration instanceof Sharing sharing) {
      return new Sharing(sharing.agents().stream().map(this::name).toList(), sharing.at());
    } else if (declaration instanceof Provenance from) {
      return new Provenance(
          from.kind(), from.text(), from.agents().stream().map(this::name).toList());
    } else if (declaration instanceof Rule rule) {
      Rule.Partner right = rule.right() instanceof Pattern named ? pattern(named) : rule.right();
      return new Rule(pattern(rule.left()), right, rule.branches()).inGroup(rule.group());
    }
    return declaration;
  }

  private Pattern pattern(Pattern pattern) {
    return new Pattern(name(pattern.head()), pattern.attributes(), pattern.ports());
  }

  private Name name(Name name) {
    return new Name(names.apply(name.text()), name.at());
  }

  private Term term(Term term) {
    if (!(term instanceof Term.Node node)) {
      return term;
    }
    List<Term> ports = node.ports().stream().map(this::term).toList();
    return new Term.Node(names.apply(node.name()), node.attributes(), ports, node.at());
  }
}

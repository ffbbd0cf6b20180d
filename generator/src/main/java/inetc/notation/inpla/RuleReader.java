package inetc.notation.inpla;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import inetc.notation.grammar.InplaParser.InteractionContext;
import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Symmetry;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates one rule. An integer is an agent, so a port marked {@code int} is met by an agent of
 * its own, in a further rule, before its value is used.
 */
final class RuleReader {
  private final Context context;
  private final InteractionContext syntax;
  private final Position at;
  private final Side left;
  private final Side right;
  private final List<Name> names;

  RuleReader(InteractionContext syntax, Context context) {
    this.context = context;
    this.syntax = syntax;
    this.at = context.at(syntax);
    Side first = Side.read(syntax.term(0), context);
    Side second = Side.read(syntax.term(1), context);
    left = first.yieldsTo(second) ? second : first;
    right = first.yieldsTo(second) ? first : second;
    names = Stream.concat(left.names().stream(), right.names().stream()).toList();
    if (left.pattern() == null) {
      throw at.reject(
          "only one side of a rule may be a name; an agent with a small letter needs '()'");
    }
    Set<String> seen = new HashSet<>();
    for (Name name : names) {
      if (!seen.add(name.text())) {
        throw name.at().reject("'" + name.text() + "' is given twice in the rule's two agents");
      }
    }
  }

  /** The rule for the pair, and then those for its integers. */
  List<Rule> rules() {
    Pattern owner = requireNonNull(left.pattern());
    Rule.Partner partner = requireNonNullElse(right.pattern(), new Rule.Any(null));
    List<Name> known = new ArrayList<>(owner.attributes());
    known.addAll(partner instanceof Pattern pattern ? pattern.attributes() : List.of());
    List<Name> ports = new ArrayList<>(names);
    ports.removeAll(known);
    String wildcard = right.pattern() == null ? right.names().get(0).text() : null;
    List<Rule> rules = new ArrayList<>();
    List<Name> integers =
        Stream.concat(left.integers().stream(), right.integers().stream()).toList();
    List<Branch> asWritten =
        new Branches(context, integers, without(names, integers), List.of(), null).of(syntax);
    warnIfLopsided(asWritten);
    for (Name integer : awaited(without(integers, known), asWritten)) {
      ports.remove(integer);
      String title = context.agents().spelling(left.agent()) + "(int " + integer.text() + ")";
      AgentType waiting =
          context.agents().declare(title, List.copyOf(known), List.copyOf(ports), at);
      Equation next =
          new Equation(build(waiting, known, wildcard), new Term.Wire(integer.text(), at));
      rules.add(new Rule(owner, partner, List.of(Branch.of(List.of(next), at))));
      owner = new Pattern(waiting.name(), List.copyOf(known), waiting.ports());
      partner = new Pattern(new Name(AgentRoster.INT, at), List.of(integer), List.of());
      known.add(integer);
      wildcard = null;
    }
    rules.add(
        new Rule(
            owner, partner, new Branches(context, known, ports, integers, wildcard).of(syntax)));
    return rules;
  }

  private static List<Name> without(List<Name> names, List<Name> others) {
    return names.stream().filter(name -> !others.contains(name)).toList();
  }

  /** {@code branches} take the ports marked {@code int} for attributes. */
  private void warnIfLopsided(List<Branch> branches) {
    if (!left.agent().equals(right.agent())) {
      return;
    }
    List<Integer> marked = left.integers().stream().map(left.names()::indexOf).toList();
    if (marked.equals(right.integers().stream().map(right.names()::indexOf).toList())) {
      Symmetry.warning(new Rule(asWritten(left), asWritten(right), branches))
          .ifPresent(warning -> context.warn(at, warning.message()));
    }
  }

  private Pattern asWritten(Side side) {
    Name head = new Name(context.agents().spelling(side.agent()), at);
    return new Pattern(head, side.integers(), without(side.names(), side.integers()));
  }

  private Term build(AgentType agent, List<Name> attributes, @Nullable String wildcard) {
    return new Term.Node(
        agent.name().text(),
        attributes.stream().<Expression>map(n -> new Expression.Variable(n.text(), at)).toList(),
        agent.ports().stream()
            .<Term>map(
                p ->
                    p.text().equals(wildcard)
                        ? new Term.Any(null, at)
                        : new Term.Wire(p.text(), at))
            .toList(),
        at);
  }

  /** These ports marked {@code int}, except those that no branch computes with or copies. */
  private static List<Name> awaited(List<Name> integers, List<Branch> branches) {
    return integers.stream()
        .filter(name -> branches.stream().anyMatch(branch -> needsValue(branch, name.text())))
        .toList();
  }

  private static boolean needsValue(Branch branch, String name) {
    Predicate<Expression> isIt = e -> e instanceof Expression.Variable v && v.name().equals(name);
    List<Expression> attributes =
        branch.equations().stream()
            .flatMap(Equation::subterms)
            .flatMap(
                term ->
                    term instanceof Term.Node node ? node.attributes().stream() : Stream.empty())
            .toList();
    long uses =
        Stream.of(
                Stream.ofNullable(branch.guard()),
                branch.lets().stream().map(Let::value),
                attributes.stream())
            .flatMap(Function.identity())
            .flatMap(expression -> expression.parts().stream())
            .filter(isIt)
            .count();
    return uses > 1 || (uses == 1 && attributes.stream().noneMatch(isIt));
  }
}

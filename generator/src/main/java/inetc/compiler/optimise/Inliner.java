package inetc.compiler.optimise;

import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reduces the active pairs inside a rule's right-hand sides, by putting in the small rules for
 * them. A rule with guards splits the branch. Rules that call each other thus become one that calls
 * itself, and so a loop.
 */
final class Inliner {
  // Sizes count agents and ends of wires.
  private static final int MAX_INLINED = 48;
  private static final int MAX_RULE = 160;
  private static final int MAX_BRANCHES = 6;
  private static final int MAX_APPLIED = 12;
  private static final int MAX_LETS = 16;
  private static final int MAX_GUARD = 60;

  private final RuleIndex rules;

  Inliner(InteractionSystem system) {
    rules = new RuleIndex(system);
  }

  /** A rule that does the same, and counts the same interactions. */
  Rule simplify(Rule rule) {
    if (rule.hasBundle() || rule.subterms().count() > MAX_RULE) {
      return rule;
    }
    List<PartialNet> nets = new ArrayList<>();
    rule.branches().forEach(branch -> nets.add(PartialNet.of(branch, rule.origin()).tightened()));
    // The branches take turns, so that the first does not use up the room.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = nets.size() - 1; i >= 0; i--) {
        changed |= reduceOne(rule, nets, i);
      }
    }
    return rule.withBranches(nets.stream().map(PartialNet::branch).toList());
  }

  private boolean reduceOne(Rule host, List<PartialNet> nets, int index) {
    PartialNet net = nets.get(index);
    List<Expression> failed =
        nets.stream().limit(index).flatMap(n -> Stream.ofNullable(n.branch().guard())).toList();
    for (int i = net.branch().equations().size() - 1; i >= 0; i--) {
      List<PartialNet> reduced = reduce(host, net, i, failed);
      List<PartialNet> all = new ArrayList<>(nets);
      all.remove(index);
      all.addAll(index, reduced);
      if (!reduced.isEmpty()
          && (reduced.size() == 1 || all.size() <= MAX_BRANCHES)
          && reduced.stream().allMatch(result -> isSmall(result.branch()))
          && all.stream().mapToLong(PartialNet::size).sum() <= MAX_RULE) {
        nets.clear();
        nets.addAll(all);
        return true;
      }
    }
    return false;
  }

  private static boolean isSmall(Branch branch) {
    return branch.applied().size() <= MAX_APPLIED
        && branch.lets().size() <= MAX_LETS
        && (branch.guard() == null || branch.guard().parts().size() <= MAX_GUARD);
  }

  /** What the net becomes under each guard; empty if the equation is no pair to reduce now. */
  private List<PartialNet> reduce(Rule host, PartialNet net, int index, List<Expression> failed) {
    Equation pair = net.branch().equations().get(index);
    if (!(pair.left() instanceof Term.Node a
        && pair.right() instanceof Term.Node b
        && isPlain(a)
        && isPlain(b))) {
      return List.of();
    }
    Rule rule = rules.instance(a.name(), b.name());
    if (rule == null || !isInlinable(rule)) {
      return List.of();
    }
    // Nothing is put into itself, but a rule for any agent is another rule for each partner.
    Rule.Origin key =
        new Rule.Origin(
            rule.left().head().text(),
            rule.left().head().text().equals(a.name()) ? b.name() : a.name());
    if (net.ancestry().get(index).contains(key)) {
      return List.of();
    }
    boolean inOrder = rule.left().head().text().equals(a.name());
    List<PartialNet> results = new ArrayList<>();
    for (Branch branch : rule.branches()) {
      Branch body =
          new Application(host, net.branch()).of(rule, branch, inOrder ? a : b, inOrder ? b : a);
      if (body == null) {
        return List.of();
      }
      Optional<Boolean> known = Folding.truth(body.guard(), failed);
      if (known.orElse(false)) {
        Branch certain =
            new Branch(
                null, body.lets(), body.equations(), body.failure(), body.applied(), body.at());
        results.add(net.replacing(index, key, certain).tightened());
        break;
      } else if (known.isEmpty()) {
        results.add(net.replacing(index, key, body).tightened());
      }
    }
    return results;
  }

  private boolean isPlain(Term.Node node) {
    return rules.isAgent(node.name()) && !rules.agent(node.name()).amb();
  }

  private static boolean isInlinable(Rule rule) {
    List<Branch> branches = rule.branches();
    return branches.get(branches.size() - 1).guard() == null
        && rule.subterms().count() <= MAX_INLINED
        && branches.stream().flatMap(b -> b.equations().stream()).noneMatch(e -> recurs(rule, e));
  }

  /** Inlining a rule that calls itself would only unroll it. */
  private static boolean recurs(Rule rule, Equation equation) {
    return equation.left() instanceof Term.Node a
        && equation.right() instanceof Term.Node b
        && (rule.origin().equals(new Rule.Origin(a.name(), b.name()))
            || rule.origin().equals(new Rule.Origin(b.name(), a.name())));
  }
}

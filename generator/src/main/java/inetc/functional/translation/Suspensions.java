package inetc.functional.translation;

import inetc.functional.lowering.Quotation;
import inetc.functional.lowering.Strategy;
import inetc.functional.translation.RuleHead.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives an agent what it needs once it is stored as a term: a rule for Copy, and its text. */
final class Suspensions {
  private final Set<String> stored = new HashSet<>();
  private boolean anyClosure;

  void store(CodeAgents.Agent agent, @Nullable Quotation quotation, Translation translation) {
    anyClosure |= agent.role() == CodeAgents.Role.CLOSURE;
    if (!stored.add(agent.name())) {
      return;
    }
    if (agent.role() == CodeAgents.Role.SUSPENSION && translation.strategy() != Strategy.NAME) {
      evaluateBeforeCopying(agent, translation);
    }
    if (quotation != null && quotation.isVariable()) {
      readAsItsField(agent, translation);
    } else if (quotation != null) {
      Formats.quoted(agent, quotation, translation.assembly());
    }
  }

  /** Whether a result may hold a function. */
  boolean anyClosure() {
    return anyClosure;
  }

  /** A numeral that is not unfolded reads as its number, so that it adds up with successors. */
  private static void readAsItsField(CodeAgents.Agent agent, Translation translation) {
    RuleHead head = translation.newRule();
    head.left("Read", 1, List.of());
    Known field = head.right(agent.name(), agent.capture().fields()).get(0);
    head.add(
        draft -> {
          Drafter drafter = new Drafter(translation, draft);
          return drafter.term(draft.call(draft.agent("Read"), drafter.demand(field)));
        });
  }

  /** {@code Copy(r, other) >< T(xs) => Eval(w) ~ T(xs), Copy(r, other) ~ w} */
  private static void evaluateBeforeCopying(CodeAgents.Agent agent, Translation translation) {
    RuleHead head = translation.newRule();
    Known other = head.left("Copy", 1, List.of(new Field("other", false))).get(0);
    List<Known> held = head.right(agent.name(), agent.capture().fields());
    head.add(
        draft -> {
          Drafter drafter = new Drafter(translation, draft);
          Known value = draft.evaluate(drafter.node(agent, held));
          return drafter.term(
              draft.call(draft.agent("Copy", drafter.term(other)), drafter.term(value)));
        });
  }
}

package inetc.agents;

import inetc.agents.RuleHead.Field;
import inetc.lowering.Quotation;
import inetc.lowering.Strategy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives an agent what it needs once it is stored as a term: a rule for Copy, and its text. */
final class Suspensions {
  private final Set<String> stored = new HashSet<>();
  private boolean anyClosure;

  void store(Agents.Agent agent, @Nullable Quotation quotation, Translation translation) {
    anyClosure |= agent.role() == Agents.Role.CLOSURE;
    if (!stored.add(agent.name())) {
      return;
    }
    if (agent.role() == Agents.Role.SUSPENSION && translation.strategy() != Strategy.NAME) {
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
  private static void readAsItsField(Agents.Agent agent, Translation translation) {
    RuleHead head = translation.newRule();
    head.left("Read", 1, List.of());
    Value field = head.right(agent.name(), agent.capture().fields()).get(0);
    head.add(
        draft -> {
          Emitter emitter = new Emitter(translation, draft);
          return emitter.term(draft.call(draft.agent("Read"), emitter.demand(field)));
        });
  }

  /** {@code Copy(r, other) >< T(xs) => Eval(w) ~ T(xs), Copy(r, other) ~ w} */
  private static void evaluateBeforeCopying(Agents.Agent agent, Translation translation) {
    RuleHead head = translation.newRule();
    Value other = head.left("Copy", 1, List.of(new Field("other", false))).get(0);
    List<Value> held = head.right(agent.name(), agent.capture().fields());
    head.add(
        draft -> {
          Emitter emitter = new Emitter(translation, draft);
          Value value = draft.evaluate(emitter.node(agent, held));
          return emitter.term(
              draft.call(draft.agent("Copy", emitter.term(other)), emitter.term(value)));
        });
  }
}

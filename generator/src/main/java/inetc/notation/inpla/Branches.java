package inetc.notation.inpla;

import static java.util.stream.Collectors.toSet;

import inetc.notation.grammar.InplaParser.BodyContext;
import inetc.notation.grammar.InplaParser.ConditionalContext;
import inetc.notation.grammar.InplaParser.GuardedContext;
import inetc.notation.grammar.InplaParser.InteractionContext;
import inetc.notation.grammar.InplaParser.OutcomeContext;
import inetc.notation.grammar.InplaParser.PlainContext;
import inetc.notation.grammar.InplaParser.TermContext;
import inetc.system.Branch;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens a rule's nested guards and {@code if}s into one list of branches. */
final class Branches {
  private final Context context;
  private final Integers integers;
  private final List<Name> ports;
  private final List<Name> optional;
  private final @Nullable String wildcard;
  private final List<Branch> branches = new ArrayList<>();

  /** {@code optional} are the ports that a branch need not use. */
  Branches(
      Context context,
      List<Name> integers,
      List<Name> ports,
      List<Name> optional,
      @Nullable String wildcard) {
    this.optional = optional;
    this.context = context;
    this.integers = new Integers(context, integers.stream().map(Name::text).collect(toSet()));
    this.ports = ports;
    this.wildcard = wildcard;
  }

  List<Branch> of(InteractionContext rule) {
    if (rule.guards() == null) {
      outcome(rule.outcome(), null);
    } else {
      choice(rule.guards().term(), rule.guards().outcome(), null);
    }
    return branches;
  }

  /** Every choice is exhaustive, so a branch need not repeat the conditions that failed. */
  private void choice(
      List<TermContext> conditions, List<OutcomeContext> outcomes, @Nullable Expression outer) {
    for (int i = 0; i < conditions.size(); i++) {
      Expression condition = integers.condition(conditions.get(i));
      if (!(outcomes.get(i) instanceof PlainContext)) {
        refuseRandom(condition);
      }
      outcome(
          outcomes.get(i),
          outer == null
              ? condition
              : Integers.operation(Operator.AND, condition.at(), outer, condition));
    }
    outcome(outcomes.get(conditions.size()), outer);
  }

  /** The condition is tested again for each branch under it. */
  private static void refuseRandom(Expression condition) {
    for (Expression part : condition.parts()) {
      if (part instanceof Expression.Operation call && call.operator() == Operator.RANDOM) {
        throw call.at()
            .reject("'rand' is not supported in a condition that has further conditions under it");
      }
    }
  }

  private void outcome(OutcomeContext outcome, @Nullable Expression guard) {
    if (outcome instanceof GuardedContext guarded) {
      choice(guarded.guards().term(), guarded.guards().outcome(), guard);
    } else if (outcome instanceof ConditionalContext conditional) {
      choice(List.of(conditional.term()), conditional.outcome(), guard);
    } else {
      BodyContext body = ((PlainContext) outcome).body();
      branches.add(
          new Connections(integers, wildcard, body)
              .branch(guard, ports, optional, context.at(body)));
    }
  }
}

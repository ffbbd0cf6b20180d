package inetc.functional.syntax;

import inetc.functional.grammar.FunctionalParser;
import inetc.functional.grammar.FunctionalParser.RhoAtomContext;
import inetc.functional.grammar.FunctionalParser.RhoOperationContext;
import inetc.functional.grammar.FunctionalParser.RhoTermContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the ρ phrases that have a direct translation. */
final class RhoShapes {
  /** Each level of nested brackets asks again. */
  private final IdentityHashMap<RhoAtomContext, Boolean> known = new IdentityHashMap<>();

  /** Whether it is {@code <p -> t, <q -> u, r -> v>>} or {@code (p -> t)}. */
  boolean isRules(@Nullable RhoAtomContext atom) {
    if (atom == null || atom.rhoTerm().isEmpty()) {
      return false;
    }
    Boolean answer = known.get(atom);
    if (answer == null) {
      answer = true;
      for (RhoTermContext member : atom.rhoTerm()) {
        answer =
            answer
                && (member.rhoTerm() == null
                    ? isRules(onlyAtom(member.rhoOperation()))
                    : fixBinder(member) == null);
      }
      known.put(atom, answer);
    }
    return answer;
  }

  /** Null unless it {@link #isRules}. */
  @Nullable List<RhoTermContext> rules(RhoAtomContext atom) {
    if (!isRules(atom)) {
      return null;
    }
    List<RhoTermContext> rules = new ArrayList<>();
    addRules(atom, rules);
    return rules;
  }

  private static void addRules(RhoAtomContext atom, List<RhoTermContext> rules) {
    for (RhoTermContext member : atom.rhoTerm()) {
      if (member.rhoTerm() == null) {
        addRules(member.rhoOperation().rhoAtom(0), rules);
      } else {
        rules.add(member);
      }
    }
  }

  /** The rule in {@code (f -> t)}; else null. */
  @Nullable RhoTermContext ruleOnVariable(RhoAtomContext atom) {
    List<RhoTermContext> rules = rules(atom);
    return rules != null && rules.size() == 1 && isName(onlyAtom(rules.get(0).rhoOperation()))
        ? rules.get(0)
        : null;
  }

  /** The {@code f} in {@code fix f -> t}, which parses as a rule; else null. */
  static @Nullable RhoAtomContext fixBinder(RhoTermContext rule) {
    RhoAtomContext left = onlyAtom(rule.rhoOperation());
    return left != null && isName(left.rhoAtom()) ? left.rhoAtom() : null;
  }

  private static @Nullable RhoAtomContext onlyAtom(RhoOperationContext operation) {
    return operation.getChildCount() == 1 ? operation.rhoAtom(0) : null;
  }

  private static boolean isName(@Nullable RhoAtomContext atom) {
    return atom != null && atom.word != null && atom.word.getType() == FunctionalParser.NAME;
  }
}

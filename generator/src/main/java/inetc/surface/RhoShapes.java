package inetc.surface;

import inetc.grammar.FunctionalParser;
import inetc.grammar.FunctionalParser.RhoAtomContext;
import inetc.grammar.FunctionalParser.RhoOperationContext;
import inetc.grammar.FunctionalParser.RhoTermContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the ρ phrases that have a direct translation. */
final class RhoShapes {
  private RhoShapes() {}

  /** The rules in {@code <p -> t, <q -> u, r -> v>>} or {@code (p -> t)}; else null. */
  static @Nullable List<RhoTermContext> rules(RhoAtomContext atom) {
    List<RhoTermContext> rules = new ArrayList<>();
    return addRules(atom, rules) ? rules : null;
  }

  private static boolean addRules(@Nullable RhoAtomContext atom, List<RhoTermContext> rules) {
    if (atom == null || atom.rhoTerm().isEmpty()) {
      return false;
    }
    for (RhoTermContext member : atom.rhoTerm()) {
      if (member.rhoTerm() != null && fixBinder(member) == null) {
        rules.add(member);
      } else if (member.rhoTerm() != null || !addRules(onlyAtom(member.rhoOperation()), rules)) {
        return false;
      }
    }
    return true;
  }

  /** The rule in {@code (f -> t)}; else null. */
  static @Nullable RhoTermContext ruleOnVariable(RhoAtomContext atom) {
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

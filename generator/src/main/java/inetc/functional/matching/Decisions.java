package inetc.functional.matching;

import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.Variable;
import java.util.IdentityHashMap;

/** The decision tree of each {@code case}, built when it is first asked for. */
public final class Decisions {
  /** The part at the root of every tree. */
  public static final Variable SUBJECT = new Variable("subject");

  private final Language language;
  private final IdentityHashMap<Expr.Match, Decision> trees = new IdentityHashMap<>();

  public Decisions(Language language) {
    this.language = language;
  }

  public Decision of(Expr.Match match) {
    return trees.computeIfAbsent(match, unused -> DecisionTree.of(match, language));
  }
}

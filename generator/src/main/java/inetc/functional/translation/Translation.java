package inetc.functional.translation;

import inetc.functional.core.Language;
import inetc.functional.lowering.FreeVariables;
import inetc.functional.lowering.Strategy;

/** What the rules and nets of one system are written with. */
record Translation(
    Language language,
    Strategy strategy,
    FreeVariables variables,
    Assembly assembly,
    Constructors constructors,
    CodeAgents agents,
    Suspensions suspensions) {

  RuleHead newRule() {
    return new RuleHead(assembly, strategy);
  }
}

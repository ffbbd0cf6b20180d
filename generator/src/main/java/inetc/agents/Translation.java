package inetc.agents;

import inetc.core.Language;
import inetc.lowering.FreeVariables;
import inetc.lowering.Strategy;

/** What the rules and nets of one system are written with. */
record Translation(
    Language language,
    Strategy strategy,
    FreeVariables variables,
    Assembly assembly,
    Constructors constructors,
    Agents agents,
    Suspensions suspensions) {

  RuleHead newRule() {
    return new RuleHead(assembly, strategy);
  }
}

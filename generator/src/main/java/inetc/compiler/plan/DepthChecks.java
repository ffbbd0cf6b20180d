package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Picks the routines that check the depth on entry. Dispatches and links always check it, so only
 * direct calls matter: each cycle of them gets a check, and each long chain one every so often.
 */
final class DepthChecks {
  private static final int MAX_UNCHECKED_CHAIN = 8;

  private final Map<Routine, Procedure> procedures;
  private final Set<Routine> active = new HashSet<>();
  private final Set<Routine> checked = new HashSet<>();

  /** How many direct calls deep a call of each routine can go before a check. */
  private final Map<Routine, Integer> heights = new HashMap<>();

  private DepthChecks(Map<Routine, Procedure> procedures) {
    this.procedures = procedures;
  }

  static Set<Routine> place(Map<Routine, Procedure> procedures) {
    DepthChecks checks = new DepthChecks(procedures);
    procedures.values().forEach(checks::tallestCall);
    return checks.checked;
  }

  private int tallestCall(Procedure procedure) {
    int tallest = 0;
    boolean tight = procedure.isTightLoop();
    Stream<Step> steps = procedure.steps().filter(step -> !(tight && step instanceof Step.Repeat));
    for (Value value : steps.flatMap(step -> step.values().stream()).toList()) {
      if (value instanceof Value.Call call) {
        tallest = Math.max(tallest, height(call.routine()));
      }
    }
    return tallest;
  }

  private int height(Routine routine) {
    Integer known = heights.get(routine);
    if (known != null) {
      return known;
    }
    if (!active.add(routine)) {
      checked.add(routine);
      return 0;
    }
    int height = 1 + tallestCall(requireNonNull(procedures.get(routine)));
    if (height > MAX_UNCHECKED_CHAIN) {
      checked.add(routine);
    }
    heights.put(routine, checked.contains(routine) ? 0 : height);
    return checked.contains(routine) ? 0 : height;
  }
}

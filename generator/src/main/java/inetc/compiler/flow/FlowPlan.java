package inetc.compiler.flow;

import inetc.compiler.flow.FlowMethod.Purpose;
import inetc.system.Constructor;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.PortType;
import inetc.system.Run;
import inetc.system.SizeLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of the nets that share by reference. */
public final class FlowPlan {
  /** How much may be written out in one method, in agents. Less is tried if that does not fit. */
  private static final int BUDGET = 1024;

  private static final int MAX_UNCHECKED_CHAIN = 8;
  private static final int MAX_PARAMETER_SLOTS = 250;

  private final Cast cast;
  private final Survey survey;
  private final List<Data> data;
  private final IdentityHashMap<Run, Reaction> bodies = new IdentityHashMap<>();
  private final List<Map.Entry<Run, Job>> jobs = new ArrayList<>();
  private final IdentityHashMap<Run, FlowMethod> runs = new IdentityHashMap<>();
  private final List<FlowMethod> methods = new ArrayList<>();
  private final Map<FlowMethod, Integer> heights = new HashMap<>();
  private @Nullable FlowMethod evaluate;
  private boolean awaitsSuspensions;

  /**
   * Plans all the runs of {@code part}, or throws {@link Unsupported}.
   *
   * @param common the agents that plain rules use too
   */
  FlowPlan(InteractionSystem part, InteractionSystem whole, Set<String> common) {
    cast = new Cast(part, whole.all(Constructor.class));
    data = part.all(Data.class);
    for (Actor actor : cast.actors()) {
      actor.common = common.contains(actor.name());
      if (actor.common
          && actor.isData()
          && (actor.isSuspension() || actor.inputs.size() > SizeLimits.PARAMETER_PORTS)) {
        throw new Unsupported("plain rules use " + actor.name() + " too");
      }
    }
    for (Job job : part.all(Job.class)) {
      for (Run run : job.runs()) {
        jobs.add(Map.entry(run, job));
        bodies.put(run, cast.run(run, job.ports()));
      }
    }
    survey = new Survey(cast, jobs.stream().map(job -> bodies.get(job.getKey())).toList());
    write(new Laziness(cast.hasSuspensions()));
    if (cast.hasSuspensions()) {
      write(new Laziness(methods));
    }
    for (FlowMethod method : methods) {
      awaitsSuspensions |=
          new Scheduler(method).callsInKnot()
              || (method.result.isLazy() && method.purpose() != Purpose.RUN);
      int wide = (int) method.ports.stream().filter(port -> port.form == Slot.Form.NUMBER).count();
      if (2 * method.attributes.size() + method.ports.size() + wide > MAX_PARAMETER_SLOTS) {
        throw new Unsupported(method.name() + " has too many parameters");
      }
    }
    methods.forEach(this::height);
    methods.stream()
        .filter(caller -> caller.purpose() != Purpose.RUN && !caller.table)
        .flatMap(FlowPlan::callees)
        .distinct()
        .forEach(FlowPlan::countWithCallers);
  }

  /** What calls nothing more is a part of its caller's step, unless statistics add it up. */
  private static void countWithCallers(FlowMethod method) {
    method.leaves().stream()
        .filter(leaf -> leaf.instructions.stream().allMatch(Instruction::builds))
        .forEach(leaf -> leaf.counted.removeIf(rule -> rule.group() == null));
  }

  private void write(Laziness laziness) {
    Methods made = new Methods(cast);
    Set<FlowMethod> known = new HashSet<>();
    Map<Slot, PortType.Sort> parameters = new LinkedHashMap<>();
    methods.clear();
    for (Map.Entry<Run, Job> job : jobs) {
      FlowMethod run = made.of(Purpose.RUN, Objects.requireNonNull(bodies.get(job.getKey())));
      runs.put(job.getKey(), run);
      methods.add(run);
      for (int i = 0; job.getValue() instanceof Export export && i < run.ports.size(); i++) {
        parameters.put(run.ports.get(i), export.parameters().get(i).sort());
      }
    }
    evaluate = !survey.arms(cast.force).isEmpty() ? made.of(cast.force) : null;
    Stream.ofNullable(evaluate).forEach(methods::add);
    known.addAll(methods);
    for (int i = 0; i < methods.size(); i++) {
      FlowMethod method = methods.get(i);
      fit(method, budget -> new Expander(method, cast, survey, made, laziness, budget).body());
      callees(method).filter(known::add).forEach(methods::add);
    }
    Contents contents = new Contents(cast, evaluate);
    contents.addArguments(data, parameters);
    contents.solve(methods);
  }

  private static void fit(FlowMethod method, IntFunction<Logic> body) {
    for (int budget = BUDGET; ; budget /= 2) {
      method.body = body.apply(budget);
      if (FlowSize.of(method) <= FlowSize.METHOD
          && method.leaves().stream().allMatch(leaf -> FlowSize.whole(leaf) <= FlowSize.LEAF)) {
        return;
      } else if (budget == 0) {
        throw new Unsupported(method.name() + " is too large");
      }
    }
  }

  private static Stream<FlowMethod> callees(FlowMethod method) {
    return method.leaves().stream()
        .flatMap(leaf -> leaf.instructions.stream().filter(i -> i != leaf.repeat))
        .map(Instruction::target)
        .filter(Objects::nonNull);
  }

  /**
   * How many calls deep a method can go before the depth is checked. Each cycle of calls gets a
   * check, and each long chain one every so often.
   */
  private int height(FlowMethod method) {
    Integer known = heights.putIfAbsent(method, -1);
    if (known != null) {
      method.checksDepth |= known < 0;
      return Math.max(0, known);
    }
    int height = 1;
    if (!method.table) {
      for (FlowMethod callee : callees(method).toList()) {
        height = Math.max(height, 1 + height(callee));
      }
    }
    boolean isEntered = method.purpose() == Purpose.RUN || method.purpose() == Purpose.RULE;
    method.checksDepth |=
        method.table
            || (method.loops() && !method.tight)
            || (height > MAX_UNCHECKED_CHAIN && !isEntered);
    heights.put(method, method.checksDepth ? 0 : height);
    return method.checksDepth ? 0 : height;
  }

  /** Callers come before what they call. */
  public List<FlowMethod> methods() {
    return methods;
  }

  @Nullable FlowMethod run(Run run) {
    return runs.get(run);
  }

  /** The switch over all suspensions, if there are any. */
  public @Nullable FlowMethod evaluate() {
    return evaluate;
  }

  /**
   * Whether a future may turn out to be a suspension, so that evaluating one has to wait for it.
   */
  public boolean awaitsSuspensions() {
    return awaitsSuspensions;
  }

  /** Whether no value can depend on itself, or on a call that is made after it. */
  public boolean isAcyclic() {
    return !survey.hasKnots && !cast.hasSuspensions();
  }

  /** The agent that is an integer, if there is one. */
  public @Nullable Actor number() {
    return cast.number;
  }

  /** The agents that exist as objects. Suspensions come last. */
  public List<Actor> values() {
    return cast.actors().stream()
        .filter(actor -> actor.isData() && actor.escapes)
        .sorted(Comparator.comparing(Actor::isSuspension))
        .toList();
  }
}

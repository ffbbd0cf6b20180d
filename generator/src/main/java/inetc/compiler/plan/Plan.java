package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.compiler.flow.Actor;
import inetc.compiler.flow.Division;
import inetc.compiler.flow.FlowMethod;
import inetc.compiler.flow.FlowPlan;
import inetc.compiler.optimise.Optimised;
import inetc.compiler.optimise.Unboxed;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Constructor;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.Form;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.NamedNet;
import inetc.system.Race;
import inetc.system.Reachability;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a checked system is to be executed: its rule table, and the steps of each rule and net.
 *
 * <pre>{@code
 * String java = JavaEmitter.emit(new Plan(system, Level.FULL), "", "Net");
 * }</pre>
 */
public final class Plan {
  private final Level level;
  private final Optimised optimised;
  private final RuleTable table;
  private final List<Format> formats;
  private final Map<String, Routine> nets = new LinkedHashMap<>();
  private final List<Job> jobs;
  private final List<Export> exports;
  private final List<Routine> runs;
  private final Map<Routine, Procedure> procedures = new LinkedHashMap<>();
  private final Set<Routine> depthChecked;
  private final @Nullable Division division;
  private final Map<Routine, FlowMethod> sharingRuns = new HashMap<>();

  private final Order order;

  public Plan(InteractionSystem written, Level level) {
    this(written, level, Order.EAGER);
  }

  public Plan(InteractionSystem written, Level level, Order order) {
    this.order = order;
    this.level = level;
    division = level == Level.FULL ? Division.of(written).orElse(null) : null;
    optimised =
        division != null
            ? optimise(written, division)
            : level == Level.FULL
                ? Optimised.of(written)
                : Optimised.not(level == Level.TRACED ? forTracing(written) : written);
    InteractionSystem system = optimised.system();
    table = new RuleTable(optimised, level.callsDirectly());
    formats = written.all(Format.class);
    system.all(NamedNet.class).forEach(net -> nets.put(net.name().text(), Routine.ofNet(net)));
    exports = system.all(Export.class);
    jobs = system.all(Job.class).stream().filter(job -> !(job instanceof Export)).toList();
    runs = Stream.concat(jobs.stream(), exports.stream()).flatMap(Routine::ofJob).toList();
    if (division != null) {
      Iterator<Routine> run = runs.iterator();
      written.all(Job.class).stream()
          .sorted(Comparator.comparing(Export.class::isInstance))
          .flatMap(job -> requireNonNull(division.methods().get(job)).stream())
          .forEachOrdered(
              method -> {
                Routine routine = run.next();
                method.ifPresent(found -> sharingRuns.put(routine, found));
              });
    }
    Stream<Routine> rules = table.kinds().stream().filter(Kind::isOwner).flatMap(table::routines);
    Stream.concat(rules, netsAndRuns().stream())
        .forEach(routine -> procedures.put(routine, plan(routine)));
    if (level == Level.FULL) {
      Recycling.apply(procedures);
    }
    depthChecked = DepthChecks.place(procedures);
  }

  private static Optimised optimise(InteractionSystem written, Division division) {
    Optimised rest =
        division.isWhole() ? Optimised.not(division.rest()) : Optimised.of(division.rest());
    return rest.within(written, division.flow().values().stream().map(Actor::declaration).toList());
  }

  /** The nets that share by reference, if there are any. All else here is about the others. */
  public @Nullable FlowPlan flow() {
    return division == null ? null : division.flow();
  }

  /** The method that stands for a run, if that shares by reference. */
  public @Nullable FlowMethod sharing(Routine run) {
    return sharingRuns.get(run);
  }

  /** Only the first net of a race is shown, so the rules of the others would confuse. */
  private static InteractionSystem forTracing(InteractionSystem system) {
    return system.all(Race.class).isEmpty()
        ? system.withoutRivals()
        : Reachability.fromJobs(system.withoutRivals(), Set.of());
  }

  /** The system whose rules are counted. */
  public InteractionSystem written() {
    return optimised.written();
  }

  private Procedure plan(Routine routine) {
    List<Procedure.Block> blocks =
        routine.branches().stream().map(branch -> plan(routine, branch)).toList();
    return Loops.introduce(new Procedure(routine, blocks), table);
  }

  private Procedure.Block plan(Routine routine, Branch branch) {
    Graph graph = new Graph(routine, branch.equations(), table, nets);
    Kind copied = level == Level.FULL ? WholeCopies.copiedBy(routine) : null;
    if (level.callsDirectly()) {
      Roles.assign(graph, table, copied);
    }
    Procedure.Block block = new Procedure.Block(branch, EqualCopies.merge(Sequencer.of(graph)));
    return copied == null || CodeSize.of(block) > CodeSize.METHOD / 2
        ? block
        : new Procedure.Block(branch, WholeCopies.reorder(copied, block.steps()));
  }

  public Order order() {
    return order;
  }

  public Level level() {
    return level;
  }

  /** What an agent that the optimiser has added stands for. */
  public @Nullable Unboxed unboxed(Kind kind) {
    return optimised.unboxed().get(kind.name());
  }

  /**
   * What the agents print as, in the order of their tags; then the names of those that were
   * dropped.
   */
  public List<String> agentNames() {
    List<String> names = new ArrayList<>();
    for (Kind kind : table.kinds()) {
      Unboxed unboxed = unboxed(kind);
      names.add(unboxed == null ? kind.name() : unboxed.base().name().text());
    }
    // A printed wire avoids these names too.
    Set<String> seen = new HashSet<>(names);
    optimised.written().all(AgentType.class).stream()
        .map(a -> a.name().text())
        .filter(seen::add)
        .forEach(names::add);
    return names;
  }

  public RuleTable table() {
    return table;
  }

  public List<Format> formats() {
    return formats;
  }

  public List<Export> exports() {
    return exports;
  }

  public List<Data> data() {
    return optimised.system().all(Data.class);
  }

  /** Whether every agent and rule is as it was written, so that any net can be built from them. */
  public boolean isOpen() {
    return level != Level.FULL || (jobs.isEmpty() && exports.isEmpty());
  }

  /** Whether it has forms, or attributes that are trees. */
  public boolean hasTrees() {
    InteractionSystem system = optimised.written();
    return !system.all(Form.class).isEmpty()
        || system.all(Constructor.class).stream()
            .flatMap(c -> c.attributes().stream())
            .anyMatch(a -> a.type() == Type.TREE);
  }

  /** What the program does as a command. */
  public List<Job> jobs() {
    return jobs;
  }

  /** The nets that the jobs build, in order, and then those of the exports. */
  public List<Routine> runs() {
    return runs;
  }

  public List<Routine> netsAndRuns() {
    return Stream.concat(nets.values().stream(), runs.stream().filter(run -> sharing(run) == null))
        .toList();
  }

  public Collection<Procedure> procedures() {
    return procedures.values();
  }

  public Procedure procedure(Routine routine) {
    return requireNonNull(procedures.get(routine));
  }

  /** Whether the routine must see on entry that the Java stack has room. */
  public boolean checksDepth(Routine routine) {
    return depthChecked.contains(routine);
  }
}

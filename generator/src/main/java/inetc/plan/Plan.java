package inetc.plan;

import static java.util.Objects.requireNonNull;

import inetc.system.Branch;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.NamedNet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a checked system is to be executed: its rule table, and the steps of each rule and net.
 *
 * <pre>{@code
 * String java = JavaEmitter.emit(new Plan(system, true), "", "Net");
 * }</pre>
 */
public final class Plan {
  private final boolean directCalls;
  private final RuleTable table;
  private final List<Format> formats;
  private final Map<String, Routine> nets = new LinkedHashMap<>();
  private final List<Job> jobs;
  private final List<Routine> runs;
  private final Map<Routine, Procedure> procedures = new LinkedHashMap<>();
  private final Set<Routine> depthChecked;

  /** Without {@code directCalls}, every agent is allocated and every pair is queued. */
  public Plan(InteractionSystem system, boolean directCalls) {
    this.directCalls = directCalls;
    table = new RuleTable(system, directCalls);
    formats = system.all(Format.class);
    system.all(NamedNet.class).forEach(net -> nets.put(net.name().text(), Routine.ofNet(net)));
    jobs = system.all(Job.class);
    runs = jobs.stream().flatMap(Routine::ofJob).toList();
    Stream<Routine> rules = table.kinds().stream().filter(Kind::isOwner).flatMap(table::routines);
    Stream.concat(rules, netsAndRuns().stream())
        .forEach(routine -> procedures.put(routine, plan(routine)));
    depthChecked = DepthChecks.place(procedures);
  }

  private Procedure plan(Routine routine) {
    List<Procedure.Block> blocks =
        routine.branches().stream().map(branch -> plan(routine, branch)).toList();
    return Loops.introduce(new Procedure(routine, blocks), table);
  }

  private Procedure.Block plan(Routine routine, Branch branch) {
    Graph graph = new Graph(routine, branch.equations(), table, nets);
    if (directCalls) {
      Roles.assign(graph, table);
    }
    return new Procedure.Block(branch, EqualCopies.merge(Sequencer.of(graph)));
  }

  public boolean directCalls() {
    return directCalls;
  }

  public RuleTable table() {
    return table;
  }

  public List<Format> formats() {
    return formats;
  }

  public List<Job> jobs() {
    return jobs;
  }

  /** The nets that the jobs build, in order. */
  public List<Routine> runs() {
    return runs;
  }

  public List<Routine> netsAndRuns() {
    return Stream.concat(nets.values().stream(), runs.stream()).toList();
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

package inetc.compiler.flow;

import inetc.system.AgentType;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.Race;
import inetc.system.Reachability;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Script;
import inetc.system.Sharing;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A system's nets, divided into those that share by reference and those that keep the plain rules.
 * The nets of one name in all races go together, and so do those that are in no race.
 *
 * @param rest the system with an empty net in the place of each that shares by reference
 * @param methods for each net of each job, in written order, its method if it is one of those
 */
public record Division(
    FlowPlan flow,
    InteractionSystem rest,
    IdentityHashMap<Job, List<Optional<FlowMethod>>> methods) {
  private static final int MAX_NAMES = 8;

  /** Absent unless the system declares its sharing, and some of its nets allow it. */
  public static Optional<Division> of(InteractionSystem system) {
    if (system.all(Sharing.class).isEmpty() || !system.all(Script.class).isEmpty()) {
      return Optional.empty();
    }
    Set<String> all = new LinkedHashSet<>();
    system.all(Job.class).forEach(job -> all.addAll(names(job)));
    List<Set<String>> choices = new ArrayList<>(all.isEmpty() ? List.of() : List.of(all));
    if (all.size() > 2) {
      choices.add(
          all.stream()
              .limit(MAX_NAMES)
              .filter(name -> name.isEmpty() || shares(system, name))
              .collect(Collectors.toSet()));
    }
    if (all.size() > 1) {
      all.stream()
          .filter(name -> !name.isEmpty())
          .limit(MAX_NAMES)
          .forEach(name -> choices.add(Set.of(name, "")));
      all.stream().limit(MAX_NAMES).forEach(name -> choices.add(Set.of(name)));
    }
    return choices.stream()
        .map(chosen -> attempt(system, chosen))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Whether the nets of this name lead to an agent that is declared to share. */
  private static boolean shares(InteractionSystem system, String name) {
    Set<String> sharing =
        system.all(Sharing.class).stream()
            .flatMap(declared -> declared.agents().stream())
            .map(Name::text)
            .collect(Collectors.toSet());
    return Reachability.fromJobs(only(system, name::equals), Set.of()).all(AgentType.class).stream()
        .anyMatch(agent -> sharing.contains(agent.name().text()));
  }

  private static Optional<Division> attempt(InteractionSystem system, Set<String> chosen) {
    try {
      InteractionSystem part = Reachability.fromJobs(only(system, chosen::contains), Set.of());
      if (part.all(Job.class).stream().allMatch(job -> job.runs().isEmpty())) {
        return Optional.empty();
      }
      InteractionSystem others = only(system, name -> !chosen.contains(name));
      boolean mixed = others.all(Job.class).stream().anyMatch(job -> !job.runs().isEmpty());
      InteractionSystem plain =
          mixed ? Reachability.fromJobs(others, Set.of()) : new InteractionSystem(List.of());
      Set<String> common =
          plain.all(AgentType.class).stream().map(a -> a.name().text()).collect(Collectors.toSet());
      FlowPlan flow = new FlowPlan(part, system, common);
      List<Declaration> rest = new ArrayList<>((mixed ? plain : system).declarations());
      rest.removeIf(
          d -> d instanceof Job || (!mixed && (d instanceof Rule || d instanceof Constructor)));
      IdentityHashMap<Job, List<Optional<FlowMethod>>> methods = new IdentityHashMap<>();
      for (Job job : system.all(Job.class)) {
        rest.add(replace(job, (name, run) -> chosen.contains(name) ? empty(run) : run));
        methods.put(
            job, job.runs().stream().map(run -> Optional.ofNullable(flow.run(run))).toList());
      }
      return Optional.of(new Division(flow, new InteractionSystem(rest), methods));
    } catch (Unsupported keepsPlainRules) {
      return Optional.empty();
    }
  }

  /** Whether no net keeps the plain rules. */
  public boolean isWhole() {
    return methods.values().stream().flatMap(List::stream).allMatch(Optional::isPresent);
  }

  private static List<String> names(Job job) {
    Job body = job instanceof Export export ? export.body() : job;
    return body instanceof Race race
        ? race.entrants().stream().map(e -> e.name().text()).toList()
        : List.of("");
  }

  private static Run empty(Run run) {
    return new Run(new RootedNet(List.of(), new Term.Wire("root", run.at()), List.of()), run.at());
  }

  private static InteractionSystem only(InteractionSystem system, Predicate<String> kept) {
    return new InteractionSystem(
        system.declarations().stream()
            .map(
                d ->
                    d instanceof Job job
                        ? replace(job, (name, run) -> kept.test(name) ? run : null)
                        : d)
            .toList());
  }

  /** Changes a job's nets, and drops those for which {@code change} gives null. */
  private static Job replace(Job job, BiFunction<String, Run, @Nullable Run> change) {
    if (job instanceof Export export) {
      return export.withBody(replace(export.body(), change));
    } else if (job instanceof Run run) {
      return Objects.requireNonNullElse(change.apply("", run), new Race(List.of(), run.at()));
    }
    List<Race.Entrant> entrants = new ArrayList<>();
    for (Race.Entrant entrant : ((Race) job).entrants()) {
      Run run = change.apply(entrant.name().text(), entrant.run());
      if (run != null) {
        entrants.add(new Race.Entrant(entrant.name(), entrant.weight(), run));
      }
    }
    return new Race(entrants, job.at());
  }
}

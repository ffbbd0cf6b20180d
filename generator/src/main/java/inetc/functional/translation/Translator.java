package inetc.functional.translation;

import static java.util.stream.Collectors.toSet;

import inetc.functional.core.Definition;
import inetc.functional.core.Dependencies;
import inetc.functional.core.Entry;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.lowering.Code;
import inetc.functional.lowering.Lowered;
import inetc.functional.lowering.Strategy;
import inetc.functional.lowering.Subroutine;
import inetc.functional.matching.Decisions;
import inetc.notation.inet.InetReader;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import inetc.system.NamedNet;
import inetc.system.Reachability;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Translates a checked program into an interaction system.
 *
 * <pre>{@code
 * InteractionSystem system = new Translator(Strategy.NEED, false).translate(program, decisions, types.entries(), warnings);
 * }</pre>
 *
 * @param weakHead whether a BNL term is evaluated only to its canonical form, and printed as that
 */
public record Translator(Strategy strategy, boolean weakHead) {
  /** Exports those of the {@code entries} whose arguments can come from outside. */
  public InteractionSystem translate(
      Program program, Decisions decisions, List<Entry> entries, Consumer<Diagnostic> warnings) {
    // A BNL program can neither fail nor loop, so nothing could show in which order it was run.
    if (program.language() == Language.BNL && strategy == Strategy.VALUE) {
      return new Translator(Strategy.PARALLEL, weakHead)
          .translate(program, decisions, entries, warnings);
    }
    List<Entry> callable =
        weakHead ? List.of() : entries.stream().filter(Boundary::canBeCalled).toList();
    boolean isLibrary = program.terms().isEmpty();
    Dependencies dependencies = new Dependencies(program);
    List<Definition> offered =
        Offered.among(
            isLibrary
                ? program.definitions()
                : callable.stream().map(Entry::definition).filter(Objects::nonNull).toList(),
            program,
            dependencies,
            warnings);
    Set<Variable> names = offered.stream().map(Definition::variable).collect(toSet());
    Boundary boundary =
        new Boundary(
            program,
            entries,
            callable.stream()
                .filter(e -> e.definition() == null || names.contains(e.definition().variable()))
                .toList());
    Lowered lowered =
        Lowered.of(
            program,
            decisions,
            dependencies,
            isLibrary ? offered : List.of(),
            boundary.entries(),
            strategy,
            weakHead);
    Set<Tag> occurring = new LinkedHashSet<>(lowered.tags());
    occurring.addAll(boundary.tags());
    Set<Tag> tags = tags(program.language(), occurring);
    List<InteractionSystem> fixed =
        resources(program, tags).stream()
            .map(name -> InetReader.read(Source.resource(Translator.class, name + ".inet")))
            .toList();
    Translation best =
        IntegerFields.search(
            tag -> program.language().hasLetrec() && RhoConstants.isBuiltWhole(tag, tags),
            integers -> translate(program, lowered, boundary, tags, fixed, integers));
    best.assembly().addProvenance(program);
    Advice.add(program, strategy, best.assembly());
    // Types come first: an agent whose rules were pruned would get too general a type.
    return Reachability.prune(
        AgentSorts.add(program, best), lowered.terms().isEmpty() ? callers(best, tags) : Set.of());
  }

  /** The fixed rules and formats of BNL and BLR name their constructors. */
  private static Set<Tag> tags(Language language, Set<Tag> occurring) {
    return switch (language) {
      case BNL ->
          new LinkedHashSet<>(List.of(Tag.TRUE, Tag.FALSE, Tag.ZERO, Tag.SUC, Tag.NIL, Tag.CONS));
      case BLR -> new LinkedHashSet<>(List.of(Tag.TRUE, Tag.FALSE, Tag.NIL, Tag.CONS));
      case FUN -> occurring;
      case RHO -> RhoConstants.withPartialApplications(occurring);
    };
  }

  private List<String> resources(Program program, Set<Tag> tags) {
    Language language = program.language();
    List<String> resources = new ArrayList<>();
    resources.add("lazy");
    resources.add(strategy == Strategy.NAME ? "copying" : "sharing");
    resources.add("token");
    resources.add(weakHead ? "canonical" : "result");
    if (tags.stream().map(Scalar::ofTag).anyMatch(type -> type != null && type != Scalar.INT)) {
      resources.add("scalars");
    }
    if (weakHead && strategy != Strategy.NAME) {
      resources.add("canonical-shared");
    }
    resources.addAll(
        switch (language) {
          case BNL -> weakHead ? List.of("bnl") : List.of("bnl", "naturals", "lists", "bnl-terms");
          case BLR -> List.of("blr", "lists");
          case FUN -> List.of();
          case RHO -> program.terms().size() == 1 ? List.of("arguments") : List.of();
        });
    return resources;
  }

  private Translation translate(
      Program program,
      Lowered lowered,
      Boundary boundary,
      Set<Tag> tags,
      List<InteractionSystem> fixed,
      IntegerFields integers) {
    Language language = program.language();
    Assembly assembly = new Assembly(fixed, program.at());
    Translation translation =
        new Translation(
            language,
            strategy,
            lowered.variables(),
            assembly,
            new Constructors(assembly, tags, integers),
            new CodeAgents(assembly),
            new Suspensions());
    RootedNet main = null;
    for (Code term : lowered.terms()) {
      RootedNet net = net(term, true, translation);
      if (boundary.entries().stream().anyMatch(Entry::isMainTermAsItIs)) {
        String name = assembly.newName("Main", "Result");
        assembly.add(new NamedNet(assembly.name(name), List.of(), List.of(), net));
        net =
            new RootedNet(
                List.of(), new Term.Node(name, List.of(), List.of(), assembly.at), List.of());
        main = net;
      }
      assembly.add(new Run(net));
    }
    for (Map.Entry<String, Code> definition : lowered.library().entrySet()) {
      RootedNet net = net(definition.getValue(), false, translation);
      String name = assembly.newName(definition.getKey(), "Definition");
      assembly.add(new NamedNet(assembly.name(name), List.of(), List.of(), net));
    }
    writeRules(translation);
    boundary.write(lowered.calls(), main, translation, integers);
    if (language == Language.RHO && lowered.terms().size() == 1) {
      Boundary.writeUntyped(lowered.terms().get(0), translation);
    }
    writeRules(translation);
    if (language == Language.RHO) {
      RhoConstants.writeRules(translation);
    }
    if (language.hasLetrec()) {
      translation.constructors().declared().forEach(tag -> Formats.constructor(tag, translation));
    }
    if (!weakHead) {
      ReadBack.write(translation);
    }
    return translation;
  }

  /** Writes the rules of the agents that have none yet, and of those that this adds. */
  private static void writeRules(Translation translation) {
    CodeAgents agents = translation.agents();
    for (CodeAgents.Agent agent = agents.next(); agent != null; agent = agents.next()) {
      Rules.write(agent, translation);
    }
  }

  /** The agents with which a library may be used: its functions are applied to any data. */
  private static Set<String> callers(Translation translation, Set<Tag> tags) {
    Constructors constructors = translation.constructors();
    return Stream.concat(Stream.of("Apply", "Int"), tags.stream().map(constructors::agent))
        .collect(toSet());
  }

  private RootedNet net(Code code, boolean read, Translation translation) {
    Draft draft = new Draft(new UniqueNames(), Map.of(), strategy, translation.assembly().at);
    Drafter drafter = new Drafter(translation, draft);
    Known value = drafter.emit(code, new Environment(Subroutine.Origin.MAIN, 0));
    if (read) {
      return Boundary.read(drafter.demand(value), drafter, draft);
    }
    Term root = drafter.term(value);
    return draft.finish().rootedAt(root);
  }
}

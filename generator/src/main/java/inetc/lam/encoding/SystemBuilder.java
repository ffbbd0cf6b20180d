package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaProgram;
import inetc.notation.inet.SystemDraft;
import inetc.source.Position;
import inetc.system.Equation;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Name;
import inetc.system.NamedNet;
import inetc.system.PortType.Sort;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Assembles an encoded program from what all encodings share, and a run or race for each term. */
final class SystemBuilder {

  /** A term and its encoder, with a name and a weight should they be in a race. */
  record Entrant(String name, int weight, Encoder encoder, Lambda term) {}

  private final Goal goal;
  private final Position at;
  private final List<Lambda> terms;
  private final List<Position> starts;
  private final SystemDraft system = new SystemDraft();

  /** Whether there is just one term, which can then be given arguments. */
  private final boolean hasMain;

  SystemBuilder(LambdaProgram program, Goal goal) {
    this.goal = goal;
    this.at = program.at();
    this.terms = program.terms();
    this.starts = program.places();
    this.hasMain = program.terms().size() == 1;
    Namespace common = new Namespace(system, at, "", List.of());
    common.include("terms", "notation-" + lowerCase(program.notation()));
    if (goal.eta()) {
      common.include("eta");
    }
    if (hasMain) {
      common.include("words");
    }
  }

  /** For an encoder. */
  Namespace namespace(String prefix) {
    return new Namespace(system, at, prefix, hasMain ? List.of("feed") : List.of());
  }

  /** Adds a resource that several encoders use. */
  void include(String resource) {
    new Namespace(system, at, "", List.of()).include(resource);
  }

  boolean hasMain() {
    return hasMain;
  }

  void add(List<Entrant> entrants, boolean race) {
    add(entrants, entrants, race);
  }

  /**
   * The {@code called} are for the term with arguments, and include the {@code entrants}' names.
   */
  void add(List<Entrant> entrants, List<Entrant> called, boolean race) {
    Map<String, String> mains = new HashMap<>();
    List<Run> calls = new ArrayList<>();
    for (Entrant entrant : hasMain ? called : List.<Entrant>of()) {
      Encoder encoder = entrant.encoder();
      Lambda term = entrant.term();
      RootedNet net = encoder.encode(term);
      String main = define(encoder.system.newName("Main"), net, encoder);
      mains.put(entrant.name(), main);
      RootedNet call = encoder.call(main, term);
      if (calls.isEmpty()) {
        // The agents of the numerals are named as the main term's are, so they come afterwards.
        system.addProvenance(Map.of("Main", starts));
        system.addProvenance(Map.of("main", starts));
      }
      calls.add(run(call, call.root()));
      addNumerals(encoder);
    }
    List<Run> runs = new ArrayList<>();
    for (Entrant entrant : entrants) {
      Encoder encoder = entrant.encoder();
      Lambda term = entrant.term();
      String main = mains.get(entrant.name());
      NetBuilder use = encoder.system.newNet();
      RootedNet net = main == null ? encoder.encode(term) : use.rootedAt(use.agent(main));
      runs.add(run(net, encoder.normal(net.root(), term)));
    }
    system.add(job(runs, entrants, race));
    if (hasMain) {
      Export.Parameter arguments =
          new Export.Parameter(new Name("arguments", at), new Sort("Words", List.of()));
      String doc =
          "Reduces the main term, applied to numbers, which are Church numerals, and to the names of free variables.";
      system.add(
          new Export(
              null,
              List.of(arguments),
              true,
              new Sort("Term", List.of()),
              doc,
              job(calls, called, race),
              at));
    }
  }

  private void addNumerals(Encoder encoder) {
    FedNumerals.TERMS.forEachNet(
        (net, part) ->
            system.replace(
                new NamedNet(
                    new Name(encoder.system.nameOf(net), at),
                    List.of(),
                    List.of(),
                    encoder.encode(part))));
  }

  private String define(String name, RootedNet net, Encoder encoder) {
    encoder.system.add(new NamedNet(new Name(name, at), List.of(), List.of(), net));
    return name;
  }

  private Job job(List<Run> runs, List<Entrant> entrants, boolean race) {
    List<Race.Entrant> named = new ArrayList<>();
    for (Entrant entrant : entrants) {
      named.add(
          new Race.Entrant(new Name(entrant.name(), at), entrant.weight(), runs.get(named.size())));
    }
    return race ? new Race(List.copyOf(named), at) : runs.get(0);
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The net with {@code result} for its root. */
  private Run run(RootedNet net, Term result) {
    if (!goal.eta()) {
      return new Run(new RootedNet(net.lets(), result, net.equations()));
    }
    // No wire that an encoding makes starts with an underscore.
    Term reduced = new Term.Wire("_reduced", at);
    List<Equation> equations = new ArrayList<>(net.equations());
    equations.add(new Equation(new Term.Node("Eta", List.of(), List.of(reduced), at), result));
    return new Run(new RootedNet(net.lets(), reduced, List.copyOf(equations)));
  }

  InteractionSystem build() {
    Map<String, List<Position>> places = new LinkedHashMap<>();
    for (Binder defined : ProgramSize.of(terms).definitions()) {
      places.computeIfAbsent(defined.name(), unused -> new ArrayList<>()).add(defined.at());
    }
    system.addProvenance(places);
    system.addNames(places);
    return system.build();
  }
}

package inetc.lam.encoding;

import inetc.lam.options.Display;
import inetc.notation.inet.InetReader;
import inetc.source.Source;
import inetc.system.Export;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.PortType.Sort;
import inetc.system.Race;
import inetc.system.RootedNet;
import inetc.system.Run;
import inetc.system.Term;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Adds the rules that rewrite a result for printing, to a system of any encoding. The names in them
 * start with a small letter, which none does that comes from a program.
 */
public final class ResultDisplay {
  private ResultDisplay() {}

  /** {@code names} has the name for each BLC that has one. */
  public static InteractionSystem add(
      InteractionSystem system, Display display, Supplier<Map<String, String>> names) {
    List<Source> rules =
        switch (display) {
          case MLC, TEXTBOOK -> List.of();
          case DE_BRUIJN, BLC -> List.of(resource("nameless"), resource("notation-" + display));
          case NAMES -> List.of(resource("notation-names"), lookup(names.get()));
        };
    if (rules.isEmpty()) {
      return system;
    }
    return new InteractionSystem(
        Stream.concat(
                system.declarations().stream().map(d -> d instanceof Job job ? shown(job) : d),
                InetReader.read(rules).declarations().stream())
            .toList());
  }

  private static Source resource(String name) {
    return Source.resource(ResultDisplay.class, name + ".inet");
  }

  private static Source lookup(Map<String, String> names) {
    int longest = names.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder("inet 1;\n");
    text.append("net showResult(t) = r where showWalk{showTop, " + longest + "}(r) ~ t;\n");
    text.append("rule showLookup{original}(r) >< showPart{t, code}\n");
    names.forEach(
        (code, name) ->
            text.append("| code == \"" + code + "\" => r ~ showPart{leaf(\"")
                .append(name.replace("\\", "\\\\").replace("\"", "\\\""))
                .append("\"), code}\n"));
    text.append(names.isEmpty() ? "" : "| else");
    text.append(" => showNumeral{original}(r) ~ showPart{t, code};\nend\n");
    return new Source("names", text.toString());
  }

  private static Job shown(Job job) {
    if (job instanceof Export export) {
      // What it gives is no longer a term, so it serves only the command's arguments.
      return new Export(
          export.name(),
          export.parameters(),
          export.variadic(),
          Sort.UNKNOWN,
          export.doc(),
          shown(export.body()),
          export.at());
    } else if (job instanceof Race race) {
      return new Race(
          race.entrants().stream()
              .map(e -> new Race.Entrant(e.name(), e.weight(), (Run) shown(e.run())))
              .toList(),
          race.at());
    }
    RootedNet net = ((Run) job).net();
    Term root = new Term.Node("showResult", List.of(), List.of(net.root()), job.at());
    return new Run(new RootedNet(net.lets(), root, net.equations()), job.at());
  }
}

package inetc.view;

import static java.util.stream.Collectors.joining;

import inetc.notation.inet.InetWriter;
import inetc.runtime.Program;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Provenance;
import inetc.system.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws a checked system, and the steps of the program that was compiled from it for tracing. */
public final class Pictures {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final int MAX_TEXT = 2000;

  /** A rule, in the place that its number gives it. */
  record Shown(String title, String text, String source, RulePicture picture) {}

  record Ports(String agent, List<String> names) {}

  record Page(
      String title,
      List<Ports> agents,
      List<Shown> rules,
      List<Recording.Frame> frames,
      String ending) {}

  private final Source input;
  private final boolean translated;
  private final List<Rule> rules;
  private final Map<String, AgentType> agents = new HashMap<>();
  private final Map<String, String> sources = new HashMap<>();
  private final List<AgentType> declared;

  /** {@code translated} if the input is in a language other than {@code .inet}. */
  public Pictures(InteractionSystem written, Source input, boolean translated) {
    this.input = input;
    this.translated = translated;
    InteractionSystem system = Amb.declaredIn(written);
    rules = system.all(Rule.class);
    declared = system.all(AgentType.class);
    declared.forEach(agent -> agents.put(agent.name().text(), agent));
    system
        .all(Provenance.class)
        .forEach(from -> from.agents().forEach(agent -> sources.put(agent.text(), from.text())));
  }

  /** One page that needs no other file. At most so many steps are recorded. */
  public String page(Program program, int steps) {
    String title =
        input.name().equals(Source.STANDARD_INPUT)
            ? "Interaction net"
            : input.name().replaceFirst("(?s).*[/\\\\]", "");
    Recording recording = new Recording(program, steps);
    List<Ports> ports =
        declared.stream()
            .map(a -> new Ports(a.name().text(), a.ports().stream().map(Name::text).toList()))
            .toList();
    Page page =
        new Page(
            title,
            ports,
            rules.stream().map(this::show).toList(),
            recording.frames,
            recording.ending);
    Map<String, String> parts =
        Map.of(
            "style", resource("page.css"),
            "data", Json.of(page),
            "d3", resource(D3 + "dist/d3.min.js") + "\n/*\n" + resource(D3 + "LICENSE") + "*/",
            "script",
                Stream.of("net.js", "layout.js", "draw.js", "chart.js", "page.js")
                    .map(Pictures::resource)
                    .collect(joining("\n")));
    return Pattern.compile("/\\*(\\w+)\\*/")
        .matcher(resource("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(String.valueOf(parts.get(slot.group(1)))));
  }

  private static String resource(String name) {
    return Source.resource(Pictures.class, name).text();
  }

  private Shown show(Rule rule) {
    String source =
        rule.patterns().stream()
            .map(p -> sources.get(p.head().text()))
            .filter(Objects::nonNull)
            .distinct()
            .collect(joining("\n"));
    // The text of a .inet rule is shown in any case.
    Position at = rule.left().head().at();
    if (source.isEmpty() && translated && at.source().equals(input)) {
      source = at.excerpt();
    }
    return new Shown(
        rule.title(),
        Recording.shortened(InetWriter.write(rule), MAX_TEXT),
        source,
        RulePicture.of(rule, agents));
  }

  /** The first net that the program builds, for Graphviz. Throws if there is none to draw. */
  public static String netAsDot(Program program) {
    Recording recording = new Recording(program, 0);
    if (recording.frames.isEmpty()) {
      throw new IllegalArgumentException(
          recording.ending.isEmpty() ? "it has no run; try --dot-rules" : recording.ending);
    }
    return new Dot().add(recording.frames.get(0).added()).finish();
  }

  public String rulesAsDot() {
    Dot dot = new Dot();
    for (Rule rule : rules) {
      RulePicture picture = RulePicture.of(rule, agents);
      dot.open(rule.title()).open("").add(picture.left()).close();
      picture
          .sides()
          .forEach(
              side -> dot.open(("becomes " + side.caption()).strip()).add(side.picture()).close());
      dot.close();
    }
    return dot.finish();
  }
}

package inetc.view;

import static java.util.stream.Collectors.joining;

import inetc.notation.inet.InetWriter;
import inetc.runtime.Program;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Amb;
import inetc.system.InteractionSystem;
import inetc.system.Job;
import inetc.system.Provenance;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.view.Drawing.Bounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws a checked system, and the steps of the program that was compiled from it for tracing. */
public final class Pictures {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final int MAX_TEXT = 2000;
  private static final int MAX_CAPTION = 300;
  private static final int CAPTION_WIDTH = 480;
  private static final int BETWEEN_RULES = 48;

  /** The formats of a figure. */
  public enum Medium {
    SVG,
    TIKZ;

    Canvas canvas() {
      return this == SVG ? new SvgCanvas() : new TikzCanvas();
    }
  }

  /** There is nothing to draw for what was asked. */
  public static final class NothingToDraw extends RuntimeException {
    private static final long serialVersionUID = 1;

    NothingToDraw(String reason) {
      super(reason);
    }
  }

  /** A rule, in the place that its number gives it. */
  record Shown(String title, String text, String source, String svg) {}

  record Page(
      String title,
      String source,
      List<Shown> rules,
      List<Film.Shape> shapes,
      List<Film.Frame> frames,
      String ending) {}

  private final Source input;
  private final boolean translated;
  private final InteractionSystem system;
  private final Glossary glossary;
  private final Labels labels;
  private final Map<String, String> sources = new HashMap<>();

  /** {@code translated} if the input is in a language other than {@code .inet}. */
  public Pictures(InteractionSystem written, Source input, boolean translated) {
    this.input = input;
    this.translated = translated;
    system = Amb.declaredIn(written);
    glossary = new Glossary(system);
    labels = new Labels(glossary);
    for (Provenance from : system.all(Provenance.class)) {
      if (from.kind() == Provenance.Kind.SOURCE) {
        from.agents().forEach(agent -> sources.put(agent.text(), from.text()));
      }
    }
  }

  /** One page that needs no other file. At most so many steps are recorded. */
  public String page(Program program, int steps) {
    String title =
        input.name().equals(Source.STANDARD_INPUT)
            ? "Interaction net"
            : input.name().replaceFirst("(?s).*[/\\\\]", "");
    Film film = new Film(labels);
    Arranger arranger = new Arranger();
    String ending =
        record(program, steps, step -> film.add(step, arranger.next(step.net(), step.next())));
    List<Shown> rules = system.all(Rule.class).stream().map(this::show).toList();
    Stream<String> run =
        system.all(Job.class).stream()
            .flatMap(Job::subterms)
            .flatMap(t -> t instanceof Term.Node node ? Stream.of(node.name()) : Stream.empty());
    String main = sourceOf(run.filter(name -> !glossary.agents.containsKey(name)));
    Map<String, String> parts =
        Map.of(
            "style", resource("page.css"),
            "data", Json.of(new Page(title, main, rules, film.shapes, film.frames, ending)),
            "d3", resource(D3 + "dist/d3.min.js") + "\n/*\n" + resource(D3 + "LICENSE") + "*/",
            "script",
                Stream.of("film.js", "draw.js", "camera.js", "chart.js", "page.js")
                    .map(Pictures::resource)
                    .collect(joining("\n")));
    return Pattern.compile("/\\*(\\w+)\\*/")
        .matcher(resource("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(String.valueOf(parts.get(slot.group(1)))));
  }

  /** Returns why the recording ends before the program does; empty if it does not. */
  private String record(Program program, int steps, Consumer<Recording.Step> viewer) {
    return new Recording(program, steps, glossary, labels, viewer).ending;
  }

  private static String resource(String name) {
    return Source.resource(Pictures.class, name).text();
  }

  private String sourceOf(Stream<String> agents) {
    return agents.map(sources::get).filter(Objects::nonNull).distinct().collect(joining("\n"));
  }

  private RulePicture picture(Rule rule) {
    return RulePicture.of(rule, glossary.agents).labelled(labels);
  }

  private Shown show(Rule rule) {
    String source = sourceOf(rule.patterns().stream().map(pattern -> pattern.head().text()));
    // The text of a .inet rule is shown in any case.
    Position at = rule.left().head().at();
    if (source.isEmpty() && translated && at.source().equals(input)) {
      source = at.excerpt();
    }
    return new Shown(
        labels.title(rule),
        Lettering.shortened(InetWriter.write(rule), MAX_TEXT),
        source,
        figure(List.of(rule), Medium.SVG));
  }

  /** The net after each of some steps, as the page shows it, over its term if it has one. */
  public SortedMap<Integer, String> steps(Program program, Set<Integer> wanted, Medium medium) {
    SortedMap<Integer, String> figures = new TreeMap<>();
    Arranger arranger = new Arranger();
    List<Integer> numbers = new ArrayList<>();
    int last = Collections.max(wanted);
    Consumer<Recording.Step> viewer =
        step -> {
          Drawing drawing = arranger.next(step.net(), step.next());
          numbers.add(step.number());
          if (wanted.contains(step.number())) {
            figures.put(step.number(), figure(step, drawing, medium));
          }
        };
    String ending = record(program, last, viewer);
    if (numbers.isEmpty()) {
      throw new NothingToDraw(ending.isEmpty() ? "it has no run; try --rules" : ending);
    } else if (!figures.containsKey(last)) {
      String over = "The run ends after " + Collections.max(numbers) + " steps.";
      throw new NothingToDraw(
          "there is no step " + last + ". " + (ending.isEmpty() ? over : ending));
    }
    return figures;
  }

  private static String figure(Recording.Step step, Drawing drawing, Medium medium) {
    Painter painter = new Painter(medium.canvas());
    Bounds bounds = painter.net(drawing, step.next(), 0, 0);
    String term = Lettering.shortened(step.term().text(), MAX_CAPTION);
    for (String line : Lettering.wrapped(term, Math.max(CAPTION_WIDTH, bounds.width()))) {
      bounds = bounds.with(painter.caption(line, Box.CELL / 2, bounds.bottom()));
    }
    return painter.canvas().finish(bounds);
  }

  /** The rules that name all of some agents: in TikZ a picture each, and in SVG one sheet. */
  public String rules(List<String> agents, Medium medium) {
    List<Rule> rules =
        system.all(Rule.class).stream()
            .filter(
                rule ->
                    rule.patterns().stream().map(p -> p.head().text()).toList().containsAll(agents))
            .toList();
    if (rules.isEmpty()) {
      throw new NothingToDraw(
          "it has no rule" + (agents.isEmpty() ? "" : " for " + String.join(" and ", agents)));
    }
    return medium == Medium.SVG
        ? figure(rules, medium)
        : rules.stream().map(rule -> figure(List.of(rule), medium)).collect(joining("\n"));
  }

  private String figure(List<Rule> rules, Medium medium) {
    Painter painter = new Painter(medium.canvas());
    Bounds bounds = painter.rule(picture(rules.get(0)), 0);
    for (Rule rule : rules.subList(1, rules.size())) {
      bounds = bounds.with(painter.rule(picture(rule), bounds.bottom() + BETWEEN_RULES));
    }
    return painter.canvas().finish(bounds);
  }

  /** The first net that the program builds, for Graphviz. */
  public String netAsDot(Program program) {
    List<Picture> nets = new ArrayList<>();
    String ending = record(program, 0, step -> nets.add(step.net().picture));
    if (nets.isEmpty()) {
      throw new NothingToDraw(ending.isEmpty() ? "it has no run; try --dot-rules" : ending);
    }
    return new Dot().add(nets.get(0)).finish();
  }

  public String rulesAsDot() {
    Dot dot = new Dot();
    for (Rule rule : system.all(Rule.class)) {
      RulePicture picture = picture(rule);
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

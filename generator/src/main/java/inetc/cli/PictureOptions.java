package inetc.cli;

import inetc.api.InMemoryCompiler;
import inetc.api.Installation;
import inetc.compiler.plan.Plan;
import inetc.pipeline.Pipeline;
import inetc.runtime.Program;
import inetc.source.DeepStack;
import inetc.system.InteractionSystem;
import inetc.view.Pictures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code inc} that draw a system in place of compiling it. */
final class PictureOptions {
  private static final int MAX_STEPS = 100_000;
  private static final int MAX_FIGURES = 1000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

  @Option(
      names = "--view",
      paramLabel = "OUT.html",
      description =
          "Write a page that shows the net, its rules and its steps. OUT.svg and OUT.tex (TikZ) are figures.")
  private @Nullable Path page;

  @Option(
      names = "--at",
      paramLabel = "STEPS",
      description =
          "The steps to draw as figures, such as 0,3,10-12; default 0. Several go to OUT-N.svg or OUT-N.tex.")
  private @Nullable String chosenSteps;

  @Option(names = "--rules", description = "Draw the rules as a figure.")
  private boolean ruleFigure;

  @Option(
      names = "--rules-of",
      paramLabel = "AGENT",
      description = "Draw only the rules of this agent; given twice, the rule of a pair.")
  private List<String> ruleAgents = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The most steps that --view records; default 1000.")
  private int steps = 1000;

  @Option(names = "--dot", description = "Print the initial net for Graphviz.")
  private boolean net;

  @Option(names = "--dot-rules", description = "Print the rules for Graphviz.")
  private boolean rules;

  boolean areWanted() {
    return page != null || net || rules;
  }

  void check(Input input) {
    if (Stream.of(page != null, net, rules).filter(wanted -> wanted).count() > 1) {
      throw CommandException.usage("give just one of --view, --dot and --dot-rules");
    } else if (steps < 0 || steps > MAX_STEPS) {
      throw CommandException.usage("--steps needs a number from 0 to " + MAX_STEPS);
    } else if ((chosenSteps != null || wantsRules()) && medium() == null) {
      throw CommandException.usage(
          "--at, --rules and --rules-of need --view OUT.svg or --view OUT.tex");
    } else if (chosenSteps != null && wantsRules()) {
      throw CommandException.usage("a figure shows steps or rules, not both");
    } else if ((page != null || net) && !wantsRules() && !Installation.hasCompiler()) {
      throw CommandException.usage(
          "--view and --dot run the program, which needs a JDK; set JAVA_HOME to one");
    }
    outputs().values().forEach(output -> output.refuseToOverwrite(input));
  }

  private boolean wantsRules() {
    return ruleFigure || !ruleAgents.isEmpty();
  }

  private Pictures.@Nullable Medium medium() {
    String name = String.valueOf(page).toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      return Pictures.Medium.SVG;
    }
    return name.endsWith(".tex") || name.endsWith(".tikz") ? Pictures.Medium.TIKZ : null;
  }

  /** The file for each step that is asked for. Whatever else is written counts as step 0. */
  private Map<Integer, Output> outputs() {
    Set<Integer> chosen = new TreeSet<>();
    for (String part : Objects.requireNonNullElse(chosenSteps, "0").split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first || last > MAX_STEPS) {
        throw CommandException.usage(
            "--at needs steps up to " + MAX_STEPS + ", as in 0,3,10-12, not '" + part + "'");
      }
      IntStream.rangeClosed(first, last).forEach(chosen::add);
    }
    if (chosen.size() > MAX_FIGURES) {
      throw CommandException.usage("--at can name at most " + MAX_FIGURES + " steps");
    }
    Map<Integer, Output> outputs = new TreeMap<>();
    for (int step : chosen) {
      String numbered = String.valueOf(page).replaceFirst("\\.\\w+$", "-" + step + "$0");
      outputs.put(step, new Output(chosen.size() == 1 ? page : Path.of(numbered)));
    }
    return outputs;
  }

  void write(Pipeline pipeline, InteractionSystem system, boolean translated, Streams streams) {
    Plan plan = pipeline.plan(system.withoutExports());
    try {
      Map<Integer, String> texts =
          DeepStack.call(pipeline.source(), () -> texts(pipeline, plan, translated));
      outputs()
          .forEach(
              (step, output) -> output.write(Objects.requireNonNull(texts.get(step)), streams));
    } catch (Pictures.NothingToDraw e) {
      throw new CommandException(
          CommandException.REJECTED, "cannot draw the system: " + e.getMessage());
    }
  }

  private Map<Integer, String> texts(Pipeline pipeline, Plan plan, boolean translated) {
    Pictures pictures = new Pictures(plan.written(), pipeline.source(), translated);
    Pictures.Medium medium = medium();
    if (rules) {
      return Map.of(0, pictures.rulesAsDot());
    } else if (medium != null && wantsRules()) {
      return Map.of(0, pictures.rules(ruleAgents, medium));
    }
    Program program = InMemoryCompiler.load("Net", pipeline.java(plan, "", "Net"));
    if (medium != null) {
      return pictures.steps(program, outputs().keySet(), medium);
    }
    return Map.of(0, net ? pictures.netAsDot(program) : pictures.page(program, steps));
  }
}

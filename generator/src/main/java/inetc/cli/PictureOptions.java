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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code inc} that draw a system in place of compiling it. */
final class PictureOptions {
  private static final int MAX_STEPS = 100_000;

  @Option(
      names = "--view",
      paramLabel = "OUT.html",
      description = "Write a page that shows the net, its rules and its steps.")
  private @Nullable Path page;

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
    } else if ((page != null || net) && !Installation.hasCompiler()) {
      throw CommandException.usage(
          "--view and --dot run the program, which needs a JDK; set JAVA_HOME to one");
    }
    new Output(page).refuseToOverwrite(input);
  }

  void write(Pipeline pipeline, InteractionSystem system, boolean translated, Streams streams) {
    Plan plan = pipeline.plan(system.withoutExports());
    new Output(page)
        .write(DeepStack.call(pipeline.source(), () -> text(pipeline, plan, translated)), streams);
  }

  private String text(Pipeline pipeline, Plan plan, boolean translated) {
    Pictures pictures = new Pictures(plan.written(), pipeline.source(), translated);
    if (rules) {
      return pictures.rulesAsDot();
    }
    Program program = InMemoryCompiler.load("Net", pipeline.java(plan, "", "Net"));
    if (page != null) {
      return pictures.page(program, steps);
    }
    try {
      return Pictures.netAsDot(program);
    } catch (IllegalArgumentException e) {
      throw new CommandException(
          CommandException.REJECTED, "cannot draw the system: " + e.getMessage());
    }
  }
}

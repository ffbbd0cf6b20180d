package inetc.pipeline;

import inetc.compiler.check.Checker;
import inetc.compiler.crossing.Crossings;
import inetc.compiler.crossing.SharedTypes;
import inetc.compiler.emit.AgendaCode;
import inetc.compiler.emit.JavaEmitter;
import inetc.compiler.plan.Level;
import inetc.compiler.plan.Order;
import inetc.compiler.plan.Plan;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.notation.inet.InetWriter;
import inetc.source.DeepStack;
import inetc.source.Diagnostic;
import inetc.source.RejectedException;
import inetc.source.Source;
import inetc.system.Failures;
import inetc.system.InteractionSystem;
import inetc.system.LongLiterals;
import inetc.system.Sharing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Every stage from a source to Java. The commands, the library and the plugin all call these.
 *
 * <pre>
 * source ─translate─▶ .inet text ─read─▶ checked system ─plan─▶ steps ─java─▶ Java
 * </pre>
 */
public record Pipeline(Source source, Options options, Consumer<Diagnostic> warnings) {
  public static final Option<Level> LEVEL = Option.of("-O0", Level.FULL);

  public static final Option<Order> ORDER = Option.of("--fair", Order.EAGER);

  /** Whether the Java is written somewhere, and not just compiled. */
  public static final Option<Boolean> FOR_READING = new Option<>("-o", Boolean.class, true, "");

  /** What {@code mlc} does. Options that are for other languages are ignored. */
  public String translate(SourceLanguage language) {
    Options own = language.own(options);
    language.frontEnd.check(own);
    return deep(() -> language.frontEnd.translate(source, own, warnings));
  }

  /** Reads and checks a system. A source program goes through its text, as it does in a pipe. */
  public InteractionSystem read(InputLanguage language) {
    if (language instanceof SourceLanguage translated) {
      Source text = new Source(Source.STANDARD_INPUT, translate(translated));
      return new Pipeline(text, options, warnings).read(NetLanguage.INET);
    } else if (source.text().isBlank()) {
      throw source
          .start()
          .reject(
              source.name().equals(Source.STANDARD_INPUT)
                  ? "inc got no input; in a pipe, the command before it has failed"
                  : "the file is empty");
    }
    return deep(
        () -> {
          List<Diagnostic> found = new ArrayList<>();
          InteractionSystem system = parse((NetLanguage) language, found::add);
          found.addAll(Checker.check(system));
          found.forEach(warnings);
          return system;
        });
  }

  private InteractionSystem parse(NetLanguage language, Consumer<Diagnostic> found) {
    try {
      return language.reader.read(source, options, found);
    } catch (RejectedException refusal) {
      throw Lookalikes.explain(source, language, refusal);
    }
  }

  public String inet(InteractionSystem system) {
    return deep(() -> InetWriter.write(system));
  }

  /** Optimises a system, and turns its rules into steps. This finds the last of the limits. */
  public Plan plan(InteractionSystem system) {
    return deep(
        () ->
            new Plan(
                Crossings.expand(prepared(system), options.get(SharedTypes.CLASSES)),
                options.get(ORDER) == Order.WEAK ? Level.QUEUED : options.get(LEVEL),
                options.get(ORDER)));
  }

  private InteractionSystem prepared(InteractionSystem system) {
    // An agenda follows wires from an agent to the one that waits for it, so each has two ends.
    InteractionSystem plain =
        options.get(ORDER) == Order.EAGER
            ? system
            : new InteractionSystem(
                system.declarations().stream().filter(d -> !(d instanceof Sharing)).toList());
    InteractionSystem explained = Failures.explained(plain);
    return options.get(LEVEL) == Level.TRACED ? explained : LongLiterals.packed(explained);
  }

  public String java(Plan plan, String packageName, String className) {
    return deep(
        () ->
            AgendaCode.addedTo(
                JavaEmitter.emit(plan, packageName, className, options.get(FOR_READING)),
                plan.order(),
                className));
  }

  private <T> T deep(Supplier<T> stage) {
    return DeepStack.call(source, stage);
  }
}

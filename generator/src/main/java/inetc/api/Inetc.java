package inetc.api;

import inetc.core.Language;
import inetc.emit.JavaEmitter;
import inetc.emit.Standalone;
import inetc.encoding.Encoding;
import inetc.encoding.Goal;
import inetc.inet.InetWriter;
import inetc.lambda.LambdaProgram;
import inetc.lambda.LambdaReader;
import inetc.lowering.Strategy;
import inetc.plan.Level;
import inetc.plan.Plan;
import inetc.runtime.Program;
import inetc.source.DeepStack;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program in any of the languages, as {@code mlc} and {@code inc} do together. The
 * extension of its name says which language that is. A mistake in it throws {@link
 * inetc.source.RejectedException}, whose message is the commands'.
 *
 * <pre>{@code
 * String java = Inetc.read(Path.of("arith.bnl")).toJava("demo", "Arith");
 * Program power = Inetc.of("power.lam", "^ 2 3").load();
 * }</pre>
 */
public final class Inetc {
  /** The extensions of the languages. */
  public static final List<String> EXTENSIONS =
      Stream.concat(
              Stream.of(ProgramLanguage.values()).map(ProgramLanguage::extension),
              Stream.of(SystemLanguage.values()).map(SystemLanguage::extension))
          .toList();

  private final Source source;

  private Encoding encoding = Encoding.AUTO;
  private @Nullable Strategy strategy;
  private Level level = Level.FULL;
  private boolean standalone;
  private Consumer<Diagnostic> warnings = ignored -> {};

  private Inetc(Source source) {
    this.source = source;
    if (!EXTENSIONS.contains(Source.extensionOf(source.name()))) {
      throw new IllegalArgumentException(
          "'" + source.name() + "' has none of the extensions " + EXTENSIONS);
    }
  }

  public static Inetc of(String name, String text) {
    return new Inetc(new Source(name, text));
  }

  public static Inetc read(Path file) throws IOException {
    return new Inetc(Source.read(file));
  }

  /** As {@code mlc --encoding}. Only the λ-calculus has one. */
  public Inetc encoding(Encoding chosen) {
    encoding = chosen;
    return this;
  }

  /** As {@code mlc --strategy}. Only BNL, BLR, fun and rho have one. */
  public Inetc strategy(Strategy chosen) {
    strategy = chosen;
    return this;
  }

  /** {@code DIRECT} is {@code inc -O0}, and {@code QUEUED} is {@code --no-direct-calls}. */
  public Inetc level(Level chosen) {
    level = chosen;
    return this;
  }

  /** As {@code inc --standalone}. */
  public Inetc standalone(boolean withRuntime) {
    standalone = withRuntime;
    return this;
  }

  /** Warnings are dropped unless they are given a place to go. */
  public Inetc onWarning(Consumer<Diagnostic> listener) {
    warnings = listener;
    return this;
  }

  /** The interaction system, as {@code .inet} text. */
  public String toInet() {
    return DeepStack.call(source, () -> InetWriter.write(system()));
  }

  /** One source file. The empty name is the unnamed package. */
  public String toJava(String packageName, String className) {
    if (!JavaEmitter.isPackageName(packageName)) {
      throw new IllegalArgumentException("'" + packageName + "' cannot name a Java package");
    } else if (!JavaEmitter.isClassName(className)
        || (standalone && Standalone.clashesWith(className))) {
      throw new IllegalArgumentException("the class cannot be called '" + className + "'");
    }
    return standalone ? Standalone.of(emit(packageName, className)) : emit(packageName, className);
  }

  /**
   * Compiles the Java in memory, which needs a JDK. {@code new Evaluator(program, limits)} calls
   * its exports.
   */
  public Program load() {
    return InMemoryCompiler.load("Net", emit("", "Net"));
  }

  private String emit(String packageName, String className) {
    return DeepStack.call(
        source, () -> JavaEmitter.emit(new Plan(system(), level), packageName, className));
  }

  private InteractionSystem system() {
    Optional<SystemLanguage> written = SystemLanguage.ofFile(source.name());
    if (written.isPresent()) {
      return written.get().read(source, warnings);
    }
    // Through the text, so that the result is that of the commands.
    return SystemLanguage.INET.read(
        new Source(Source.STANDARD_INPUT, InetWriter.write(translated())), warnings);
  }

  private InteractionSystem translated() {
    ProgramLanguage chosen = ProgramLanguage.ofFile(source.name()).orElseThrow();
    if (chosen == ProgramLanguage.LAM) {
      LambdaProgram program = new LambdaReader(true, false).read(source);
      program.warnings().forEach(warnings);
      return encoding.encode(program, new Goal(false, false));
    }
    Language language = Language.valueOf(chosen.name());
    return CheckedProgram.read(source, language, false, warnings)
        .translate(strategy, false, warnings);
  }
}

package inetc.api;

import inetc.compiler.crossing.SharedTypes;
import inetc.compiler.emit.JavaEmitter;
import inetc.compiler.emit.Standalone;
import inetc.compiler.plan.Order;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.functional.FunctionalFrontEnd;
import inetc.functional.ImportedFiles;
import inetc.lam.LambdaFrontEnd;
import inetc.pipeline.BoundConstants;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.Pipeline;
import inetc.runtime.Program;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.source.Source;
import inetc.system.Data;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a program in any of the languages, as {@code mlc} and {@code inc} do together. The
 * extension of its name says which language that is, and an option that is for other languages is
 * ignored. A mistake in the program throws {@link Rejected}, whose message is the commands'.
 *
 * <pre>{@code
 * String java = Inetc.read(Path.of("arith.bnl")).toJava("demo", "Arith");
 * Program power = Inetc.of("power.lam", "^ 2 3").encoding(Inetc.Encoding.NEED).load();
 * }</pre>
 */
public final class Inetc {
  /** The extensions of the languages. */
  public static final List<String> EXTENSIONS =
      InputLanguage.all().stream().map(InputLanguage::extension).toList();

  // These types are nested so that importing this whole package hides none of their older names.

  /** The values of {@code mlc --encoding}. */
  public enum Encoding {
    AUTO,
    NEED,
    MLC,
    CLOSED,
    OPTIMAL,
    ABSTRACT,
    STANDARD
  }

  /** The values of {@code mlc --strategy}. */
  public enum Strategy {
    NAME,
    NEED,
    VALUE,
    PARALLEL
  }

  /** How hard {@code inc} works. */
  public enum Level {
    /** {@code --no-direct-calls} */
    QUEUED,
    /** {@code --trace} */
    TRACED,
    /** {@code -O0} */
    DIRECT,
    /** The default. */
    FULL
  }

  /**
   * A warning about a place in a program.
   *
   * @param text as the commands print it, with the source line and a caret
   */
  public record Warning(String file, int line, int column, String message, String text) {}

  /** The input is not a valid program. The message is the text to show, ending in a newline. */
  public static final class Rejected extends RejectedException {
    private static final long serialVersionUID = 1;

    private Rejected(RejectedException cause) {
      super(cause);
    }
  }

  private final Source source;
  private final InputLanguage language;
  private Options options = Options.NONE;
  private final Map<String, String> shared = new HashMap<>();
  private boolean standalone;
  private Consumer<Diagnostic> warnings = ignored -> {};

  private Inetc(Source source) {
    this.source = source;
    this.language =
        InputLanguage.ofFile(source.name(), InputLanguage.class)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'" + source.name() + "' has none of the extensions " + EXTENSIONS));
  }

  public static Inetc of(String name, String text) {
    return new Inetc(new Source(name, text));
  }

  public static Inetc read(Path file) throws IOException {
    try {
      return new Inetc(InputLanguage.read(file));
    } catch (RejectedException e) {
      throw new Rejected(e);
    }
  }

  /** As {@code mlc --encoding}. Only the λ-calculus has one. */
  public Inetc encoding(Encoding chosen) {
    return choose(LambdaFrontEnd.ENCODING, chosen);
  }

  /** The same, by the type's older name. */
  public Inetc encoding(inetc.encoding.Encoding chosen) {
    return choose(LambdaFrontEnd.ENCODING, chosen);
  }

  /** As {@code mlc --strategy}. Only BNL, BLR, fun and rho have one. */
  public Inetc strategy(Strategy chosen) {
    return choose(FunctionalFrontEnd.STRATEGY, chosen);
  }

  /** The same, by the type's older name. */
  public Inetc strategy(inetc.lowering.Strategy chosen) {
    return choose(FunctionalFrontEnd.STRATEGY, chosen);
  }

  public Inetc level(Level chosen) {
    return choose(Pipeline.LEVEL, chosen);
  }

  /** The same, by the type's older name. */
  public Inetc level(inetc.plan.Level chosen) {
    return choose(Pipeline.LEVEL, chosen);
  }

  /** As {@code mlc --eta}. */
  public Inetc eta(boolean reduced) {
    return set(LambdaFrontEnd.ETA, reduced);
  }

  /** As {@code mlc --whnf}. */
  public Inetc weakHead(boolean stopped) {
    return set(Option.WEAK_HEAD, stopped);
  }

  /** As {@code mlc --lines}. */
  public Inetc lines(boolean eachATerm) {
    return set(Option.LINES, eachATerm);
  }

  /** False is {@code mlc --no-prelude}. */
  public Inetc prelude(boolean predefined) {
    return set(Option.NO_PRELUDE, !predefined);
  }

  /** As {@code inc --fair}. It takes the place of {@link #weak}. */
  public Inetc fair(boolean everyPair) {
    return order(Order.FAIR, everyPair);
  }

  /** As {@code inc --weak}. It takes the place of {@link #fair}. */
  public Inetc weak(boolean onlyNeeded) {
    return order(Order.WEAK, onlyNeeded);
  }

  private Inetc order(Order order, boolean chosen) {
    return chosen || options.get(Pipeline.ORDER) == order
        ? set(Pipeline.ORDER, chosen ? order : Order.EAGER)
        : this;
  }

  /** As {@code inc --define}: binds a constant, such as {@code N}. Only Inpla has those. */
  public Inetc define(String name, long value) {
    if (!BoundConstants.isName(name)) {
      throw new IllegalArgumentException("a constant has a capitalised name, not '" + name + "'");
    }
    Map<String, Long> values = new HashMap<>(options.get(BoundConstants.OPTION).values());
    values.put(name, value);
    return set(BoundConstants.OPTION, new BoundConstants(values));
  }

  /** As {@code inc --standalone}. */
  public Inetc standalone(boolean withRuntime) {
    standalone = withRuntime;
    return this;
  }

  /**
   * As {@code inc --types}: the data types of an imported file are those of the class that is
   * generated from it, and not new ones.
   *
   * @param imported one of the {@link #imports}
   */
  public Inetc typesFrom(Path imported, String qualifiedClassName) {
    if (!SourceVersion.isName(qualifiedClassName)) {
      throw new IllegalArgumentException("'" + qualifiedClassName + "' cannot name a Java class");
    }
    shared.put(Data.origin(Path.of(source.name()), imported), qualifiedClassName);
    return this;
  }

  /**
   * The files that a {@code .fun} program imports, directly or not, even those that are missing.
   */
  public List<Path> imports() {
    return language.extension().equals("fun") ? ImportedFiles.of(source) : List.of();
  }

  /** Warnings are dropped unless they are given a place to go. */
  public Inetc warnings(Consumer<Warning> listener) {
    return onWarning(
        found -> {
          Position at = found.at();
          listener.accept(
              new Warning(
                  at.source().name(), at.line(), at.column(), found.message(), found.render()));
        });
  }

  /** As {@link #warnings}, with the compiler's own type. */
  public Inetc onWarning(Consumer<Diagnostic> listener) {
    warnings = listener;
    return this;
  }

  /** The interaction system, as {@code .inet} text. */
  public String toInet() {
    return run(pipeline -> pipeline.inet(pipeline.read(language)));
  }

  /** One source file. The empty name is the unnamed package. */
  public String toJava(String packageName, String className) {
    if (!JavaEmitter.isPackageName(packageName)) {
      throw new IllegalArgumentException("'" + packageName + "' cannot name a Java package");
    } else if (!JavaEmitter.isClassName(className)) {
      throw new IllegalArgumentException("Java allows no class to be called '" + className + "'");
    }
    String java = java(packageName, className, new SharedTypes(Map.copyOf(shared)));
    return standalone ? Standalone.of(java, className) : java;
  }

  /**
   * Compiles the Java in memory, which needs a JDK. {@code new Evaluator(program, limits)} calls
   * its exports.
   */
  public Program load() {
    return InMemoryCompiler.load("Net", java("", "Net", SharedTypes.NONE));
  }

  private String java(String packageName, String className, SharedTypes types) {
    set(SharedTypes.CLASSES, types);
    return run(
        pipeline -> pipeline.java(pipeline.plan(pipeline.read(language)), packageName, className));
  }

  private String run(Function<Pipeline, String> stages) {
    try {
      return stages.apply(new Pipeline(source, options, warnings));
    } catch (RejectedException e) {
      throw new Rejected(e);
    }
  }

  private <E extends Enum<E>> Inetc choose(Option<E> option, @Nullable Enum<?> namesake) {
    return set(option, namesake == null ? null : Enum.valueOf(option.type(), namesake.name()));
  }

  private <T> Inetc set(Option<T> option, @Nullable T value) {
    options = options.with(option, value);
    return this;
  }
}

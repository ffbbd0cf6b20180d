package inetc.benchmarks;

import inetc.lam.syntax.LambdaReader;
import inetc.runtime.Program;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * One measurement, in a JVM of its own: prints the seconds that an evaluation takes, and then its
 * result. Parsing is left out; class loading and JIT warm-up are not.
 */
public final class TimedRun {
  private TimedRun() {}

  /** The argument is a generated class, or a {@code .lam} file for the closure evaluator. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    if (args[0].endsWith(".lam")) {
      Source source = Source.read(Path.of(args[0]));
      DeBruijn term = DeBruijn.of(new LambdaReader(true, false).read(source).terms().get(0));
      System.out.println(
          DeepStack.call(source, () -> timed(() -> ClosureEvaluator.normalise(term))));
    } else {
      Program program =
          Class.forName(args[0]).asSubclass(Program.class).getConstructor().newInstance();
      System.out.println(timed(() -> program.evaluate().get(0)));
    }
  }

  private static String timed(Supplier<String> evaluation) {
    long start = System.nanoTime();
    String result = evaluation.get();
    return (System.nanoTime() - start) / 1e9 + "\n" + result;
  }
}

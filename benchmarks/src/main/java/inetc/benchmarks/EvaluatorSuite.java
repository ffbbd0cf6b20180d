package inetc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code lambda} beside the compiled pipeline, and programs with input beside Tromp's machine. */
final class EvaluatorSuite {
  private static final int LINES = 2000;
  private static final int PRIME_BITS = 10_000;
  private static final String FIBONACCI =
      "(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 17)\n";

  @Option(
      names = "--uni",
      paramLabel = "FILE",
      description = "John Tromp's universal machine, uni.")
  private @Nullable Path uni;

  @Option(names = "--primes", paramLabel = "FILE", description = "His primes.lam, for --uni.")
  private @Nullable Path primes;

  @Option(
      names = "--lambdalisp",
      paramLabel = "FOLDER",
      description = "A checkout of LambdaLisp, for --uni.")
  private @Nullable Path lisp;

  void run(Bench bench) throws IOException, InterruptedException {
    // The first use builds the command.
    shell("bin/lambda I").run();
    Table.begin("`lambda`", "", "`lambda`, s", "beside", "s", "ratio", "target");
    Path hello =
        Sources.write(
            "Hello.java",
            "class Hello { public static void main(String[] a) { System.out.println(8); } }");
    double[] start =
        bench.differing(
            shell("bin/lambda '^ 2 3'"), shell("\"$1\" \"$2\"", Bench.tool("java"), hello));
    beside("`^ 2 3`", start, "`java Hello.java`", 1);
    Path terms =
        Sources.write(
            "terms.txt", Repeats.each(LINES, "\n", i -> "+ " + i % 10 + " (^ 2 " + i % 4 + ")"));
    double each = bench.differing(shell("bin/lambda --batch < \"$1\"", terms))[0] / LINES;
    beside("1,000 lines of `--batch`", new double[] {1000 * each, 5}, "5 ms a line", 1);
    for (String name : List.of("merge-sort.lam", "insertion-sort.lam", "scott.lam", "church.lam")) {
      Path program = Path.of("benchmarks", "programs", name);
      double[] seconds =
          bench.agreeing(
              shell("bin/lambda --beta -f \"$1\"", program),
              shell("bin/mlc \"$1\" | bin/inc --run", program));
      beside(name, seconds, "`mlc \\| inc --run`", 3);
    }
    if (uni != null) {
      streams(bench, uni);
    }
  }

  private static void beside(String label, double[] seconds, String peer, double target) {
    double ratio = seconds[0] / seconds[1];
    Table.row(label, seconds[0], peer, seconds[1], ratio, Table.atMost(target, ratio));
  }

  private void streams(Bench bench, Path machine) throws IOException, InterruptedException {
    Table.begin(
        "Input and output",
        "program",
        "uni, s",
        "compiled, s",
        "`lambda`, s",
        "compiled / uni",
        "target");
    if (primes != null) {
      Path nothing = Sources.write("nothing.txt", "");
      stream(bench, machine, primes, "bits", nothing, " | head -c " + PRIME_BITS);
    }
    if (lisp != null) {
      Path fib = Sources.write("fib.lisp", FIBONACCI);
      for (Path input : List.of(lisp.resolve("examples/object-oriented.lisp"), fib)) {
        stream(bench, machine, lisp.resolve("bin/lambdalisp.blc"), "bytes", input, "");
      }
    }
  }

  private static void stream(
      Bench bench, Path machine, Path program, String unit, Path input, String filter)
      throws IOException, InterruptedException {
    boolean bits = unit.equals("bits");
    Path binary = Sources.write("program.bin", "");
    shell(
            "bin/mlc --emit $1 -o \"$2\" \"$3\" && echo written",
            bits ? "blc" : "blc8",
            binary,
            program)
        .run();
    String classes =
        Compiled.RUNTIME + File.pathSeparator + Compiled.of(program, "--io", unit).folder();
    String end = filter + " | cksum";
    double[] seconds =
        bench.agreeing(
            // With less memory at the start, uni cannot read LambdaLisp.
            shell(
                "cat \"$1\" \"$2\" | \"$3\" $4 2>/dev/null" + end,
                binary,
                input,
                machine,
                bits ? "-b" : "-xxx"),
            shell(
                "\"$1\" -XX:+UseSerialGC -cp \"$2\" Net < \"$3\"" + end,
                Bench.tool("java"),
                classes,
                input),
            shell("bin/lambda --io $1 -f \"$2\" < \"$3\"" + end, unit, program, input));
    double ratio = seconds[1] / seconds[0];
    Table.row(
        (bits ? program : input).getFileName(),
        seconds[0],
        seconds[1],
        seconds[2],
        ratio,
        seconds[0] > 2 ? Table.atMost(1, ratio) : "");
  }

  private static Contender shell(String script, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return new Contender(command, Contender.Kind.PROCESS);
  }
}

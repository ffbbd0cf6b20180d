package inetc.lambda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.Streams;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;

/** Does what typical commands do, so that the launcher can archive the classes that they load. */
public final class LambdaRehearsal {
  private static final String TERMS = "^ 2 3\n(\\x y. x) a b\nFactY 3\ntwice = f, x: f (f x)\n";

  private LambdaRehearsal() {}

  public static void main(String[] args) {
    run("", "^ 2 3");
    run("", "-p", "FactY 7 I");
    run("", "2 2 2 10 I");
    run("x", "--io", "bytes", "\\x x");
    warm();
  }

  /** Has the JVM load and compile what the first term at a prompt would wait for. */
  static void warm() {
    run(TERMS.repeat(10), "--batch", "--print", "names");
  }

  private static void run(String input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    LambdaCommand.run(
        args, new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere));
  }
}

package inetc.lambda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.cli.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of {@code lambda}. */
class CommandLineTest {
  private record Ran(int status, String out, String err) {}

  @TempDir Path folder;

  private static Ran run(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status = LambdaCommand.run(args, streams);
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                                 | v1: v1
          1,--beta                          | v1, v2: v1 v2
          - 3 1,--print,names               | 2
          -1 4,--algo=closed,--print=names  | 3
          - 3 2,--print,names               | 1
          Not F,--print,names               | T
          Cons 2 T,--print,names            | v1: v1 2 T
          Cons 2 T,--print,de-bruijn        | λ1 (λλ2 (2 1)) (λλ2)
          Cons 2 T,--print,blc              | 0001011000000111001110100000110
          (λλ2) (λ1 1)                      | λλ1 1
          0010,--lang,blc                   | \\v1.v1
          """)
  void results(String arguments, String result) {
    assertEquals(new Ran(0, result + "\n", ""), run("", arguments.split(",", -1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -e,I                       | 2 | m4
          --exec,I                   | 2 | --exec
          --fast,I                   | 2 | Unknown option
          a,b                        | 2 | only one TERM
          -a,best,I                  | 2 | best
          --io,bits                  | 2 | needs a TERM
          -f,missing.lam             | 1 | no such file
          a )                        | 1 | <term>:1:3: error
          -l,1000,(x: x x) (x: x x)  | 3 | limit of 1000
          --timeout,0.1,Y I          | 3 | time limit
          --io,bits,i: 2             | 4 | no list
          """)
  void failures(String arguments, int status, String cause) {
    Ran ran = run("", arguments.split(",", -1));
    assertEquals(status, ran.status(), ran.err());
    assertEquals("", ran.out());
    assertTrue(ran.err().contains(cause), ran.err());
  }

  @Test
  void theOriginalsOptions() throws IOException {
    Path macros = Files.writeString(folder.resolve("macros"), "W = x: x x;\nunused = a;");
    Path term = Files.writeString(folder.resolve("term.mlc"), "W I\n# a comment");
    Path counts = folder.resolve("counts");
    Ran ran =
        run("", "-f", "-pt", "-m", "" + macros, "-s", "" + counts, "-a", "optimal", "" + term);
    assertEquals("I I\n", ran.out());
    assertTrue(
        ran.err().matches("\\(v1: v1 I\\) \\(v1: v1 v1\\)\n\\d+\\(1\\), \\d+ ms\n"), ran.err());
    assertTrue(Files.readString(counts).contains("\t\"OptimalApply >< OptimalClosedLam\": 1"));
    assertTrue(run("", "-i", "I").out().startsWith("inet 1;"));
    assertTrue(run("", "-d", "I a").out().matches("(?s)1\\. .*Apply >< Closure.*\na\n"));
  }

  @Test
  void aBatchKeepsDefinitionsAndGoesOn() {
    Ran ran = run("two = 2\n)\n\nY I\n* two 3\n", "--batch", "--print", "names", "-l", "100000");
    assertEquals(1, ran.status());
    assertEquals("6\n", ran.out());
    assertTrue(ran.err().startsWith("<stdin>:2:1: error: "), ran.err());
    assertTrue(ran.err().contains("line 4: stopped at the limit"), ran.err());
  }

  @Test
  void streams() {
    String reverse = "let onto = \\h\\t\\done t onto (\\z z h done) in \\list list onto (\\x\\y y)";
    assertEquals(new Ran(0, "olleh", ""), run("hello", "--io", "bytes", reverse));
    assertEquals(new Ran(0, "1100", ""), run("0011", "--io", "bits", reverse));
  }
}

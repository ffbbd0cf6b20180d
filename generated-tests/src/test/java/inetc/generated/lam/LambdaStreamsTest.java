package inetc.generated.lam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.cli.MlcCommand;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** {@code mlc --io}, in compiled programs. */
class LambdaStreamsTest {
  private static final String REVERSE =
      "let onto = \\h\\t\\done t onto (\\z z h done) in \\list list onto (\\x\\y y)";

  private static String run(Compiled compiled, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(ISO_8859_1));
    int status = compiled.program().execute(new String[] {"--timeout", "60"}, in, out, err);
    return out.toString(ISO_8859_1) + (status == 0 ? "" : status + " ") + err.toString(ISO_8859_1);
  }

  @Test
  void everyByteGoesThrough() {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(5000, 0, 256).forEach(value -> text.append((char) value));
    Compiled compiled = Pipeline.lambda(REVERSE, "--io", "bytes");
    assertEquals(new StringBuilder(text).reverse().toString(), run(compiled, text.toString()));
    assertEquals("", run(compiled, ""));
  }

  @Test
  void sharedInputIsReadOnce() {
    String twice =
        "let then = \\a\\b a (\\h\\t\\_\\z z h (then t b)) b in \\input then input input";
    assertEquals("01100110", run(Pipeline.lambda(twice, "--io", "bits"), "01ab"));
  }

  @Test
  void whatFollowsABinaryTermIsItsInput() {
    String[] options = {"--lang", "blc8", "--io", "bytes"};
    String system =
        Outcome.of(" hi\r".getBytes(ISO_8859_1), io -> MlcCommand.run(options, io)).text();
    assertEquals("hi\r!", run(Pipeline.compile(system), "!"));
  }

  /** The answer to a byte is out before the next is asked for, and a closed pipe is no failure. */
  @Test
  void outputComesBeforeInputIsAwaited() {
    StringBuilder events = new StringBuilder();
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            events.append('r');
            return 'a';
          }

          @Override
          public int read(byte[] buffer, int start, int length) {
            buffer[start] = (byte) read();
            return 1;
          }
        };
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (events.length() > 6) {
              throw new IOException("Broken pipe");
            }
            events.append((char) value);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        0,
        Pipeline.lambda("\\x x", "--io", "bytes")
            .program()
            .execute(new String[] {"--timeout", "60"}, in, out, err));
    assertEquals("rararar", events + err.toString(ISO_8859_1));
  }

  /** The first bit of the input picks a result. */
  @Test
  void anythingButAListOfBytesFails() {
    Compiled compiled =
        Pipeline.lambda(
            """
            one = \\x. Cons x F;
            pick = \\byte a b. Head byte a b;
            \\input. pick (Head input) (pick (Head (Tail input)) 2 (one (one T))) (Cons (Head input) (one T))
            """,
            "--io",
            "bytes");
    assertTrue(run(compiled, "aa").startsWith("4 error: the result is no list: "));
    assertTrue(run(compiled, "aÿ").contains("fewer than eight bits"));
    assertTrue(
        run(compiled, "ÿ")
            .startsWith("ÿ4 error: the result is no list of bytes: an item is no list"));
    assertTrue(run(Pipeline.lambda("i: Cons a F", "--io", "bits"), "").contains("no list of bits"));
  }
}

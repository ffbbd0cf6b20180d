package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.cli.MlcCommand;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Spellings;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tromp's and de Bruijn's notations, binary λ-calculus, single letters, and names in results. */
@AddLifecycleHook(Samples.class)
class LambdaNotationsTest {
  @Provide
  Arbitrary<List<Term>> terms() {
    return Arbitraries.randomValue(random -> RandomTerms.withNormalForms(random, 80));
  }

  private static String lines(List<Term> terms, Function<Term, String> spelling) {
    return terms.stream().map(spelling).collect(joining("\n", "", "\n"));
  }

  private static List<Term> normalForms(List<Term> terms) {
    return terms.stream().map(term -> Normaliser.normalForm(term).orElseThrow()).toList();
  }

  private static String results(String lines, String... options) {
    return Pipeline.lambda(lines, Pipeline.concat(options, "--lines", "--encoding", "need"))
        .run()
        .text();
  }

  private static String bits(String program, String... options) {
    return Pipeline.mlc(program, Pipeline.concat(options, "--emit", "blc")).text();
  }

  @Property(tries = 1, seed = "1")
  void deBruijnInAndOut(@ForAll("terms") List<Term> terms) {
    assertEquals(
        lines(normalForms(terms), Spellings::deBruijn),
        results(lines(terms, Spellings::deBruijn), "--notation", "de-bruijn"));
  }

  @Property(tries = 1, seed = "2")
  void trompInAndBitsOut(@ForAll("terms") List<Term> all) {
    List<Term> terms = all.stream().filter(Spellings::isClosed).toList();
    assertEquals(
        lines(normalForms(terms), Spellings::blc),
        results(lines(terms, Spellings::tromp), "--print", "blc"));
  }

  @Property(tries = 1, seed = "3")
  void everyFormOfATermHasTheSameBits(@ForAll("terms") List<Term> terms) {
    for (Term term : terms.stream().filter(Spellings::isClosed).toList()) {
      String bits = Spellings.blc(term);
      assertEquals(bits, bits(Textbook.print(term)));
      assertEquals(bits, bits(Spellings.deBruijn(term)));
      assertEquals(bits, bits(bits + "\n", "--lang", "blc"));
      byte[] packed = new byte[(bits.length() + 7) / 8];
      for (int i = 0; i < bits.length(); i++) {
        packed[i / 8] |= (byte) (bits.charAt(i) == '1' ? 0x80 >> (i % 8) : 0);
      }
      String[] unpack = {"--lang", "blc8", "--emit", "blc"};
      assertEquals(bits, Outcome.of(packed, io -> MlcCommand.run(unpack, io)).text());
    }
  }

  @Test
  void bytesAreWrittenAsTheyAre(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("s.blc8");
    Pipeline.mlc("λλλ3 1 (2 1)", "--emit", "blc8", "-o", file.toString()).text();
    assertEquals("[1, 122, 116]", Arrays.toString(Files.readAllBytes(file)));
    assertEquals("00000001011110100111010", bits("", file.toString()));
  }

  @Test
  void trompsLetSeesItself() {
    assertEquals(
        "a\nz\nK\n",
        results(
            """
            (\\x\\y.x) a b
            let go = \\x\\u.old; go = \\n.n (\\p.go p) z in go (\\s\\z.s (\\s\\z.z))
            (\\x x) K
            """));
  }

  @Test
  void everyLambdaIsOne() {
    for (String lambda : List.of("𝜆", "𝛌", "𝝀", "𝝺", "𝞴")) {
      assertEquals("0000110", bits(lambda + "x." + lambda + "y.x"));
    }
  }

  @Test
  void letters() {
    assertEquals(
        "a\ng (g y)\nx1 x' (x1 x')\na\nf (f (f (f x)))\n",
        results(
            """
            (λxy.x) a b
            (λf.λx.f(fx)) g y
            (λx1x'.x1x'(x1x')) x1 x'
            SKKa
            twice = λfx.f(fx); Not F twice b twice fx
            """,
            "--letters"));
    assertEquals("000001110100", bits("fx: fx", "--letters") + "0");
    assertEquals("000001110100", bits("λλ21", "--letters") + "0");
  }

  @Test
  void namesAndNumerals() {
    String program = "nil = n, c: n; pair = a, b, s: s a b;\n";
    assertEquals(
        "8\nv1: v1 0 (v2: v2 nil 1000)\nf pair S (v1, v2: v2 v1)\n",
        results(
            program + "^ 2 3\npair 0 (pair nil 1k)\nf pair (x, y, z: x z (y z)) (x, y: y x)",
            "--print",
            "names"));
    Compiled compiled = Pipeline.lambda("\\p. Not p", "--print", "names");
    assertEquals("Not\n", compiled.run().text());
    assertEquals("T\n", compiled.run("0").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lam | λλ3       | 1:3 | larger than the number of abstractions around it, which is 2
          lam | λλ21      | 1:3 | put spaces between indices
          lam | λ0        | 1:2 | count from 1
          lam | \\x\\y.(x | 1:8 | unexpected end of input
          lam | \\x\\y. x = | 1:9 | unexpected '='
          blc | 0011      | 1:5 | ends in the middle of the term
          blc | 00110     | 1:3 | the index 2
          blc | 00 12     | 1:5 | expected 0 or 1
          blc | 0010 1    | 1:6 | needs --io
          """)
  void mistakesHaveAPlace(String language, String program, String place, String cause) {
    Outcome outcome = Pipeline.mlc(program, "--lang", language);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().startsWith("<stdin>:" + place + ": error: "), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  @Test
  void depthIsLimited() {
    assertTrue(Pipeline.mlc("00".repeat(250_002), "--lang", "blc").err().contains("too deeply"));
  }

  @Test
  void bitsHaveNoFreeVariables() {
    assertEquals(1, Pipeline.mlc("x: y", "--emit", "blc").status());
    Outcome outcome = Pipeline.lambda("x: y", "--print", "blc").run();
    assertEquals(4, outcome.status());
    assertTrue(outcome.err().contains("free variable"), outcome.err());
  }
}

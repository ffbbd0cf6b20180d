package inetc.generated.notation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The stack language. */
class StackTest {
  private static final String NATURALS =
      "* (z) -> value! * (s) prev -> value! * (add) target! addend -> result * (drop) x! ->";
  private static final String ADD =
      "\n! z add (add)-addend result-(add) ! s add (s)-prev (add)-addend add s result-(add)\n";

  private static Compiled compile(String program) {
    return Pipeline.compile(program, "--lang", "stack");
  }

  private static String shared(String file) throws IOException {
    Path path = Pipeline.ROOT.resolveSibling("shared").resolve(file);
    assumeTrue(Files.exists(path), path + " is missing");
    return Files.readString(path);
  }

  private static String unary(int number) {
    return "add1(".repeat(number) + "zero" + ")".repeat(number);
  }

  /** The later listings go on from the first on their topic: naturals, or lists. */
  @Test
  void everyProgramOfTheArticle() throws IOException {
    List<String> listings =
        Pattern.compile("(?s)```\n(.*?)```")
            .matcher(shared("papers/stack-language.txt"))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("\n. "))
            .toList();
    assertEquals(5, listings.size());
    String six = "cons(".repeat(6) + "null" + ", sole)".repeat(6);
    String four = "diff(" + "cons(".repeat(4) + "w1" + ", sole)".repeat(4) + ", w1)";
    assertEquals(List.of(unary(8)), compile(listings.get(0)).results());
    assertEquals(List.of(six), compile(listings.get(3)).results());
    assertEquals(
        List.of(unary(8), unary(2), unary(4), six, four),
        compile(String.join("", listings)).results());
  }

  @Test
  void theSharedProgram() throws IOException {
    assertEquals(
        shared("cases/programs/double.out"),
        compile(shared("cases/programs/double.stack")).run().text());
  }

  @Test
  void aRunPrintsEachPortFromTheBottom() {
    assertEquals(
        List.of("z", "s(z)", "s(s(z))", "z", "w1", "w1", "add(z, w1)", "w1"),
        compile(NATURALS + ADD + ". z z s z s s . . z @erase . z . @wire/pair . @wire/pair z add")
            .results());
  }

  @Test
  void numbers() {
    String program =
        """
        . 7 2 @add 7 2 @sub 7 2 @mul -7 2 @div -7 2 @mod 5 @neg
        . 7 2.0 @div 0.5 2 @mul 1e3 0.5 @add 2.9 @to-int 3 @to-float 1.5 @neg
        . 1 2 @lt 2 2 @lt 2 2 @le 2.5 2 @gt 1 2 @ge 2 2.0 @eq 2 2 @ne
        . 1.5 @dup
        """;
    assertEquals(
        "9 5 14 -3 -1 -5 3.5 1.0 1000.5 2 3.0 -1.5 true false true true false true false 1.5 1.5",
        String.join(" ", compile(program).results()));
  }

  @Test
  void aDifferenceListCanBeCopied() {
    String program = "* (diff) front -> back value! . @wire/pair diff @rot @rot @wire/connect @dup";
    assertEquals(List.of("diff(w1, w1)", "diff(w2, w2)"), compile(program).results());
  }

  @Test
  void aProgramsOwnNamesHideTheBuiltInOnes() {
    String program =
        """
        * (true) -> it! * (int) a b -> it! * (Amb) x -> it! * (rule) -> run! = 1 2 = a*/b 1 Amb
        * (not) b! -> r ! true not false r-(not)
        . 1 rule int . 0 1 @lt not . a*/b
        """;
    assertEquals(List.of("int(2, rule)", "false", "Amb(2)"), compile(program).results());
  }

  @Test
  void wordsAreNotWrittenOutWhereTheyAreUsed() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "= d" + (i + 1) + " d" + i + " d" + i + "\n")
            .collect(joining());
    assertEquals(
        List.of("s(".repeat(8) + "z" + ")".repeat(8)),
        compile(NATURALS + " = d0 s\n" + doubling + ". z d3").results());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          . @wire/pair z add @dup @rot @wire/connect | vicious circle: the result depends on agents that are waiting for each other: @dup, add
          . z @wire/pair z add @dup @rot @wire/connect | vicious circle: the result depends on agents that are waiting for each other: @dup, add
          . z drop                     | no rule for the active pair drop >< z
          . 1 0 @div                   | in the built-in rule @div/int >< @int: division by zero, where a = 1, b = 0
          . 9223372036854775807 1 @add | in the built-in rule @add/int >< @int: integer overflow, where a = 9223372036854775807, b = 1
          """)
  void aFailureNamesItsStatement(String run, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.STACK"), NATURALS + ADD + run);
    Outcome outcome = Pipeline.inc("", file.toString(), "--run");
    assertEquals(4, outcome.status());
    assertEquals("error: " + message + "\n  while running " + file + ":3:1\n", outcome.err());
  }

  @Test
  void commentsAndInspections() {
    String program =
        """
        -- a line . z
        (- outer (- inner -) . z -)
        * (z) -- value! -- the first dashes divide
        * (s) -- and these do not
          prev -> value!
        = + s (- unbalanced (- comment -)
        . z
          + @wire-print-net @debug @interact @print-worker @print-value-stack @print-return-stack
        """;
    assertEquals(List.of("s(z)"), compile(program).results());
  }

  @Test
  void anImportBringsWhatItsNamesNeed(@TempDir Path folder) throws IOException {
    Path library = folder.resolve("my nat.inet");
    Files.writeString(library, NATURALS + ADD + "\n= one z s = two one one add = three z . z");
    Path main = folder.resolve("main.stack");
    Files.writeString(main, "+ two \"my nat.inet\"\n= three two s\n. three");
    assertEquals(List.of("s(s(s(z)))"), Pipeline.inc("", main.toString(), "--run").lines());

    Files.writeString(main, "+ tow \"my nat.inet\"");
    assertEquals(
        main + ":1:3: error: \"my nat.inet\" does not define 'tow'; did you mean 'two'?",
        Pipeline.inc("", main.toString()).err().lines().findFirst().orElseThrow());
    Files.writeString(library, "+ two \"main.stack\"");
    assertEquals(
        main + ":1:7: error: 'my nat.inet' imports itself",
        Pipeline.inc("", main.toString()).err().lines().findFirst().orElseThrow());
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        NATURALS,
        """
        . z §add                                   ==> stack underflow: 'add' takes 2 ports, and the stack holds 1
        . z z §@rot                                ==> stack underflow: '@rot' takes 3 ports, and the stack holds 2
        = sum3 add add . z z §sum3                 ==> stack underflow: 'sum3' takes 3 ports, and the stack holds 2
        ! z add §result-(add)                      ==> stack underflow: 'result-(add)' takes 1 port, and the stack holds 0
        ! z add (add)-addend result-(add) §z       ==> the rule (z)-(add) ends with 1 port left on the stack
        ! s drop (s)-prev drop §(s)-prev drop      ==> the exposed port (s)-prev is used twice
        = p (s)-prev drop ! s drop p §p            ==> the exposed port (s)-prev is used twice
        ! §(s)-(drop)                              ==> the exposed port (s)-prev is never used
        ! z drop §(s)-prev drop                    ==> (s)-prev is not exposed here: the rule is for (z)-(drop)
        ! s drop §(s)-value drop                   ==> 'value' is the principal port of (s), which no rule exposes
        ! s drop §(s)-perv drop                    ==> (s) has no port 'perv'; did you mean 'prev'?
        . §(s)-prev                                ==> (s)-prev is an exposed port, and only a rule has those
        . z §dorp                                  ==> unknown word 'dorp'; did you mean 'drop'?
        ! z §ad                                    ==> unknown node (ad); did you mean 'add'?
        §! z                                       ==> '!' is followed by two nodes, as in '! (zero)-(add)' or '! zero add'
        ! z drop ! §drop z z drop                  ==> (drop)-(z) already has a rule, at <stdin>:2:3
        ! §int float                               ==> there can be no rule for two numbers
        = a b = b §a                               ==> the word 'a' uses itself; recursion needs a node and a rule
        = a z = §a z s                             ==> the word 'a' is defined differently at <stdin>:2:3
        = §z s                                     ==> 'z' is the node declared at <stdin>:1:3
        * §(z) value! ->                           ==> (z) is declared differently at <stdin>:1:3
        * §(n) a -> b                              ==> this node has no principal port; mark one with '!'
        * (n) a! -> §b!                            ==> a node has one principal port, and that is 'a'
        * §(n) a!                                  ==> a node has one dividing line, '->' or '--', between its inputs and its outputs
        * (n) a! -> §a                             ==> the node already has a port 'a'
        * (n) §a!:List( ->                         ==> 'List(' is no type; write one as Nat or List(a), without spaces
        * §(@n) a! ->                              ==> names that start with '@' are built in
        * (true) a -> b! . 1 2 §@lt                ==> a comparison gives (true), which must be a node with one port
        . §int                                     ==> (int) is made by writing a number
        . §9223372036854775808                     ==> this number does not fit in a 64-bit integer
        . z §(- open                               ==> this comment is not closed by '-)'
        * (n) a!:Nat -> . §1 n                     ==> '@int' gives Int, but 'n' takes Nat
        . 1 §2 @wire/connect                       ==> '@int' and '@int' both give a value; a wire joins an output to an input
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Mistake mistake) {
    mistake.assertIsRefusedAs("stack");
  }
}

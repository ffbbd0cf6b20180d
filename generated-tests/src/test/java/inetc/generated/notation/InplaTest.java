package inetc.generated.notation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs for Inpla. Each expected text is what Inpla 0.13.4 prints, unless it says otherwise. */
class InplaTest {
  @TempDir Path folder;

  private static Outcome run(String program) {
    return Pipeline.compile(program, "--lang", "inpla").run();
  }

  /** Each line is statements, and then after {@code ==>} the line that they print. */
  private static void assertSession(String session) {
    List<String[]> lines = session.lines().map(line -> line.split(" +==> ", 2)).toList();
    assertEquals(
        lines.stream().filter(parts -> parts.length > 1).map(parts -> parts[1]).toList(),
        run(lines.stream().map(parts -> parts[0]).collect(joining("\n"))).lines());
  }

  @Test
  void rules() {
    assertSession(
        """
        const TEN = 10; const LOW = -2; /* both kinds */ // of comment
        sign(r) >< int n | n < 0 => r ~ Minus | n > 0 => | n > TEN => r ~ Big | _ => r ~ Plus | _ => r ~ Zero;
        a << sign(LOW), b << sign(0), c << sign(3), d << sign(11); a b c d; free a b c d; ==> Minus Zero Plus Big
        (int x):xs >< clip(r, int top) => if x > top then r ~ top:w, clip(w, top) ~ xs else r ~ x:w, (*L)clip(w, top) ~ xs;
        clip(r, int top) >< [] => r ~ [];
        r << clip(5, [1, 9, 5, 7]); r; free r; ==> [1,5,5,5]
        gcd(r) >< (int a, int b) | b == 0 => r ~ a | _ => gcd(r) ~ (*R)(b, c) where c = a % b;
        gcd(gcd) ~ (84, 36); gcd; free gcd; ==> 12
        sq(r) >< (int n) => let a = n * n; b = a + 1 in r ~ (a, b) end;
        {k = 3; j = k + 1} sq(r) ~ j; r; free r; ==> (16,17)
        wrap(r, int n) >< [] => r ~ Empty(n, n); wrap(r, int n) >< other => r ~ Box(n + 1, other);
        wrap(a, 1) ~ [], wrap(b, 1) ~ A(B); a b; free a b; ==> Empty(1,1) Box(2,A(B))
        Add(r, y) >< Z => r ~ y; Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
        r << Add(S(Z), S(S(Z))), s << Add(1, 2); prnat r; ==> 3
        s; free ifce; ==> 3
        """);
  }

  @Test
  void arithmetic() {
    assertSession(
        """
        x ~ [1 + 2 * 3, 7 - 2 - 1, -7 / 2, -7 % 2, -(2 + 5)]; x; free x; ==> [7,4,-3,-1,-7]
        x ~ [1 < 2, 2 <= 1, 3 > 2 > 1, 2 != 2, 2 && 3, 0 or 0]; x; free x; ==> [1,0,0,0,1,0]
        x ~ [1 || 0 && 0, 2 == 2 && 3 == 3, (2 == 2) and (3 == 3)]; x; free x; ==> [0,0,1]
        f(r) >< int n | !n => r ~ A | _ => r ~ B; f(a) ~ 0, f(b) ~ 5; a b; ==> A B
        """);
  }

  @Test
  void builtInAgents() {
    assertSession(
        """
        (a, b) ~ (A, B), [c, d] ~ [1, ()]; a b c d; free ifce; ==> A B 1 ()
        Dup(a, b) ~ [S(Z), (1, 2)], Eraser ~ P(c, d); a b c d; free ifce; ==> [S(Z),(1,2)] [S(Z),(1,2)] Eraser Eraser
        r << Append([1], [2]), Append(s, [1]) ~ [2]; r s; free ifce; ==> [1,2] [2,1]
        r << Zip([1, 2], [A, B, C]), s << Merger([1, 2], [3]); r s; free ifce; ==> [(1,A),(2,B)] [1,2,3]
        a << Sub(10, 3), b << Mul(4, 5), c << Div(7, 2), d << Mod(7, 4); a b c d; free ifce; ==> 7 20 3 3
        next(r) >< int n => r ~ n + 1; Map(r, %next) ~ [1, 2], %Sub ~ ((s, 9), 2); r s; free ifce; ==> [2,3] 7
        Add(r, x) ~ 1; x; ==> _Add(r,1)
        x ~ 2; r; ==> 3
        """);
  }

  @Test
  void printing() {
    String forty = IntStream.rangeClosed(1, 40).mapToObj(String::valueOf).collect(joining(","));
    assertSession(
        """
        x ~ y; x y z; ==> y <EMPTY> <NON-DEFINED>
        y ~ Cons(f(), Nil); x y; free x; ==> Cons(f(),Nil) <NON-DEFINED>
        x ~ 1:2:t, y ~ 1:B, z ~ (a, 1:a); x y z; ==> [1,2,t... [1:B (<a1>,[1,<a1>...)
        u ~ P(b, b); u z; ==> P(<b1>,<b1>) (<a1>,[1,<a1>...)
        free x; t; free ifce; ==> <NON-DEFINED>
        ifce; ==> <NO-INTERFACE>
        prnat n; ==> <NOT-DEFINED>
        n ~ S(A); prnat n; ==> ERROR: it is not unary number.
        exit; nothing @ here is read
        """);
    assertSession(
        "x ~ [%s]; x; ==> [%s,...]".formatted(forty, forty.substring(0, forty.indexOf(",32"))));
    assertEquals("a y \n\nConnections:\na ->F(y)\ny -><EMPTY>\n\n", run("a ~ F(y); ifce;").text());
  }

  @Test
  void rarerSyntax() {
    assertSession(
        """
        r ~ [1|[2]], my.x ~ List.Nil; free; r my.x; free ifce; ==> [1,2] List.Nil
        tail(r) >< [x|xs] => r ~ xs, Eraser ~ x; keep(r) >< S(x) => r ~ ( *R )S(x);
        tail(a) ~ [1, 2], keep(b) ~ S(Z); a b; free ifce; ==> [2] S(Z)
        (a, b, c, d, e, f, g) ~ (1, 2, 3, 4, 5, 6, (1, 2, 3, 4, 5, 6)); a g; free ifce; ==> 1 (1,2,3,4,5,6)
        r ~ %nothing, Zip(s, x) ~ [1]; r x; free ifce; ==> %nothing ZipC(s,[1])
        """);
  }

  @Test
  void anIntegerThatIsNotComputedWithIsNotWaitedFor() {
    assertSession(
        """
        f(r, int n) >< Z => r ~ Done; f(a, x) ~ Z, f(b, S(y)) ~ Z; a x b y; ==> Done <EMPTY> Done <EMPTY>
        g(r, int n) >< (int m) | m > 0 => r ~ n | _ => r ~ Z; g(c, S(Z)) ~ 1, g(d, z) ~ 0; c d; ==> S(Z) Z
        """);
  }

  @Test
  void theWildcardOnTheLeftApplies() {
    assertSession(
        """
        f(r) >< x => r ~ Got(x); g(r) >< x => r ~ G(x); h(r) >< x => r ~ H(x); h(r) >< Eraser => r ~ Named;
        f(a) ~ Eraser, Eraser ~ f(b), Eraser ~ [f(c)], Eraser ~ h(d); a b c d; free ifce; ==> Got(Eraser) Eraser Eraser Named
        f(a) ~ Dup(b, c), Dup(d, e) ~ f(Z); a d e; free ifce; ==> Got(Dup(b,c)) f(Z) f(Z)
        g(a) ~ f(b), Z ~ f(c); a c; ==> G(f(b)) Got(Z)
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          A(x) >< A(y) => x ~ L, y ~ R;                               @ 1
          A(r, int a) >< A(s, int b) => r ~ a, s ~ a + b;             @ 1
          A(r, int a) >< A(s, int b) => r ~ a + b, s ~ b + a;         @ 0
          A(r) >< x => r ~ x; B(r) >< x => r ~ x; B(c) ~ y; y ~ A(d); @ 1
          A(r) >< x => r ~ x; B(r) >< x => r ~ x; B(c) ~ Z, A(d) ~ Z; @ 0
          """)
  void aResultThatDependsOnSidesGetsAWarning(String program, int warnings) {
    String err = Pipeline.inc(program, "--lang", "inpla", "--check").err();
    assertEquals(
        warnings, err.lines().filter(line -> line.contains("which side is which")).count(), err);
  }

  @Test
  void messagesUseTheProgramsOwnNames() {
    Outcome outcome = run("x ~ [Cons(1, Nil), Int]; x; f(r) >< [] => r ~ Z; f(a) ~ Cons(1, Nil);");
    assertEquals(
        new Outcome(4, "[Cons(1,Nil),Int]\n", "error: no rule for the active pair Cons >< f\n"),
        outcome);
  }

  @Test
  void constantsFromTheCommandLineComeFirst() {
    String program = "const M = 1; r ~ (N, M); r;";
    assertEquals(
        List.of("(-3,5)"),
        Pipeline.compile(program, "--lang", "inpla", "--define", "N=-3", "--define", "M=5")
            .results());
    assertEquals(2, Pipeline.inc(program, "--lang", "inpla", "--define", "n=1").status());
    assertEquals(2, Pipeline.inc("inet 1; end", "--define", "N=1").status());
  }

  @Test
  void namesThatAreKeywordsElsewhere() {
    assertEquals(
        "Amb(rule(),any(Int)) class\n",
        run("run ~ Amb(rule(), any(Int)), this ~ class; run this;").text());
  }

  /** Inpla would warn, and take them for one agent. */
  @Test
  void aNameWithAnotherNumberOfPortsIsAnotherAgent() {
    assertEquals("S(Z(1),S(Z))\n2\n", run("x ~ S(Z(1), S(Z)), n ~ S(S(Z)); x; prnat n;").text());
  }

  /** Inpla would compute with the address of the name. */
  @Test
  void anIntegerThatComesLateIsWaitedFor() {
    assertEquals("7\n", run("f(r, int a) >< int b => r ~ a + b; f(r, x) ~ 3; x ~ 4; r").text());
  }

  @Test
  void randomNumbersAreInRangeAndTheSameInEveryRun() {
    String program =
        "f(r) >< int n | n > 0 => r ~ rand(3):w, f(w) ~ n - 1 | _ => r ~ []; f(r) ~ 30; r;";
    String list = run(program).text();
    assertEquals(Set.of("0", "1", "2"), Set.copyOf(List.of(list.substring(1, 60).split(","))));
    assertEquals(list, run(program).text());
  }

  @Test
  void aRuleMayBeReplacedUntilANetCanHaveUsedIt() {
    String twice = "f(r) >< A => r ~ B; f(r) >< A => r ~ C; f(x) ~ A; f(r) >< A => r ~ C;";
    assertEquals(
        "C D\n", run(twice + "Dup(a, b) >< New => a ~ D, b ~ E; Dup(y, z) ~ New; x y;").text());
  }

  @Test
  void aViciousCircleFailsTheRun() {
    Outcome outcome = run("x ~ A; x; f(r, a) ~ b, g(b) ~ a; r;");
    assertEquals(4, outcome.status());
    assertEquals("A\n", outcome.out());
    assertTrue(outcome.err().startsWith("error: vicious circle"), outcome.err());
  }

  @Test
  void useReadsAFileAndErrorsPointIntoIt() throws IOException {
    Path library = Files.writeString(folder.resolve("lib.in"), "const N = 4;\nf(r) >< A => r ~ N;");
    Path main =
        Files.writeString(folder.resolve("main.in"), "use \"lib.in\";\nf(r) ~ A; r;\nf(s) ~ B;");
    assertEquals(
        new Outcome(
            4,
            "4\n",
            "error: no rule for the active pair B >< f\n  while running " + main + ":3:1\n"),
        Pipeline.inc("", main.toString(), "--run"));
    Files.writeString(library, "\n use \"main.in\";");
    assertTrue(
        Pipeline.inc("", main.toString())
            .err()
            .startsWith(main + ":1:1: error: 'lib.in' uses itself"));
    Files.writeString(library, "\nx ~ ;");
    assertTrue(Pipeline.inc("", main.toString()).err().startsWith(library + ":2:5: error: "));
  }

  @Test
  void surprisingPrecedenceGetsAWarning() {
    Outcome outcome = Pipeline.inc("x ~ 1 == 1 || 1 == 2;", "--lang", "inpla", "--check");
    assertEquals(0, outcome.status());
    assertTrue(
        outcome.err().startsWith("<stdin>:1:12: warning: in Inpla '||' binds tighter than '=='"),
        outcome.err());
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        "f(r) >< A => r ~ B;",
        """
        g(r, x) >< A => §r ~ B;                 ==> 'x' is missing from this right-hand side; in a rule every name occurs twice
        g(r) >< A => r ~ S(§w);                 ==> 'w' occurs only once; in a rule every name occurs twice
        g(r) >< A => r ~ S(§r);                 ==> 'r' occurs a third time; a name occurs at most twice
        x ~ A, x ~ y, §x ~ z;                   ==> 'x' occurs a third time; a name occurs at most twice
        g(r) >< S(§r) => ;                      ==> 'r' is given twice in the rule's two agents
        g(r) >< S(§Z) => r ~ Z;                 ==> patterns do not nest: this must be a name, or 'int' and a name
        g(r) >< §0 => r ~ Z;                    ==> a rule is for an agent, a tuple, [], x:xs, (int n) or a name; test an integer in a guard
        §g >< x => ;                            ==> only one side of a rule may be a name; an agent with a small letter needs '()'
        g(r) >< S(x) => r ~ §x + 1;             ==> 'x' is no int variable; declare it with 'int' in a rule, or use Add, Sub, Mul, Div or Mod
        g(r) >< A => §r ~ 1 where r = 2;        ==> 'r' is a name of the rule, and cannot be given a value
        g(r) >< int n | n > 0 => r ~ A§;        ==> unexpected ';'; expected '|'
        x ~ 1 + §[];                            ==> an integer is needed here
        x ~ S(§int n);                          ==> 'int' may stand only in the two agents of a rule
        x << §A;                                ==> '<<' is followed by an agent with at least one argument
        x ~ A §/* open                          ==> this comment is not closed
        §use "no such file.in";                 ==> there is no file 'no such file.in', here or beside this one
        f(x) ~ A; §f(r) >< A => r ~ C;          ==> redefining a rule after a net that may have used it is not supported
        Eraser ~ A; §Eraser >< A => ;           ==> redefining a rule after a net that may have used it is not supported
        G >< A => if §rand(2) then if 1 then else else; ==> 'rand' is not supported in a condition that has further conditions under it
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Mistake mistake) {
    mistake.assertIsRefusedAs("inpla");
  }
}

package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is valid, but would be misread in silence. */
class LambdaWarningsTest {
  private static List<String> warnings(String program) {
    Outcome outcome = Pipeline.mlc(program, "--encoding", "mlc");
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.err().lines().filter(line -> line.startsWith("<stdin>:")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (λxy.x) a b                             | 6  | write 'x y', or give --letters
          λxy.yx                                  | 5  | write 'x y', or give --letters
          λfx.f(fx)                               | 5  | write 'f x', or give --letters
          λab.a                                   | 5  | write 'a b', or give --letters
          xy: x                                   | 5  | write 'x, y', or give --letters
          (λf.λx.f(fx)) g y                       | 10 | write 'f x', or give --letters
          (λx.xy) a                               | 5  | write 'x y', or give --letters
          SKK a                                   | 1  | write 'S K K', or give --letters
          (lambda x. x) a                         | 2  | write an abstraction as \\x. x
          (lambda (x) x) a                        | 2  | write an abstraction as \\x. x
          (fun x -> x) a                          | 8  | write an abstraction as \\x. x
          (^x.x) a                                | 2  | write an abstraction as \\x. x
          (\\x.x) a (* note *)                    | 10 | a comment starts with #
          a // note                               | 3  | a comment starts with #
          a /* note */                            | 3  | a comment starts with #
          ev = \\n. n od t; od = \\n. n ev f; ev  | 12 | defined later
          let a = b; b = \\x.x in a               | 9  | defined later
          twice = f, x: f (f x); twcie g          | 24 | did you mean 'twice'?
          \\count. cont                           | 9  | did you mean 'count'?
          Fac 3                                   | 1  | did you mean 'Fact'?
          (\\x\\y.x) K                            | 10 | has no prelude
          \\f x f                                 | 4  | end several with a dot
          \\1 1                                   | 1  | --notation de-bruijn
          let a = \\x.x; a = \\y.a in a           | 22 | in Tromp's notation it would be the one being defined
          """)
  void oneWarningShowsHowToWriteIt(String program, int column, String advice) {
    List<String> warnings = warnings(program);
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).startsWith("<stdin>:1:" + column + ": warning: "), warnings.get(0));
    assertTrue(warnings.get(0).contains(advice), warnings.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "twice = f, x: f (f x); twice twice g y",
        "(\\x\\y.x) a b",
        "\\xs. xs cons nil x",
        "\\x. pair x xs",
        "\\rest. t",
        "\\x1 x2 arg1. x3 arg2 foo bar",
        "3 succ zero yes no add end",
        "(* 2 3) (*) fun List.map",
        "f (let y = \\x.x in y) y (let y = \\x.x in y)",
        "let a = \\x z.x; a = \\y.a in a",
        "(\\f. \\x. f x) fix next"
      })
  void anOpenTermIsNoMistake(String program) {
    assertEquals(List.of(), warnings(program));
  }

  @Test
  void aNamedNotationIsNotDoubted() {
    assertEquals("", Pipeline.mlc("let a = \\x.x; a = \\y.a in a", "--notation", "textbook").err());
  }
}

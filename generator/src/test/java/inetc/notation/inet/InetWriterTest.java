package inetc.notation.inet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.source.Source;
import org.junit.jupiter.api.Test;

class InetWriterTest {
  private static String rewrite(String text) {
    return InetWriter.write(InetReader.read(new Source("t", text)));
  }

  @Test
  void everyConstructReadsBackAsItself() {
    String text =
        """
        inet 1;

        agent Z;
        agent `+1`{`rule`: int, b: float, c: bool, d: string, e: tree}(x', `a``b`);
        amb Share(other, source);
        partial agent Map(r: out List(b), f: in Fun(a, `+`), x: in, y): in List(a);

        form Unit;
        form Pair(left, right);

        rule Z >< Z =>;
        rule Z >< any(x...) => Z ~ x..., any(y...) ~ any(y...);
        rule Share(a, b) >< any => let x = fresh(), y = Unit in a ~ any, b ~ F{x, y};
        rule F{t, n} >< G(r)
          | t is Pair(a, b) && (n < 0 || !(n == 1)) => fail "a \\"b\\"\\n\\\\" + string(n)
          | n - (1 - n) * -2 > -(3) => r ~ H{(n > 0 ? true : false) ? 1.5 : n > 1 ? 1.0E-9 : -0.0}
          | else =>
              r ~ AnAgentWithAVeryLongName(AnotherAgentWithAVeryLongName(first, second, third)),
              first ~ Pair(second, third);

        net two = S(S(Z));
        net plus{k: int}(x, y) = let j = -9223372036854775808 in r where Add{j}(r, y) ~ x;

        print Pair(a, b) = bind(a, "v") " " b:inner;
        print any in inner = "(" this ")";
        print Z in inner after 3 =;
        print @wire = @letters @depth;
        print @port(name, wire) in inner = name;

        run two;

        run {
          let n = random(6) in x ~ N{n}, y ~ z;
          print x " " @ports:inner;
          free x, y;
          free @ports;
        };

        end
        """;
    assertEquals(text, rewrite(text));
  }

  @Test
  void dropsCommentsAndNeedlessParentheses() {
    assertEquals(
        "inet 1;\n\nrun N{1 - 2 - (3 - 4) + 5 * 6};\n\nend\n",
        rewrite("inet 1; # note\nrun `N`{((1 - 2) - (3 - 4)) + (5 * 6)};end"));
  }
}

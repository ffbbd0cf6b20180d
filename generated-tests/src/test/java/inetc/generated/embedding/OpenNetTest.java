package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Pipeline;
import inetc.runtime.Limits;
import inetc.runtime.OpenNet;
import inetc.runtime.Tree;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Nets that Java code builds from a system's agents. */
class OpenNetTest {
  private static final String RULES =
      """
      agent Z; agent S(n); agent Add(r, y); agent Box{n: int, s: string}(x); agent Spin;
      rule Add(r, y) >< Z => r ~ y;
      rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
      amb Pick(other, first, second);
      rule Pick(o, a, b) >< any => a ~ any, b ~ o;
      rule Spin >< Z => Spin ~ Z;
      """;

  private static OpenNet open(String system, String... options) {
    return new OpenNet(
        Pipeline.system(system, options).program(), Limits.none().withInteractions(100_000));
  }

  private static OpenNet twoPlusOne(String... options) {
    OpenNet net = open(RULES, options);
    net.connect(
        net.agent("Add", net.wire("r"), net.agent("S", net.agent("Z"))),
        net.agent("S", net.agent("S", net.agent("Z"))));
    return net;
  }

  @Test
  void stepsAreExactWithoutDirectCalls() {
    OpenNet net = twoPlusOne("--no-direct-calls");
    assertEquals(0, net.reduce(0));
    assertEquals(1, net.reduce(1));
    assertEquals("S(w1)", net.print("r"));
    assertFalse(net.isReduced());
    assertEquals(2, net.reduce(5));
    assertTrue(net.isReduced());
    assertEquals("S(S(S(Z)))", net.print("r"));
  }

  @Test
  void stepsEndALoopWithDirectCalls() {
    OpenNet net = open(RULES);
    net.connect(net.agent("Spin"), net.agent("Z"));
    long steps = net.reduce(10_000);
    assertTrue(steps >= 10_000 && steps < 10_010, steps + " steps");
    assertEquals(3, twoPlusOne().reduce());
  }

  @Test
  void aResultIsATree() {
    OpenNet net = open(RULES);
    net.connect(
        net.wire("r"), net.agent("Pick", net.wire("other"), net.wire("first"), net.wire("second")));
    net.connect(net.wire("other"), net.agent("Box", 7, "a", net.agent("Z")));
    net.reduce();
    Tree box = net.read("first");
    assertEquals(
        "Box 3 7 a Z",
        box.label()
            + " "
            + box.size()
            + " "
            + box.child(0).value()
            + " "
            + box.child(1).value()
            + " "
            + box.child(2).label());
  }

  @Test
  void aWideAgentGetsItsPorts() {
    OpenNet net =
        open(
            IntStream.range(0, 40)
                .mapToObj(i -> "p" + i)
                .collect(Collectors.joining(",", "agent Z; agent W(", ");")));
    net.connect(
        net.wire("r"),
        net.agent("W", IntStream.range(0, 40).mapToObj(i -> net.agent("Z")).toArray()));
    assertEquals("W(" + "Z, ".repeat(39) + "Z)", net.print("r"));
  }

  @Test
  void misuseIsRefused() {
    OpenNet net = open(RULES);
    OpenNet.End zero = net.agent("Z");
    net.agent("S", zero);
    assertThrows(IllegalArgumentException.class, () -> net.agent("S", zero));
    assertThrows(IllegalArgumentException.class, () -> net.agent("S"));
    assertThrows(IllegalArgumentException.class, () -> net.agent("Z", 1));
    assertThrows(IllegalArgumentException.class, () -> net.agent("Y"));
    assertThrows(IllegalArgumentException.class, () -> net.read("r"));
    assertThrows(IllegalArgumentException.class, () -> open(RULES + "run Z;"));
    assertTrue(open(RULES + "run Z;", "-O0").isReduced());
  }
}

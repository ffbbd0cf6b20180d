package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The library does what the commands do, and needs no import but its own. */
class LibraryOptionsTest {
  @Test
  void theOptionsOfMlc() {
    assertEquals(List.of("f"), Inetc.of("a.lam", "x: f x").eta(true).load().evaluate());
    assertEquals(
        List.of("v1: (v2: v2) v1"),
        Inetc.of("a.lam", "x: (y: y) x").weakHead(true).load().evaluate());
    assertEquals(
        List.of("I a", "b"),
        Inetc.of("a.lam", "I a\nb").lines(true).prelude(false).load().evaluate());
  }

  @ParameterizedTest
  @EnumSource(Inetc.Encoding.class)
  void everyEncoding(Inetc.Encoding encoding) {
    assertEquals(
        Pipeline.mlc("K a", "--encoding", encoding.name()).text(),
        Inetc.of("a.lam", "K a").encoding(encoding).strategy(Inetc.Strategy.NAME).toInet());
  }

  @ParameterizedTest
  @EnumSource(Inetc.Strategy.class)
  void everyStrategy(Inetc.Strategy strategy) {
    assertEquals(
        Pipeline.mlc("(\\x. x) []", "--lang", "blr", "--strategy", strategy.name()).text(),
        Inetc.of("a.blr", "(\\x. x) []").strategy(strategy).encoding(Inetc.Encoding.MLC).toInet());
  }

  @Test
  void theOptionsOfInc() {
    String program = "from(r) >< int n => r ~ n:w, from(w) ~ n + STEP; from(r) ~ FIRST; r;";
    Inetc endless = Inetc.of("a.in", program).define("FIRST", 1).define("STEP", 2);
    assertEquals(List.of("[1,<a1>..."), endless.weak(true).fair(false).load().evaluate());
    String spinning = "spin >< () => spin ~ (); spin ~ (), r ~ N; r;";
    assertEquals(
        List.of("7"),
        Inetc.of("a.in", spinning).define("N", 7).fair(true).weak(false).load().evaluate());
    assertThrows(IllegalArgumentException.class, () -> endless.define("first", 1));
  }

  @Test
  void optionsThatContradictEachOther() {
    Inetc source = Inetc.of("a.lam", "a").weakHead(true).encoding(Inetc.Encoding.MLC);
    assertThrows(IllegalArgumentException.class, source::toInet);
  }

  @Test
  void messages() {
    List<Inetc.Warning> warnings = new ArrayList<>();
    Inetc.of("a.fun", "\ncase 1 of (1 ~> 2)").warnings(warnings::add).toInet();
    assertEquals(
        List.of("a.fun 2"), warnings.stream().map(w -> w.file() + " " + w.line()).toList());
    String message =
        assertThrows(Inetc.Rejected.class, Inetc.of("a.fun", "x")::toInet).getMessage();
    assertTrue(message.startsWith("a.fun:1:1: error: "), message);
  }
}

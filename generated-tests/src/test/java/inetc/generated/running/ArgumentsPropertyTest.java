package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import inetc.runtime.Evaluator;
import inetc.runtime.Exports;
import inetc.runtime.Limits;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

/** A value comes back as it went in, as text and from Java. */
class ArgumentsPropertyTest {
  private static final Compiled IDENTITY = Pipeline.functional("bnl", "\\x : List(List(Nat)). x");

  @Property(tries = 100, seed = "1")
  void aValueComesBack(
      @ForAll @Size(max = 5) List<@Size(max = 5) List<@LongRange(max = 300) Long>> value) {
    assertEquals(value + "\n", IDENTITY.run(value.toString()).text());
    assertEquals(value, new Evaluator(IDENTITY.program(), Limits.none()).call(Exports.MAIN, value));
  }
}

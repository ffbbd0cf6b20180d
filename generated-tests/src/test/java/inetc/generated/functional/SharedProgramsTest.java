package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shared;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs with known results, from the folder {@code shared} beside the checkout. */
class SharedProgramsTest {
  @ParameterizedTest
  @ValueSource(strings = {"factorials.bnl", "negate.blr", "treesort.fun", "swap.rho"})
  void programs(String name) throws IOException {
    Path program = Shared.require("cases/programs").resolve(name);
    assertEquals(
        Examples.expected(program),
        Pipeline.compile(Pipeline.mlc("", program.toString()).text()).run().text());
  }
}

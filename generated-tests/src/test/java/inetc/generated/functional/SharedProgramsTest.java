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
  @ValueSource(
      strings = {
        "programs/factorials.bnl",
        "programs/negate.blr",
        "programs/treesort.fun",
        "programs/swap.rho",
        "fun/regex.fun",
        "fun/words.fun"
      })
  void programs(String name) throws IOException {
    Path program = Shared.require("cases").resolve(name);
    assertEquals(
        Examples.expected(program),
        Pipeline.compile(Pipeline.mlc("", program.toString()).text()).run().text());
  }
}

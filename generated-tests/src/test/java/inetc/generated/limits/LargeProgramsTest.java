package inetc.generated.limits;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc;
import inetc.benchmarks.LargeProgram;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Samples;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs of the size benchmark: at a twentieth of their size, or with {@code -Dlarge} whole.
 */
class LargeProgramsTest {
  @ParameterizedTest
  @MethodSource("inetc.benchmarks.LargeProgram#all")
  void printsItsResultFromMethodsThatFitTheJit(LargeProgram program) throws IOException {
    Samples.assumeLargerSample();
    int size = program.fullSize() / (Samples.LARGE ? 1 : 20);
    Inetc source = Inetc.of("large." + program.extension(), program.text().apply(size));
    Compiled compiled = Compiled.of(source.toJava("", "Net"));
    // A message with both would be megabytes long.
    assertTrue(compiled.results().equals(List.of(program.result().apply(size))), "wrong result");
    compiled.assertEveryMethodFitsTheJit();
  }
}

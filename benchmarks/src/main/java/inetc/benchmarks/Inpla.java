package inetc.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where the peer is. Picocli sets all three fields, or makes no instance. */
@SuppressWarnings("NullAway.Init")
final class Inpla {
  @Option(names = "--inpla", required = true, paramLabel = "FILE", description = "Inpla's binary.")
  private Path single;

  @Option(
      names = "--inpla-threaded",
      required = true,
      paramLabel = "FILE",
      description = "Its binary for several threads.")
  private Path threaded;

  @Option(
      names = "--inpla-programs",
      required = true,
      paramLabel = "FOLDER",
      description = "Its folder comparison/Inpla/src.")
  private Path programs;

  Path source(Classic program) {
    return programs.resolve(program.theirs + ".in");
  }

  /** The program without reuse annotations and with them, on one thread; then both on two. */
  List<Contender> contenders(Classic program) {
    List<Contender> contenders = new ArrayList<>();
    for (List<String> binary :
        List.of(List.of(single.toString()), List.of(threaded.toString(), "-t", "2"))) {
      for (Path file : List.of(source(program), programs.resolve(program.theirs + "-reuse.in"))) {
        List<String> command = new ArrayList<>(binary);
        command.addAll(List.of("-foptimise-tail-calls", "-f", file.toString()));
        contenders.add(new Contender(command, Contender.Kind.INPLA));
      }
    }
    return contenders;
  }
}

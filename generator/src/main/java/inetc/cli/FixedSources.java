package inetc.cli;

import inetc.compiler.plan.Level;
import inetc.frontend.Options;
import inetc.lam.fixed.FixedSystem;
import inetc.notation.inet.InetWriter;
import inetc.pipeline.NetLanguage;
import inetc.pipeline.Pipeline;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the Java of the system that {@code lambda} runs, and of a copy that can be traced. */
public final class FixedSources {
  private static final String PACKAGE = "inetc.lambda.nets";

  private FixedSources() {}

  /** The one argument is the root of the sources. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0], PACKAGE.split("\\.", -1)));
    String system = InetWriter.write(FixedSystem.build());
    write(system, Level.FULL, folder, "Nets");
    write(system, Level.TRACED, folder, "TracedNets");
  }

  private static void write(String system, Level level, Path folder, String name) {
    Streams streams = Streams.standard();
    Pipeline pipeline =
        new Pipeline(
            new Source("fixed.inet", system),
            Options.NONE.with(Pipeline.LEVEL, level),
            streams::warn);
    String java = pipeline.java(pipeline.plan(pipeline.read(NetLanguage.INET)), PACKAGE, name);
    new Output(folder.resolve(name + ".java")).write(java, streams);
  }
}

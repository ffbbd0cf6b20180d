package inetc.maven;

import inetc.api.Inetc.Encoding;
import inetc.api.Inetc.Strategy;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Turns each program under {@code src/main/inet} into a Java class, which the project then
 * compiles.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${plugin.version}", readonly = true, required = true)
  private String version;

  /** Where the programs are. Its folders are packages. */
  @Parameter(defaultValue = "${project.basedir}/src/main/inet")
  private File sourceDirectory;

  /** Where the Java goes. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/inet")
  private File outputDirectory;

  /** As {@code mlc --encoding}. */
  @Parameter(property = "inetc.encoding", defaultValue = "auto")
  private String encoding;

  /** As {@code mlc --strategy}. */
  @Parameter(property = "inetc.strategy", defaultValue = "parallel")
  private String strategy;

  /** False is {@code inc -O0}. */
  @Parameter(property = "inetc.optimise", defaultValue = "true")
  private boolean optimise;

  /** For Maven. */
  public GenerateMojo() {}

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Generation.Options options =
        new Generation.Options(
            version,
            choice(Encoding.values(), encoding),
            choice(Strategy.values(), strategy),
            optimise);
    List<String> errors;
    try {
      errors =
          new Generation(sourceDirectory.toPath(), outputDirectory.toPath(), options, getLog())
              .run();
    } catch (IOException e) {
      throw new MojoExecutionException("cannot generate Java: " + e, e);
    }
    if (!errors.isEmpty()) {
      throw new MojoFailureException("\n" + String.join("", errors));
    }
    project.addCompileSourceRoot(outputDirectory.getPath());
  }

  private static <E extends Enum<E>> E choice(E[] all, String name) throws MojoFailureException {
    for (E option : all) {
      if (option.name().equalsIgnoreCase(name)) {
        return option;
      }
    }
    throw new MojoFailureException(
        "'" + name + "' is none of " + Arrays.toString(all).toLowerCase(Locale.ROOT));
  }
}

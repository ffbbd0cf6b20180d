package inetc.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Turns each program under {@code src/main/inet} into a Java class, which the project then
 * compiles. In the phase {@code generate-test-sources}, the classes are for the tests.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** Where the programs are. Its folders are packages. */
  @Parameter(defaultValue = "${project.basedir}/src/main/inet")
  private File sourceDirectory;

  /** Where the Java goes. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/inet")
  private File outputDirectory;

  /** Patterns such as {@code demo/*.fun} for the programs to take. The default is all of them. */
  @Parameter private List<String> includes = new ArrayList<>();

  /** Patterns for programs to leave out. They can still be imported. */
  @Parameter private List<String> excludes = new ArrayList<>();

  /**
   * Options for single files. Each {@code program} has a {@code file}, and any of {@code
   * className}, {@code encoding}, {@code strategy}, {@code optimise}, {@code eta}, {@code whnf},
   * {@code lines}, {@code prelude}, {@code fair}, {@code weak} and {@code define}.
   */
  @Parameter private List<ProgramOptions> programs = new ArrayList<>();

  /** As {@code mlc --encoding}. */
  @Parameter(property = "inetc.encoding", defaultValue = "auto")
  private String encoding;

  /** As {@code mlc --strategy}. */
  @Parameter(property = "inetc.strategy", defaultValue = "parallel")
  private String strategy;

  /** False is {@code inc -O0}. */
  @Parameter(property = "inetc.optimise", defaultValue = "true")
  private boolean optimise;

  /** As {@code inc --fair}. */
  @Parameter(property = "inetc.fair", defaultValue = "false")
  private boolean fair;

  /** Generates nothing. What was generated before is still compiled. */
  @Parameter(property = "inetc.skip", defaultValue = "false")
  private boolean skip;

  private final BuildContext ide;

  /** For Maven. */
  @Inject
  public GenerateMojo(BuildContext ide) {
    this.ide = ide;
  }

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipping generation");
    } else {
      try {
        generate();
      } catch (IllegalArgumentException e) {
        throw new MojoFailureException(e.getMessage(), e);
      } catch (IOException | UncheckedIOException e) {
        throw new MojoExecutionException("cannot generate Java: " + e, e);
      }
    }
    if ("generate-test-sources".equals(execution.getLifecyclePhase())) {
      project.addTestCompileSourceRoot(outputDirectory.getPath());
    } else {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
  }

  private void generate() throws IOException, MojoFailureException {
    ProgramOptions common = new ProgramOptions();
    common.encoding = encoding;
    common.strategy = strategy;
    common.optimise = optimise;
    common.fair = fair;
    List<Target> targets =
        new Selection(sourceDirectory.toPath().normalize(), includes, excludes, programs)
            .targets(Target.Choices.DEFAULT.with(common));
    if (targets.isEmpty()) {
      getLog().warn("There is no program in " + sourceDirectory);
    }
    Path output = outputDirectory.toPath().normalize();
    List<String> errors =
        new Generation(output, generator(), amongOthers(), getLog(), f -> ide.refresh(f.toFile()))
            .run(targets);
    if (!errors.isEmpty()) {
      throw new MojoFailureException("\n" + String.join("", errors));
    }
  }

  /** A version does not say enough: a generator that is built again keeps its own. */
  private String generator() throws IOException {
    Fingerprint jars = new Fingerprint();
    for (Artifact jar : execution.getMojoDescriptor().getPluginDescriptor().getArtifacts()) {
      if (jar.getFile() != null) {
        jars.add(jar.getFile().toPath());
      }
    }
    return jars.finish();
  }

  @SuppressWarnings("unchecked") // Maven's context is a raw map.
  private Generation.Execution amongOthers() {
    Set<String> others = new HashSet<>(execution.getPlugin().getExecutionsAsMap().keySet());
    others.remove(execution.getExecutionId());
    Map<Object, Object> context = getPluginContext();
    Object made = context.computeIfAbsent("made", key -> new HashMap<Path, Generation.Claim>());
    return new Generation.Execution(
        execution.getExecutionId(), others, (Map<Path, Generation.Claim>) made);
  }
}

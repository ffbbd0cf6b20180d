package inetc.maven;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element {@code <program>}: options for one file, in place of those of the execution. */
public final class ProgramOptions {
  /** The program. It need not be in the source directory. */
  @Nullable File file;

  /** With its package. */
  @Nullable String className;

  @Nullable String encoding;
  @Nullable String strategy;
  @Nullable Boolean optimise;

  /** As {@code mlc --eta}. */
  boolean eta;

  /** As {@code mlc --whnf}. */
  boolean whnf;

  /** As {@code mlc --lines}. */
  boolean lines;

  /** False is {@code mlc --no-prelude}. */
  boolean prelude = true;

  /** As {@code inc --fair}. */
  @Nullable Boolean fair;

  /** As {@code inc --weak}. */
  boolean weak;

  /** As {@code inc --define}: an element for each constant. */
  Map<String, String> define = new HashMap<>();

  /** For Maven. */
  public ProgramOptions() {}
}

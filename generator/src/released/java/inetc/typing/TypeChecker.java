package inetc.typing;

import static java.util.Objects.requireNonNull;

import inetc.core.Program;

/** The types of a {@code CheckedProgram}. */
public final class TypeChecker {
  private final inetc.functional.typing.TypeChecker types;

  private TypeChecker(inetc.functional.typing.TypeChecker types) {
    this.types = types;
  }

  public static TypeChecker check(Program program) {
    return new TypeChecker(requireNonNull(program.checked().types(), "rho has no types"));
  }

  /** As {@code mlc --emit types}. */
  public String listing() {
    return types.listing();
  }
}

package inetc.functional.translation;

import inetc.functional.lowering.Code;

/** Tells which bodies are no larger than a call of them. */
final class Inlining {
  private Inlining() {}

  /** Whether the code takes one agent, besides the tokens that it sends to its variables. */
  static boolean isSmall(Code code) {
    if (code instanceof Code.Let let) {
      return let.value() instanceof Code.Force && isSmall(let.body());
    } else if (code instanceof Code.Build build) {
      return build.fields().stream().allMatch(Inlining::isAtom);
    } else if (code instanceof Code.Enter enter) {
      return enter.arguments().stream().allMatch(Inlining::isAtom);
    } else if (code instanceof Code.Apply apply) {
      return isAtom(apply.function()) && isAtom(apply.argument());
    }
    return !(code instanceof Code.Knot || code instanceof Code.Unpack);
  }

  /** Whether the code does nothing but pass its variables to a subroutine. */
  static boolean onlyCalls(Code code) {
    return code instanceof Code.Enter enter
        && enter.mode() == Code.Mode.CALL
        && enter.arguments().stream().allMatch(a -> isAtom(a) && !(a instanceof Code.Force));
  }

  private static boolean isAtom(Code code) {
    return code instanceof Code.Use
        || code instanceof Code.Force
        || code instanceof Code.Literal
        || (code instanceof Code.Build build && build.fields().isEmpty())
        || (code instanceof Code.Enter enter
            && enter.mode() == Code.Mode.PARTIAL
            && enter.arguments().isEmpty());
  }
}

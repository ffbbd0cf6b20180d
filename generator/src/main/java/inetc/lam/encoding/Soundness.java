package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;

/** Says where the abstract algorithm can be trusted without its checks. */
public final class Soundness {
  private Soundness() {}

  public static boolean isProved(Lambda term) {
    return isProved(term, "");
  }

  /** With arguments from a run: the shape has an {@code n} for a number, a {@code w} for a name. */
  public static boolean isProved(Lambda term, String shape) {
    return ElementaryTypes.of(term, shape).typed();
  }
}

package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;

/** Says where the abstract algorithm can be trusted without its checks. */
public final class Soundness {
  private Soundness() {}

  public static boolean isProved(Lambda term) {
    return ElementaryTypes.has(term);
  }
}

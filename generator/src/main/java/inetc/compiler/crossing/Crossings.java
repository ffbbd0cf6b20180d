package inetc.compiler.crossing;

import inetc.system.InteractionSystem;

/** Gives exports nets that convert their own arguments and results. */
public final class Crossings {
  private Crossings() {}

  public static InteractionSystem expand(InteractionSystem system, SharedTypes shared) {
    return system;
  }
}

package inetc.frontend;

/** What {@code mlc --emit} can print. */
public enum Stage {
  INET,
  RHO,
  TYPES
}

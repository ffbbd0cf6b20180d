package inetc.cli;

/** What {@code mlc --emit} can print. */
enum Stage {
  INET,
  RHO,
  TYPES
}

package inetc.lam.options;

/** What a program's input and output are lists of. */
public enum Io {
  /** The lowest bit of each byte that is read, and the digits 0 and 1 in writing. */
  BITS,
  /** Lists of eight bits, the highest first. */
  BYTES
}

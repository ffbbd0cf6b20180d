package inetc.functional.core;

/** What an overloaded operation asks of the type that it is used at. */
public enum Trait {
  /** {@code Int} or {@code Float}. */
  NUMBER,
  /** A list or {@code String}. */
  SEQUENCE,
  /** Data without functions, for {@code ==}. */
  EQUALITY,
  /** The same, for {@code <}. */
  ORDER,
  /** Any type. */
  SHOW;

  /** Whether the operation depends on the types inside the type too. */
  public boolean isDeep() {
    return this != NUMBER && this != SEQUENCE;
  }
}

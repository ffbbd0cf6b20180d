package inetc.functional.core;

/** What a binder or a definition introduces. Variables compare by identity. */
public final class Variable {
  private final String name;

  public Variable(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}

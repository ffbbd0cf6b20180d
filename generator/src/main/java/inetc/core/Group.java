package inetc.core;

import java.util.List;

/** One definition, or several that all depend on each other. */
public record Group(List<Definition> members, boolean recursive) {
  public static Group of(Definition definition) {
    return new Group(List.of(definition), false);
  }

  /** Splits definitions into the smallest groups, each after those that it uses. */
  public static List<Group> inDependencyOrder(List<Definition> definitions) {
    return Dependencies.groups(definitions);
  }
}

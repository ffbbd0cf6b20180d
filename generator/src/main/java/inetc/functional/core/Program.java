package inetc.functional.core;

import inetc.source.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * A program that has been read.
 *
 * @param definitions the ones that were written, in that order
 * @param groups these and the predefined ones that they use, in dependency order
 * @param terms what is to be evaluated; a library has none
 */
public record Program(
    Language language,
    BuiltIns builtIns,
    List<Definition> definitions,
    List<Group> groups,
    List<Expr> terms,
    Position at) {

  /** The value of each definition, and then the terms. */
  public Stream<Expr> roots() {
    Stream<Expr> values =
        groups.stream().flatMap(group -> group.members().stream()).map(Definition::value);
    return Stream.concat(values, terms.stream());
  }
}

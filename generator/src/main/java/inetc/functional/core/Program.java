package inetc.functional.core;

import inetc.source.Position;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program that has been read.
 *
 * @param definitions the ones that were written in the file itself, in that order
 * @param groups these and the predefined or imported ones that they use, in dependency order
 * @param types the data types that were declared in the file itself
 * @param terms what is to be evaluated; a library has none
 */
public record Program(
    Language language,
    BuiltIns builtIns,
    List<Definition> definitions,
    List<Group> groups,
    List<DataType> types,
    List<Expr> terms,
    Position at) {
  /** One in a language that declares no types. */
  public Program(
      Language language,
      BuiltIns builtIns,
      List<Definition> definitions,
      List<Group> groups,
      List<Expr> terms,
      Position at) {
    this(language, builtIns, definitions, groups, List.of(), terms, at);
  }

  /** The name of the prelude's source. */
  public static final String PRELUDE = "<prelude>";

  public static boolean isInPrelude(@Nullable Position at) {
    return at != null && at.source().name().equals(PRELUDE);
  }

  /** The value of each definition, and then the terms. */
  public Stream<Expr> roots() {
    Stream<Expr> values =
        groups.stream().flatMap(group -> group.members().stream()).map(Definition::value);
    return Stream.concat(values, terms.stream());
  }
}

package inetc.notation.stack;

import static java.util.stream.Collectors.joining;

import inetc.source.Position;
import inetc.source.Source;
import inetc.source.Spelling;
import inetc.system.Name;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Replaces each {@code + names "file"} by the statements of that file which those names need. */
final class StackImports {
  private final Set<Path> open = new HashSet<>();
  private final Map<Path, List<StackStatement>> files = new HashMap<>();

  private StackImports() {}

  static List<StackStatement> resolved(Source source) {
    return new StackImports().statements(source);
  }

  private List<StackStatement> statements(Source source) {
    Set<StackStatement> all = new LinkedHashSet<>();
    for (StackStatement statement : StackStatement.all(source)) {
      all.addAll(
          statement.kind().equals(StackStatement.IMPORT)
              ? imported(statement)
              : List.of(statement));
    }
    return List.copyOf(all);
  }

  private List<StackStatement> imported(StackStatement statement) {
    List<Name> names =
        statement.words().stream().takeWhile(w -> !w.text().startsWith("\"")).toList();
    List<Name> quoted = statement.from(names.size());
    String file = quoted.stream().map(Name::text).collect(joining(" "));
    Position at = quoted.get(0).at();
    if (!file.matches("\"[^\"]+\"")) {
      throw at.reject("an import ends with the name of a file, in double quotes");
    }
    List<StackStatement> offered = read(file.substring(1, file.length() - 1), at);
    Map<String, StackStatement> definitions = new LinkedHashMap<>();
    for (StackStatement other : offered) {
      if (other.kind().equals("*") || other.kind().equals("=")) {
        definitions.putIfAbsent(StackStatement.bare(other.word(0, "a name")).text(), other);
      }
    }
    Set<String> needed = new HashSet<>(names.isEmpty() ? definitions.keySet() : Set.of());
    for (Name name : names.stream().map(StackStatement::bare).toList()) {
      if (!definitions.containsKey(name.text())) {
        throw name.at()
            .reject(
                file
                    + " does not define '"
                    + name.text()
                    + "'"
                    + Spelling.hint(name.text(), definitions.keySet()));
      }
      needed.add(name.text());
    }
    return closure(offered, definitions.keySet(), needed);
  }

  /** The definitions that are needed, the rules between those nodes, and what all these use. */
  private static List<StackStatement> closure(
      List<StackStatement> offered, Set<String> defined, Set<String> needed) {
    while (true) {
      List<StackStatement> taken =
          offered.stream().filter(statement -> isNeeded(statement, defined, needed)).toList();
      int before = needed.size();
      taken.stream()
          .filter(statement -> !statement.kind().equals("*"))
          .flatMap(statement -> statement.words().stream())
          .map(Name::text)
          .filter(defined::contains)
          .forEach(needed::add);
      if (needed.size() == before) {
        return taken;
      }
    }
  }

  private static boolean isNeeded(
      StackStatement statement, Set<String> defined, Set<String> needed) {
    return switch (statement.kind()) {
      case "." -> false;
      case "!" ->
          statement.pair().stream()
              .allMatch(node -> needed.contains(node.text()) || !defined.contains(node.text()));
      default -> needed.contains(StackStatement.bare(statement.words().get(0)).text());
    };
  }

  /** Looks beside the file that has the statement, and then in the current folder. */
  private List<StackStatement> read(String name, Position at) {
    try {
      Path beside = Path.of(at.source().name()).resolveSibling(name);
      Path file = Files.exists(beside) ? beside : Path.of(name);
      if (!Files.isRegularFile(file)) {
        throw at.reject("there is no file '" + name + "', beside this one or here");
      }
      Path real = file.toRealPath();
      List<StackStatement> statements = files.get(real);
      if (statements == null) {
        if (!open.add(real)) {
          throw at.reject("'" + name + "' imports itself");
        }
        statements = statements(Source.read(file));
        files.put(real, statements);
      }
      return statements;
    } catch (IOException | InvalidPathException e) {
      throw at.reject("cannot read '" + name + "': " + e.getMessage());
    }
  }
}

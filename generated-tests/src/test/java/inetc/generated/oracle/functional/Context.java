package inetc.generated.oracle.functional;

import java.util.List;
import java.util.stream.Stream;

/** The terms that are at hand, with their types: variables, and recursive calls that are safe. */
record Context(List<Entry> entries) {
  static final Context EMPTY = new Context(List.of());

  record Entry(Ast term, Ty type) {}

  /** A variable, which hides any other of that name. */
  Context with(String name, Ty type) {
    Ast variable = new Ast.Var(name);
    return new Context(entries.stream().filter(entry -> !entry.term().equals(variable)).toList())
        .with(variable, type);
  }

  Context with(Ast term, Ty type) {
    return new Context(Stream.concat(entries.stream(), Stream.of(new Entry(term, type))).toList());
  }
}

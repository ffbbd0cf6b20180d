package inetc.functional.syntax;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.grammar.FunParser.StatementContext;
import inetc.source.Position;
import inetc.source.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .fun} program: a file, the files that it imports, and its part of the prelude. */
final class FunReader {
  private static final String FOLD = "fold_";

  /** What a file gives to those that import it. */
  private record Unit(
      String name,
      Declarations declarations,
      VisibleNames<Variable> values,
      List<Definition> definitions,
      List<Expr> terms) {}

  private final BuiltIns builtIns;
  private final Prelude prelude;
  private final Consumer<Source> imported;
  private final Map<Path, Unit> read = new HashMap<>();

  /** The chain of imports that is being read, with the name of each file. */
  private final Map<Path, String> reading = new LinkedHashMap<>();

  private final Map<DataType, Definition> folds = new LinkedHashMap<>();
  private final List<Definition> written = new ArrayList<>();

  private FunReader(BuiltIns builtIns, Consumer<Source> imported) {
    this.builtIns = builtIns;
    this.prelude = new Prelude(builtIns);
    this.imported = imported;
  }

  static Program read(Source source, boolean lines, Consumer<Source> imported) {
    List<StatementContext> statements = FunTokens.parse(source, source.text(), 1, lines);
    FunReader reader = new FunReader(Declarations.builtInsFor(statements), imported);
    try {
      reader.reading.put(Imports.identity(Path.of(source.name())), source.name());
    } catch (InvalidPathException notAFile) {
      // Then nothing can import it.
    }
    Unit main = reader.unit(source, statements);
    List<Definition> all = new ArrayList<>(reader.prelude.read());
    all.addAll(reader.folds.values());
    all.addAll(reader.written);
    return new Program(
        Language.FUN,
        reader.builtIns,
        main.definitions(),
        Group.inDependencyOrder(all),
        main.declarations().own,
        main.terms(),
        source.start());
  }

  private Unit unit(Source source, List<StatementContext> statements) {
    Declarations declarations = new Declarations(source, builtIns, prelude::declarations);
    VisibleNames<Variable> values =
        new VisibleNames<>(name -> name.startsWith("_") ? null : prelude.variable(name));
    for (StatementContext statement : statements) {
      if (statement.IMPORT() != null) {
        Unit other = load(source, statement.STRING().getSymbol());
        declarations.addAll(other.declarations());
        values.addAll(other.values(), other.name());
      }
    }
    declarations.declare(statements);
    FunTerms reader =
        new FunTerms(
            source,
            declarations,
            prelude,
            (name, at) -> resolve(name, values, declarations, at),
            () -> names(values, declarations));
    Map<Variable, Equations> defined = declare(source, statements, values);
    List<Definition> definitions = new ArrayList<>();
    defined.forEach(
        (variable, each) ->
            definitions.add(new Definition(variable, reader.value(each), each.at())));
    written.addAll(definitions);
    List<Expr> terms =
        statements.stream()
            .map(StatementContext::term)
            .filter(Objects::nonNull)
            .map(reader::term)
            .toList();
    return new Unit(source.name(), declarations, values, definitions, terms);
  }

  private static Map<Variable, Equations> declare(
      Source source, List<StatementContext> statements, VisibleNames<Variable> values) {
    Map<Variable, Equations> defined = new LinkedHashMap<>();
    for (Equations equations :
        Equations.group(
            source,
            statements.stream()
                .map(StatementContext::equation)
                .filter(Objects::nonNull)
                .toList())) {
      String name = equations.name();
      if (name == null) {
        throw equations
            .at()
            .reject(
                "at the top level an equation defines a name; a list pattern as a parameter is written f (x :: xs)");
      }
      Variable variable = new Variable(name);
      if (!values.define(name, variable) && !name.equals(Bindings.WILDCARD)) {
        String advice = equations.isFunction() ? "; its equations must follow each other" : "";
        throw equations.at().reject("'" + name + "' is bound twice in this file" + advice);
      }
      defined.put(variable, equations);
    }
    return defined;
  }

  /** The main term of an imported file is left out. */
  private Unit load(Source importer, Token name) {
    Position at = Position.of(importer, name);
    Path file = Imports.resolve(importer, name);
    Path identity = Imports.identity(file);
    if (reading.containsKey(identity)) {
      Stream<String> ring =
          reading.entrySet().stream()
              .dropWhile(entry -> !entry.getKey().equals(identity))
              .map(Map.Entry::getValue);
      throw at.reject(
          "the imports form a cycle: " + String.join(" -> ", ring.toList()) + " -> " + file);
    }
    Unit unit = read.get(identity);
    if (unit == null) {
      Source source = Imports.read(file, at);
      imported.accept(source);
      reading.put(identity, source.name());
      unit = unit(source, FunTokens.parse(source, source.text(), 1, false));
      reading.remove(identity);
      read.put(identity, unit);
    }
    return unit;
  }

  private @Nullable Variable resolve(
      String name, VisibleNames<Variable> values, Declarations declarations, Position at) {
    Variable variable = values.find(name, at);
    DataType type =
        variable == null && name.startsWith(FOLD)
            ? declarations.foldable(name.substring(FOLD.length()), at)
            : null;
    return type == null
        ? variable
        : folds
            .computeIfAbsent(
                type, unseen -> Folds.of(type, new Variable(name), at.source().start()))
            .variable();
  }

  private List<String> names(VisibleNames<Variable> values, Declarations declarations) {
    List<String> names = new ArrayList<>(values.names());
    declarations.typeNames().forEach(type -> names.add(FOLD + type));
    names.addAll(prelude.publicNames());
    return names;
  }
}

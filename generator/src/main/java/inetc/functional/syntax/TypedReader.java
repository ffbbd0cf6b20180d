package inetc.functional.syntax;

import static java.util.stream.Collectors.toSet;

import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.grammar.FunctionalParser.DataContext;
import inetc.functional.grammar.FunctionalParser.DefinitionContext;
import inetc.functional.grammar.FunctionalParser.StatementContext;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the statements of a BNL, BLR or {@code .fun} program. */
final class TypedReader {
  private TypedReader() {}

  static Program read(Source source, Language language, List<StatementContext> statements) {
    List<DataContext> data =
        statements.stream().map(StatementContext::data).filter(Objects::nonNull).toList();
    Declarations declarations = new Declarations(source, language, data);
    Bindings scope = new Bindings();
    List<Definition> all = new ArrayList<>();
    for (DataType type : declarations.foldable()) {
      all.add(Folds.of(type, scope.bind("fold_" + type.name()), source.start()));
    }
    TermReader reader = new TermReader(source, language, declarations, scope);
    List<Definition> definitions = new ArrayList<>();
    List<Expr> terms = new ArrayList<>();
    if (language.hasLetrec()) {
      Stream<DefinitionContext> written = statements.stream().map(StatementContext::definition);
      definitions.addAll(reader.mutual(written.filter(Objects::nonNull).toList(), "in this file"));
    }
    for (StatementContext statement : statements) {
      if (statement.term() != null) {
        terms.add(reader.term(statement.term()));
      } else if (statement.definition() != null && !language.hasLetrec()) {
        definitions.add(reader.definition(statement.definition()));
      }
    }
    Set<Variable> used =
        Stream.concat(definitions.stream().map(Definition::value), terms.stream())
            .flatMap(Expr::uses)
            .collect(toSet());
    all.removeIf(fold -> !used.contains(fold.variable()));
    all.addAll(definitions);
    return new Program(
        language,
        declarations.builtIns(),
        definitions,
        Group.inDependencyOrder(all),
        terms,
        source.start());
  }
}

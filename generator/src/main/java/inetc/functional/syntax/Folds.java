package inetc.functional.syntax;

import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Writes the iterator of a data type. */
final class Folds {
  private Folds() {}

  /**
   * For lists: {@code fn onNil onCons value. case value of (Nil ~> onNil, Cons(x1, x2) ~> onCons x1
   * (fold_List onNil onCons x2))}. The fields that are folded have exactly the declared type.
   */
  static Definition of(DataType type, Variable fold, Position at) {
    List<Variable> parameters = new ArrayList<>();
    for (Tag tag : type.tags()) {
      parameters.add(new Variable("on" + tag.name()));
    }
    List<Expr.Use> handlers = parameters.stream().map(v -> new Expr.Use(v, at)).toList();
    Expr recursion = Expr.application(new Expr.Use(fold, at), handlers);
    List<Expr.Clause> clauses = new ArrayList<>();
    for (Tag tag : type.tags()) {
      List<CasePattern> fields = new ArrayList<>();
      Expr body = handlers.get(clauses.size());
      for (WrittenType fieldType : type.fields(tag)) {
        Variable field = new Variable("x" + (fields.size() + 1));
        fields.add(new CasePattern.Any(field, at));
        Expr argument = new Expr.Use(field, at);
        if (fieldType.equals(type.self())) {
          argument = new Expr.Application(recursion, argument, at);
        }
        body = new Expr.Application(body, argument, at);
      }
      clauses.add(
          new Expr.Clause(new CasePattern.Constructed(new Variant(tag, type), fields, at), body));
    }
    Variable value = new Variable("value");
    parameters.add(value);
    Expr match = new Expr.Match(new Expr.Use(value, at), clauses, at);
    return new Definition(fold, Expr.abstraction(parameters, match, at), at);
  }
}

package inetc.surface;

import inetc.core.DataType;
import inetc.core.Definition;
import inetc.core.Expr;
import inetc.core.Pattern;
import inetc.core.Tag;
import inetc.core.Type;
import inetc.core.Variable;
import inetc.core.Variant;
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
      List<Pattern> fields = new ArrayList<>();
      Expr body = handlers.get(clauses.size());
      for (Type fieldType : type.fields(tag)) {
        Variable field = new Variable("x" + (fields.size() + 1));
        fields.add(new Pattern.Any(field, at));
        Expr argument = new Expr.Use(field, at);
        if (fieldType.equals(type.self())) {
          argument = new Expr.Application(recursion, argument, at);
        }
        body = new Expr.Application(body, argument, at);
      }
      clauses.add(
          new Expr.Clause(new Pattern.Constructed(new Variant(tag, type), fields, at), body));
    }
    Variable value = new Variable("value");
    parameters.add(value);
    Expr match = new Expr.Match(new Expr.Use(value, at), clauses, at);
    return new Definition(fold, Expr.abstraction(parameters, match, at), at);
  }
}

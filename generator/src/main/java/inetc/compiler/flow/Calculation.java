package inetc.compiler.flow;

import inetc.source.Position;
import inetc.system.Expression;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An expression, with the variables that its names stand for. */
public record Calculation(Expression expression, Map<String, Slot> scope) {
  static Calculation of(Slot variable, Position at) {
    return new Calculation(new Expression.Variable("x", at), Map.of("x", variable));
  }

  /** The variable that this is, if it is nothing more. */
  public @Nullable Slot variable() {
    return expression instanceof Expression.Variable name ? scope.get(name.name()) : null;
  }

  /** Whether it is a variable or a literal. */
  public boolean isTrivial() {
    return expression instanceof Expression.Variable || expression instanceof Expression.Literal;
  }

  /** The variables that it uses, by their names in it. */
  public Map<String, Slot> reads() {
    Map<String, Slot> read = new LinkedHashMap<>();
    for (Expression part : expression.parts()) {
      if (part instanceof Expression.Variable name && scope.containsKey(name.name())) {
        read.put(name.name(), scope.get(name.name()));
      }
    }
    return read;
  }
}

package inetc.compiler.crossing;

import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps of converting Java values. In an expression, a step's name is the first operand. A
 * constructor is given by the name of its type and its place there, and a field by its place.
 */
public enum HostStep {
  /** (place): an argument of the call. */
  ARGUMENT,

  /** (value, what is expected, type, number of arguments): the value, if it is of that type. */
  CHECKED,
  /** (value, what is expected, least, greatest): an integer within bounds. */
  INTEGER,
  /** (value, what is expected): an attribute of any other type. */
  ATTRIBUTE,
  /** (attribute): a {@code Long}, {@code Double}, {@code Boolean} or {@code String}. */
  BOXED,
  /** (code point): an {@code Integer}. */
  CHARACTER,
  /** (value, whether equal values get one number): the number that stands for a value. */
  HANDLE,
  /** (number): the value for which it stands. */
  HANDLED,
  /** (type, constructor, value): whether it is that record. */
  IS,
  /** (type, constructor, field, value): a component of that record. */
  FIELD,
  /** (type, constructor, components...): a new record. */
  RECORD,
  /** (): the empty list. */
  EMPTY,
  /** (head, tail): a longer list. */
  CONS,
  /** (list). */
  HEAD,
  /** (list). */
  TAIL,
  /** (list). */
  IS_EMPTY,
  /** (list): whether it is one that a call has made, which cannot change. */
  IS_CHAIN,
  /** (list, tail): the list backwards, before the tail. */
  REVERSED,
  /** (function, argument): what the caller's function returns. */
  APPLY,
  /** (function of two, argument): a function of the other argument. */
  PARTIAL,
  /** (export, number of parameters, closure): a function that calls the export with the closure. */
  FUNCTION;

  /** The step, with a result of some type. An operand that is no expression becomes a literal. */
  Expression giving(Type type, Position at, Object... operands) {
    List<Expression> all = new ArrayList<>(List.of(new Expression.Literal(name(), at)));
    for (Object operand : operands) {
      all.add(
          operand instanceof Expression expression
              ? expression
              : new Expression.Literal(
                  operand instanceof Integer number ? Long.valueOf(number) : operand, at));
    }
    Operator operator =
        this == APPLY ? Operator.HOST_CALL : Operator.valueOf("HOST_" + type.name());
    return new Expression.Operation(operator, all, at);
  }
}

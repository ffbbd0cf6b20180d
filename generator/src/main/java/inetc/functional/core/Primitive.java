package inetc.functional.core;

import static inetc.functional.core.Scalar.CHAR;
import static inetc.functional.core.Scalar.FLOAT;
import static inetc.functional.core.Scalar.INT;
import static inetc.functional.core.Scalar.STRING;

import inetc.system.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An operation on attributes, besides {@link Expr.Arithmetic} on integers. The prelude and ρ write
 * it {@code @name}.
 *
 * @param operator absent if the attribute stays as it is
 * @param result absent for a comparison
 */
public record Primitive(
    String name, @Nullable Operator operator, @Nullable Scalar result, List<Scalar> operands) {
  private static final Map<String, Primitive> ALL = Map.copyOf(all());

  private static Map<String, Primitive> all() {
    List<Primitive> all = new ArrayList<>();
    for (Operator operator : Operator.values()) {
      if (isComparison(operator)) {
        Stream.of(FLOAT, CHAR, STRING).forEach(type -> all.add(binary(operator, type)));
      } else if (operator.isChecked()) {
        all.add(binary(operator, FLOAT));
      }
    }
    Stream.of(Operator.SQRT, Operator.FLOOR, Operator.EXP, Operator.LOG, Operator.SIN, Operator.COS)
        .forEach(function -> all.add(of(function.symbol(), function, FLOAT, FLOAT)));
    Collections.addAll(
        all,
        binary(Operator.ADD, STRING),
        of("floatNegate", Operator.NEGATE, FLOAT, FLOAT),
        of("pow", Operator.POW, FLOAT, FLOAT, FLOAT),
        of("atan2", Operator.ATAN2, FLOAT, FLOAT, FLOAT),
        of("float", Operator.TO_FLOAT, FLOAT, INT),
        of("truncate", Operator.TO_INT, INT, FLOAT),
        of("readFloat", Operator.TO_FLOAT, FLOAT, STRING),
        of("ord", null, INT, CHAR),
        of("chr", null, CHAR, INT),
        of("str", Operator.CHARACTER, STRING, CHAR),
        of("size", Operator.LENGTH, INT, STRING),
        of("charAt", Operator.CODE, CHAR, STRING, INT),
        of("slice", Operator.SLICE, STRING, STRING, INT, INT),
        of("showInt", Operator.TO_STRING, STRING, INT),
        of("showFloat", Operator.TO_STRING, STRING, FLOAT),
        of("showChar", Operator.QUOTE, STRING, CHAR),
        of("showString", Operator.QUOTE, STRING, STRING));
    return all.stream().collect(Collectors.toMap(Primitive::name, primitive -> primitive));
  }

  private static Primitive of(
      String name, @Nullable Operator operator, Scalar result, Scalar... operands) {
    return new Primitive(name, operator, result, List.of(operands));
  }

  public static Optional<Primitive> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }

  /** An infix operator on two values of one type, such as {@code floatAtMost}. */
  public static Primitive binary(Operator operator, Scalar type) {
    StringBuilder name = new StringBuilder(type.name().toLowerCase(Locale.ROOT));
    for (String word : operator.name().split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return new Primitive(
        name.toString(), operator, isComparison(operator) ? null : type, List.of(type, type));
  }

  static boolean isComparison(Operator operator) {
    return operator.precedence() == Operator.EQUAL.precedence()
        || operator.precedence() == Operator.LESS.precedence();
  }
}

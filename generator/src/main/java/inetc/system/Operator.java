package inetc.system;

import static inetc.system.Type.BOOL;
import static inetc.system.Type.FLOAT;
import static inetc.system.Type.INT;
import static inetc.system.Type.STRING;
import static inetc.system.Type.TEXT;
import static inetc.system.Type.TREE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operators and built-in functions of expressions, with their types. */
public enum Operator {
  CONDITIONAL("?", 3, 1),
  OR("||", 2, 2),
  AND("&&", 2, 3),
  EQUAL("==", 2, 4),
  NOT_EQUAL("!=", 2, 4),
  LESS("<", 2, 5),
  AT_MOST("<=", 2, 5),
  GREATER(">", 2, 5),
  AT_LEAST(">=", 2, 5),
  ADD("+", 2, 6),
  SUBTRACT("-", 2, 6),
  MULTIPLY("*", 2, 7),
  DIVIDE("/", 2, 7),
  REMAINDER("%", 2, 7),
  NEGATE("-", 1, 8),
  NOT("!", 1, 8),
  ABS("abs", 1),
  MIN("min", 2),
  MAX("max", 2),
  SQRT("sqrt", 1),
  // Steps of converting Java values, which have no notation. The first operand names the step.
  HOST_INT("host", -1),
  HOST_FLOAT("host", -1),
  HOST_BOOL("host", -1),
  HOST_STRING("host", -1),
  HOST_TEXT("host", -1),
  HOST_OBJECT("host", -1),
  HOST_CALL("host", -1),
  LENGTH("length", 1),
  TO_INT("int", 1),
  TO_FLOAT("float", 1),
  TO_STRING("string", 1),
  LEAF("leaf", 1),
  FRESH("fresh", 0),
  HOLE("hole", 0),
  PLUG("plug", 2),
  OCCURS("occurs", 2),
  RANDOM("random", 1),
  GET_BYTE("getbyte", 0),
  PUT_BYTE("putbyte", 1),
  WARN("warn", 1),
  HEADWAY("headway", 1),
  FLOOR("floor", 1),
  EXP("exp", 1),
  LOG("log", 1),
  SIN("sin", 1),
  COS("cos", 1),
  ATAN2("atan2", 2),
  POW("pow", 2),
  CHARACTER("char", 1),
  CODE("code", 2),
  SLICE("slice", 3),
  QUOTE("quote", 1);

  /** The precedence of literals, variables and function calls. It is also Java's order. */
  public static final int TIGHTEST = 9;

  private final String symbol;
  private final int arity;
  private final int precedence;

  Operator(String symbol, int arity, int precedence) {
    this.symbol = symbol;
    this.arity = arity;
    this.precedence = precedence;
  }

  Operator(String function, int arity) {
    this(function, arity, TIGHTEST);
  }

  public static Optional<Operator> function(String name) {
    return Arrays.stream(values())
        .filter(o -> o.isFunction() && !o.isHost() && o.symbol.equals(name))
        .findAny();
  }

  public static Operator of(String symbol, int arity) {
    return Arrays.stream(values())
        .filter(o -> o.symbol.equals(symbol) && o.arity == arity)
        .findAny()
        .orElseThrow();
  }

  /** Whether it is a step of converting Java values. */
  public boolean isHost() {
    return arity < 0;
  }

  /** Whether it does more than give a value that depends on its operands. */
  public boolean hasEffect() {
    return this == HOST_CALL
        || this == FRESH
        || this == GET_BYTE
        || this == PUT_BYTE
        || this == RANDOM
        || this == WARN;
  }

  /** Whether a form may have its name, and then hides it. Stored systems may have such forms. */
  public boolean canBeHidden() {
    return compareTo(RANDOM) >= 0;
  }

  /** Whether it is one of {@code + - * / %}, which may fail on integers. */
  public boolean isChecked() {
    return precedence == ADD.precedence || precedence == MULTIPLY.precedence;
  }

  /** Whether some operands make it fail. */
  public boolean canFail() {
    return switch (this) {
      case NEGATE, ABS, TO_INT, RANDOM, CHARACTER, CODE, PLUG -> true;
      default -> isChecked();
    };
  }

  int arity() {
    return arity;
  }

  public String symbol() {
    return symbol;
  }

  public int precedence() {
    return precedence;
  }

  public boolean isFunction() {
    return precedence == TIGHTEST;
  }

  /** The type of the result, or null if the operator does not take such operands. */
  public @Nullable Type resultType(List<Type> operands) {
    if (isHost()) {
      return this == HOST_CALL ? Type.OBJECT : Type.valueOf(name().substring("HOST_".length()));
    } else if (operands.size() != arity) {
      return null;
    }
    if (arity == 0) {
      return this == GET_BYTE ? INT : TREE;
    }
    if (this == CODE || this == SLICE) {
      boolean places = operands.stream().skip(1).allMatch(place -> place == INT);
      return when(places && TEXT.accepts(operands.get(0)), this == CODE ? INT : TEXT);
    }
    // Apart from a condition, all the operands of any other operator have one type.
    Type last = operands.get(arity - 1);
    Type other = operands.get(Math.max(0, arity - 2));
    Type type = other.accepts(last) ? other : last;
    if (!type.accepts(other)) {
      return null;
    }
    boolean number = type == INT || type == FLOAT;
    boolean text = TEXT.accepts(type);
    return switch (this) {
      case CONDITIONAL -> when(operands.get(0) == BOOL, type);
      case OR, AND, NOT -> when(type == BOOL, BOOL);
      case EQUAL, NOT_EQUAL -> BOOL;
      case LESS, AT_MOST, GREATER, AT_LEAST -> when(number || text, BOOL);
      case ADD -> when(number || text, type);
      case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE, ABS, MIN, MAX -> when(number, type);
      case SQRT, FLOOR, EXP, LOG, SIN, COS, ATAN2, POW -> when(type == FLOAT, FLOAT);
      case LENGTH -> when(text, INT);
      case CHARACTER -> when(type == INT, STRING);
      case QUOTE -> when(type == INT || text, STRING);
      case CODE, SLICE -> null;
      case TO_INT -> when(type == FLOAT || type == TREE, INT);
      case GET_BYTE -> null;
      case PUT_BYTE -> when(type == INT, BOOL);
      case RANDOM -> when(type == INT, INT);
      case HEADWAY -> when(type == INT, BOOL);
      case WARN -> when(type == STRING, BOOL);
      case TO_FLOAT -> when(type == INT || text, FLOAT);
      case TO_STRING -> when(type != TREE, STRING);
      case LEAF -> when(type != TREE && type != TEXT, TREE);
      case FRESH, HOLE, PLUG -> when(type == TREE, TREE);
      case OCCURS -> when(type == TREE, BOOL);
      case HOST_INT, HOST_FLOAT, HOST_BOOL, HOST_STRING, HOST_TEXT, HOST_OBJECT, HOST_CALL -> null;
    };
  }

  private static @Nullable Type when(boolean accepted, Type result) {
    return accepted ? result : null;
  }
}

package inetc.compiler.flow;

import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable, a field or a method's result, and what it may hold. Slots compare by identity. */
public final class Slot {
  /** How a port is held in Java. */
  public enum Form {
    PORT,
    /** A {@code long}: an integer, or a ticket for anything else. */
    NUMBER,
    /** A {@code long} and a port, which counts if the number is no integer. */
    FIELD
  }

  static final int INTEGER = 1;
  static final int OTHER = 2;

  /** A suspension that only unwraps its attributes. */
  static final int WRAPPER = 4;

  static final int SUSPENSION = 8;
  static final int UNEVALUATED = WRAPPER | SUSPENSION;

  /** Something else may refer to it too, and so to all that it holds. */
  static final int SHARED = 16;

  private final String hint;
  private final @Nullable Type attribute;
  Form form = Form.PORT;
  int contents;

  /** Whether an instruction makes it. Otherwise it is there before any of them. */
  boolean made;

  /** Whether its port type, or the rules that look at it, allow only integers. */
  boolean integral;

  /** Whether its port type allows no integers. */
  boolean structured;

  /** Of a field: whether something that is always an integer is put there. */
  boolean givenIntegers;

  /** What has to be looked at again when its contents grow. */
  final List<Runnable> dependants = new ArrayList<>();

  Slot(String hint, @Nullable Type attribute) {
    this.hint = hint;
    this.attribute = attribute;
  }

  Slot(String hint) {
    this(hint, null);
  }

  public String hint() {
    return hint;
  }

  /** Its type, unless it is a port. */
  public @Nullable Type attribute() {
    return attribute;
  }

  public Form form() {
    return form;
  }

  /** Whether it may hold a suspension. */
  public boolean isLazy() {
    return has(UNEVALUATED);
  }

  /** Whether it may hold an integer. */
  public boolean isNumeric() {
    return has(INTEGER);
  }

  boolean has(int bits) {
    return (contents & bits) != 0;
  }
}

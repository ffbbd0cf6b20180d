package inetc.runtime;

import static java.util.Objects.requireNonNull;

import inetc.runtime.ArgumentText.Literal;
import inetc.runtime.Exports.Constructor;
import inetc.runtime.Exports.Data;
import inetc.runtime.Exports.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The arguments of one call: checked against their types, and flattened so that each net of a race
 * can get agents of its own. Nothing here recurses over a value.
 */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class Arguments {
  /** No agent takes fewer bytes. */
  private static final int AGENT_BYTES = 16;

  /** An agent, so many times over. In {@code fields}, null is a port that later steps fill. */
  private record Step(int tag, @Nullable Object[] fields, long times) {}

  /** Java values of a type variable. The net holds their places in this list. */
  final List<@Nullable Object> opaque = new ArrayList<>();

  private final Exports exports;
  private final Records records;
  private final Exports.Function function;
  private final boolean fromText;
  private final List<Step> steps = new ArrayList<>();
  // The values that are still to be added, the next one last, and their types.
  private final List<@Nullable Object> pending = new ArrayList<>();
  private final Deque<DataType> pendingTypes = new ArrayDeque<>();

  /** Throws {@link IllegalArgumentException} unless the values fit the function. */
  Arguments(
      Exports exports,
      Records records,
      Exports.Function function,
      List<?> given,
      boolean fromText) {
    this.exports = exports;
    this.records = records;
    this.function = function;
    this.fromText = fromText;
    List<?> values = function.variadic() ? List.of(given) : given;
    int count = function.parameters().size();
    expectCount(count, values.size());
    for (int i = 0; i < count; i++) {
      try {
        add(function.parameters().get(i), values.get(i));
        while (!pending.isEmpty()) {
          add(pendingTypes.pop(), pending.remove(pending.size() - 1));
        }
      } catch (IllegalArgumentException e) {
        throw function.variadic()
            ? e
            : new IllegalArgumentException("argument " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  static void expectCount(int count, int given) {
    if (given != count) {
      throw new IllegalArgumentException(
          "expected " + count + (count == 1 ? " argument" : " arguments") + ", not " + given);
    }
  }

  /** Makes the agents, and puts each argument on the free port of its parameter. */
  void give(Program program, Machine machine) {
    Deque<Port> built = new ArrayDeque<>();
    long made = 0;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      for (long round = 0; round < step.times; round++) {
        machine.tick();
        if (++made * AGENT_BYTES > machine.meter.limits.memory()) {
          throw LimitException.atMemory(machine.meter.limits.memory());
        }
        @Nullable Object[] fields = step.fields.clone();
        for (int field = 0; field < fields.length; field++) {
          fields[field] = fields[field] == null ? built.pop() : fields[field];
        }
        built.push(program.make(step.tag, fields));
      }
    }
    for (String name : function.names()) {
      machine.ports().put(name, built.pop());
    }
  }

  private void add(DataType type, @Nullable Object value) {
    Data data = type.data();
    if (data == null && !fromText) {
      step(requireNonNull(exports.first(Form.VALUE)), 0, handle(value));
      return;
    }
    data = data == null ? typeOf(value) : data;
    // A switch on the form would add a class to the jar.
    if (data.form == Form.VALUE) {
      step(data, 0, attribute(data.constructors.get(0).fields().get(0), value));
    } else if (data.form == Form.NATURAL) {
      natural(data, integer(value));
    } else if (data.form == Form.LIST) {
      list(data, type, value);
    } else if (data.form == Form.WORD) {
      word(data, value);
    } else if (data.form == Form.CHARACTER) {
      step(data, 0, character(value));
    } else if (data.form == Form.TERM) {
      throw new IllegalArgumentException("a term cannot be an argument");
    } else {
      constructed(data, type, value);
    }
  }

  private void step(Data data, int constructor, @Nullable Object... fields) {
    steps.add(new Step(data.constructors.get(constructor).tag(), fields, 1));
  }

  private long handle(@Nullable Object value) {
    opaque.add(value);
    return opaque.size() - 1L;
  }

  /** Text for a type variable says by its look what it is. */
  private Data typeOf(@Nullable Object value) {
    Data found = value instanceof List ? exports.first(Form.LIST) : null;
    if (value instanceof Literal literal && isNumber(literal.label())) {
      Data natural = exports.first(Form.NATURAL);
      found = natural == null ? exports.first(Form.VALUE) : natural;
    }
    if (value instanceof String) {
      found = exports.first(Form.VALUE, "text");
    } else if (value instanceof Literal literal && literal.label().equals("'")) {
      found = exports.first(Form.CHARACTER);
    } else if (value instanceof Literal literal && literal.label().matches("-?\\d+\\.\\d.*")) {
      found = exports.first(Form.VALUE, "float");
    }
    for (Data data : exports.data.values()) {
      boolean named =
          data.form == Form.RECORDS || data.form == Form.BOOLEAN || data.form == Form.TUPLE;
      found = found == null && named && constructorOf(data, value) != null ? data : found;
    }
    if (found == null) {
      throw mismatch("a value that the program knows", value);
    }
    return found;
  }

  private long character(@Nullable Object value) {
    Object code =
        value instanceof Literal quoted && quoted.label().equals("'")
            ? quoted.fields().get(0)
            : value;
    return Call.integer(code, "expected a character", 0, Character.MAX_CODE_POINT);
  }

  private void natural(Data data, long number) {
    if (number < 0) {
      throw mismatch("a natural number", number);
    } else if (number > Runtime.getRuntime().maxMemory() / AGENT_BYTES) {
      throw LimitException.outOfMemory();
    }
    steps.add(new Step(data.constructors.get(1).tag(), new Object[1], number));
    step(data, 0);
  }

  private void list(Data data, DataType type, @Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      throw mismatch("a list", value);
    } else if (items.isEmpty()) {
      step(data, 0);
    } else {
      fields(data.constructors.get(1), type, Chain.head(items), Chain.tail(items));
    }
  }

  private void word(Data data, @Nullable Object value) {
    if (value instanceof String name && !isNumber(name)) {
      boolean plain = !name.isEmpty();
      for (int i = 0; i < name.length(); i++) {
        plain &=
            !Character.isWhitespace(name.charAt(i)) && "{}#=;,:()\\λ".indexOf(name.charAt(i)) < 0;
      }
      if (!plain) {
        throw mismatch("a number or a name", value);
      }
      step(data, 1, name);
    } else {
      long number =
          integer(value instanceof String digits ? new Literal(digits, List.of()) : value);
      if (number < 0) {
        throw mismatch("a natural number", number);
      }
      step(data, 0, number);
    }
  }

  private void constructed(Data data, DataType type, @Nullable Object value) {
    Constructor constructor = constructorOf(data, value);
    if (constructor == null || value == null) {
      throw mismatch("a value of type " + data.name, value);
    } else if (value instanceof Literal literal) {
      fields(constructor, type, literal.fields().toArray());
    } else {
      fields(
          constructor, type, value instanceof Boolean ? new Object[0] : records.components(value));
    }
  }

  private static Exports.@Nullable Constructor constructorOf(Data data, @Nullable Object value) {
    if (data.form == Form.BOOLEAN && value instanceof Boolean truth) {
      return data.constructors.get(truth ? 1 : 0);
    }
    for (Constructor constructor : data.constructors) {
      if (value instanceof Literal literal
          ? literal.label().equals(constructor.label())
              && literal.fields().size() == constructor.fields().size()
          : value != null && value.getClass() == constructor.type()) {
        return constructor;
      }
    }
    return null;
  }

  /** An agent takes its attributes first, and then its ports. */
  private void fields(Constructor constructor, DataType whole, @Nullable Object... values) {
    List<DataType> types = constructor.fields();
    @Nullable Object[] fields = new Object[values.length];
    for (int i = 0, attributes = 0; i < values.length; i++) {
      if (types.get(i).attribute()) {
        fields[attributes++] = attribute(types.get(i).in(whole), values[i]);
      }
    }
    steps.add(new Step(constructor.tag(), fields, 1));
    for (int i = values.length - 1; i >= 0; i--) {
      if (!types.get(i).attribute()) {
        pendingTypes.push(types.get(i).in(whole));
        pending.add(values[i]);
      }
    }
  }

  private Object attribute(DataType type, @Nullable Object value) {
    String text =
        value instanceof Literal literal && literal.fields().isEmpty() ? literal.label() : null;
    if (type.data() == null && !fromText) {
      return handle(value);
    } else if (type.is("float") && (value instanceof Double || text != null)) {
      return text == null ? requireNonNull(value) : Double.valueOf(text);
    } else if (type.is("bool")
        && (value instanceof Boolean || "true".equals(text) || "false".equals(text))) {
      return text == null ? requireNonNull(value) : Boolean.valueOf(text);
    } else if (type.is("string") && (value instanceof String || text != null)) {
      return text == null ? requireNonNull(value) : text;
    } else if (type.is("text")) {
      return TextRope.of(
          text == null ? (String) Call.checked(value, String.class, "expected a string") : text);
    } else if (type.is("tree") && value instanceof Tree) {
      return value;
    } else if (type.is("float") || type.is("bool") || type.is("string") || type.is("tree")) {
      throw mismatch("a " + requireNonNull(type.data()).name, value);
    }
    return integer(value);
  }

  private static long integer(@Nullable Object value) {
    if (value instanceof Long || value instanceof Integer) {
      return ((Number) value).longValue();
    } else if (value instanceof Literal literal
        && literal.fields().isEmpty()
        && isNumber(literal.label())) {
      try {
        return Long.parseLong(literal.label());
      } catch (NumberFormatException e) {
        throw mismatch("a number of at most 64 bits", value);
      }
    }
    throw mismatch("a number", value);
  }

  static boolean isNumber(String word) {
    return CommandOptions.isDigits(word.startsWith("-") ? word.substring(1) : word);
  }

  private static IllegalArgumentException mismatch(String expected, @Nullable Object value) {
    return refusal("expected " + expected, value);
  }

  /** A list or a record may be too large to show. */
  static IllegalArgumentException refusal(String expected, @Nullable Object value) {
    String found =
        "'"
            + (value instanceof List
                ? "[...]"
                : value instanceof Record && !(value instanceof Literal)
                    ? value.getClass().getSimpleName()
                    : value)
            + "'";
    return new IllegalArgumentException(expected + ", not " + found);
  }
}

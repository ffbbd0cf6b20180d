package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import inetc.compiler.flow.Actor;
import inetc.compiler.flow.Calculation;
import inetc.compiler.flow.Slot;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java variables on one path through a method, and the conversions between their forms. */
final class FlowLocals {
  private static final CodeBlock MACHINE = CodeBlock.of("m");

  /** Besides what a record's field cannot be called. */
  private static final List<String> RESERVED =
      List.of("m", "depth", "key", "resume", "arguments", BranchLocals.SLOTS);

  /** How a value is at hand. */
  enum As {
    /** As its Java type has it: a port, or an attribute. */
    ITSELF,
    /** An integer, or a ticket. */
    NUMBER,
    /** An integer, whatever it looks like. */
    INTEGER,
    /** A number and a port. */
    FIELD
  }

  /**
   * A value. Unless its code is a variable or a literal, it is used once.
   *
   * @param type absent for a port
   */
  record Held(As as, CodeBlock code, @Nullable CodeBlock box, @Nullable Type type) {
    static Held port(CodeBlock code) {
      return new Held(As.ITSELF, code, null, null);
    }

    /** What a method takes or gives. */
    static Held like(Slot slot, CodeBlock code) {
      return new Held(
          slot.form() == Slot.Form.NUMBER ? As.NUMBER : As.ITSELF, code, null, slot.attribute());
    }

    TypeName javaType() {
      return as == As.ITSELF ? RuntimeTypes.of(type) : TypeName.LONG;
    }

    Held in(CodeBlock variable) {
      return new Held(as, variable, box, type);
    }
  }

  private final FlowMembers flow;
  private final List<String> names;
  private final Identifiers identifiers;
  private final Map<Slot, Held> values;

  /** The variables that have the classes of the cells in some slots. */
  private final Map<Slot, String> cells;

  FlowLocals(FlowMembers flow) {
    this(
        flow,
        Stream.concat(RESERVED.stream(), Layout.INHERITED.stream()).toList(),
        Map.of(),
        Map.of());
  }

  private FlowLocals(
      FlowMembers flow, List<String> names, Map<Slot, Held> values, Map<Slot, String> cells) {
    this.flow = flow;
    this.names = new ArrayList<>(names);
    this.identifiers = new Identifiers(names);
    this.values = new HashMap<>(values);
    this.cells = new HashMap<>(cells);
  }

  /** The variables of a block inside this one. */
  FlowLocals inner() {
    return new FlowLocals(flow, names, values, cells);
  }

  String newName(String hint) {
    String name = identifiers.lower(hint);
    // A keyword has been given an underscore, and is taken without it.
    names.add(name.endsWith("_") ? name.substring(0, name.length() - 1) : name);
    return name;
  }

  Held get(Slot slot) {
    return Objects.requireNonNull(values.get(slot), slot.hint());
  }

  boolean has(Slot slot) {
    return values.containsKey(slot);
  }

  void bind(Slot slot, Held value) {
    values.put(slot, value);
  }

  /** Gives a value a variable. */
  void declare(Slot slot, Held value, CodeBlock.Builder code) {
    String name = newName(slot.hint());
    code.addStatement("$T $L = $L", value.javaType(), name, value.code);
    CodeBlock box = value.box == null ? null : CodeBlock.of("$L", newName(name + " box"));
    if (box != null) {
      code.addStatement("$T $L = $L", PORT, box, value.box);
    }
    bind(slot, new Held(value.as, CodeBlock.of("$L", name), box, value.type));
  }

  String nameCell(Slot slot, Actor agent) {
    cells.put(slot, newName(agent.name()));
    return cell(slot);
  }

  /** Makes a slot the object whose method this is. */
  void bindReceiver(Slot slot) {
    values.put(slot, Held.port(CodeBlock.of("this")));
    cells.put(slot, "this");
  }

  String cell(Slot slot) {
    return Objects.requireNonNull(cells.get(slot));
  }

  Expressions expressions(Calculation calculation) {
    Expressions expressions = new Expressions(flow.members().types());
    calculation
        .reads()
        .forEach(
            (name, slot) ->
                expressions.bind(name, get(slot).code, Objects.requireNonNull(get(slot).type)));
    return expressions;
  }

  Held calculate(Calculation calculation) {
    Expressions.Java java = expressions(calculation).write(calculation.expression());
    return new Held(As.ITSELF, java.code(), null, java.type());
  }

  /** A value in the form that a parameter or a result has. */
  CodeBlock as(Slot like, Held value) {
    return like.form() == Slot.Form.NUMBER ? number(value) : port(value);
  }

  CodeBlock port(Held value) {
    return switch (value.as) {
      case ITSELF -> value.code;
      case NUMBER -> flow.numbers().call("box", MACHINE, value.code);
      case INTEGER ->
          flow.agent(Objects.requireNonNull(flow.plan().number())).make(List.of(value.code));
      case FIELD -> convert("box", value);
    };
  }

  private CodeBlock number(Held value) {
    return switch (value.as) {
      case ITSELF -> flow.numbers().call("unbox", MACHINE, value.code);
      case NUMBER -> value.code;
      case INTEGER ->
          isSmallLiteral(value) ? value.code : flow.numbers().call("of", MACHINE, value.code);
      case FIELD ->
          flow.numbers().call("unbox", MACHINE, value.code, Objects.requireNonNull(value.box));
    };
  }

  /** The two fields of an unboxed port. */
  List<CodeBlock> field(Slot slot) {
    Held value = get(slot);
    return switch (value.as) {
      case ITSELF ->
          slot.isNumeric()
              ? List.of(
                  flow.numbers().call("number", value.code),
                  flow.numbers().call("rest", value.code))
              : List.of(flow.numbers().boxed(), value.code);
      case NUMBER -> List.of(value.code, convert("rest", value));
      case INTEGER ->
          List.of(
              value.code,
              isSmallLiteral(value)
                  ? CodeBlock.of("null")
                  : flow.numbers().call("rest", value.code));
      case FIELD -> List.of(value.code, Objects.requireNonNull(value.box));
    };
  }

  /** A call of a method of {@link NumberClass} on a number or a field. */
  CodeBlock convert(String method, Held value) {
    return value.box == null
        ? flow.numbers().call(method, MACHINE, value.code)
        : flow.numbers().call(method, value.code, value.box);
  }

  private static boolean isSmallLiteral(Held value) {
    return Layout.text(value.code).matches("-?\\d{1,18}L");
  }

  /** The variables in which these slots are, for a method that continues this one. */
  List<ParameterSpec> variables(Collection<Slot> slots) {
    List<ParameterSpec> variables = new ArrayList<>();
    for (Held value : slots.stream().map(this::get).distinct().toList()) {
      variables.add(ParameterSpec.builder(value.javaType(), value.code.toString()).build());
      if (value.box != null) {
        variables.add(ParameterSpec.builder(PORT, value.box.toString()).build());
      }
    }
    return variables;
  }
}

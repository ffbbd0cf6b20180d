package inetc.runtime;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a generated program tells the runtime about its exports and their data types. A type is
 * written {@code List(Nat)}, with a digit for a parameter of a data type, {@code _} for any type,
 * and braces around that of a field that is an attribute.
 */
public final class Exports {
  /** The name of the export to which a command's arguments go. */
  public static final String MAIN = "";

  /** How the values of a data type look in Java. */
  public enum Form {
    /** A record for each constructor. */
    RECORDS,
    /** The only attribute of the only constructor. */
    VALUE,
    /** A {@code long}, from zero and successor. */
    NATURAL,
    /** From false and true. */
    BOOLEAN,
    /** From nil and cons. */
    LIST,
    /** A {@link Term}, from an agent whose attribute is a tree of {@code Abs} and {@code Ap}. */
    TERM,
    /** A number or a name, from a constructor for each. */
    WORD,
    /** An {@code int}, from a code point that is the only attribute. */
    CHARACTER,
    /** A record, from the only constructor. */
    TUPLE,
    /** A {@code Function} or a {@code BiFunction}. Only a net that converts its values has one. */
    FUNCTION
  }

  static final class Data {
    final String name;
    final List<Constructor> constructors = new ArrayList<>();

    /** Null for the type of an attribute. */
    @Nullable Form form;

    Data(String name) {
      this.name = name;
    }
  }

  record Constructor(
      Data data, String label, int tag, @Nullable Class<?> type, List<DataType> fields) {}

  record Function(
      int net,
      List<Action.Rival> rivals,
      DataType result,
      List<String> names,
      List<DataType> parameters,
      boolean variadic) {}

  final Map<String, Data> data = new LinkedHashMap<>();
  final Map<String, Function> functions = new HashMap<>();

  /** The net and the number of parameters of each export that converts its own values. */
  final Map<String, int[]> converting = new HashMap<>();

  MethodHandles.@Nullable Lookup lookup;
  boolean open;
  private List<Action.Rival> rivals = new ArrayList<>();

  Exports(Program program) {
    program.describeExports(this);
  }

  /** Whether a command line gives the main term arguments, for which a class needs its exports. */
  public static boolean areNeededBy(String[] args) {
    try {
      return CommandOptions.parse(args).callsMainTerm();
    } catch (IllegalArgumentException wrongUsage) {
      return false;
    }
  }

  /** Gives access to the program's records, even in a package that its module does not export. */
  public void lookup(MethodHandles.Lookup access) {
    lookup = access;
  }

  /** Says that no agent or rule has been optimised away, so that any net can be built. */
  public void open() {
    open = true;
  }

  /** Declares a data type. */
  public void data(String name, Form form) {
    named(name).form = form;
  }

  /** Adds the next constructor of a data type. {@code label} is how it prints. */
  public void constructor(
      String of, String label, int tag, @Nullable Class<?> record, String... fields) {
    List<DataType> types = new ArrayList<>();
    for (String field : fields) {
      types.add(DataType.parse(field, this));
    }
    named(of).constructors.add(new Constructor(named(of), label, tag, record, types));
  }

  /**
   * Adds an export, with a name and then a type for each parameter. If it is {@code variadic}, its
   * one parameter is a list of all the arguments.
   */
  public void function(
      String name, int net, boolean variadic, String result, String... parameters) {
    List<String> names = new ArrayList<>();
    List<DataType> types = new ArrayList<>();
    for (int i = 0; i < parameters.length; i += 2) {
      names.add(parameters[i]);
      types.add(DataType.parse(parameters[i + 1], this));
    }
    rivals = new ArrayList<>();
    functions.put(
        name, new Function(net, rivals, DataType.parse(result, this), names, types, variadic));
  }

  /** Adds an export whose net converts its own values; see {@link Call}. */
  public void converting(String name, int net, int parameters) {
    converting.put(name, new int[] {net, parameters});
  }

  /** Makes the last export a race, and enters its next net. */
  public void entrant(String name, int weight) {
    rivals.add(new Action.Rival(name, weight));
  }

  Data named(String name) {
    Data known = data.getOrDefault(name, new Data(name));
    data.put(name, known);
    return known;
  }

  /** The first type of a form. For {@code VALUE}, the first whose value is an integer. */
  @Nullable
  Data first(Form form) {
    return first(form, "int");
  }

  @Nullable
  Data first(Form form, String attribute) {
    for (Data type : data.values()) {
      if (type.form == form
          && (form != Form.VALUE || type.constructors.get(0).fields.get(0).is(attribute))) {
        return type;
      }
    }
    return null;
  }
}

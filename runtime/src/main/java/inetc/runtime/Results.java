package inetc.runtime;

import static java.util.Objects.requireNonNull;

import inetc.runtime.Exports.Constructor;
import inetc.runtime.Exports.Data;
import inetc.runtime.Exports.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Turns the result of a call into a Java value. Nothing here recurses over it. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class Results {
  /** A value that is still to be converted, and its place. */
  private record Pending(DataType type, Tree tree, @Nullable Object[] parent, int index) {}

  private final Signature signature;
  private final Records records;
  private final List<@Nullable Object> opaque;
  private final Meter meter;
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** The places of records, the innermost first. Each holds its components until they are made. */
  private final Deque<Pending> unfinished = new ArrayDeque<>();

  Results(Signature signature, Records records, List<@Nullable Object> opaque, Meter meter) {
    this.signature = signature;
    this.records = records;
    this.opaque = opaque;
    this.meter = meter;
  }

  @Nullable
  Object convert(DataType type, Tree tree) {
    @Nullable Object[] result = new Object[1];
    pending.push(new Pending(type, tree, result, 0));
    while (!pending.isEmpty()) {
      meter.tick();
      Pending next = pending.pop();
      next.parent[next.index] = start(next);
    }
    for (Pending record : unfinished) {
      Class<?> kind = constructorOf(requireNonNull(record.type.data()), record.tree).type();
      Object components = requireNonNull(record.parent[record.index]);
      record.parent[record.index] = records.make(requireNonNull(kind), (Object[]) components);
    }
    return result[0];
  }

  private @Nullable Object start(Pending value) {
    Data data = value.type.data();
    Tree tree = value.tree;
    if (data == null) {
      if (!(attributeOf(tree) instanceof Long place) || place < 0 || place >= opaque.size()) {
        throw mismatch("a type variable", tree);
      }
      return opaque.get(place.intValue());
    } else if (data.form == null) {
      return attributeOf(tree);
    }
    // A switch on the form would add a class to the jar.
    if (data.form == Form.NATURAL) {
      return natural(data, tree);
    } else if (data.form == Form.BOOLEAN) {
      return isSecond(data, tree);
    } else if (data.form == Form.TERM) {
      return Term.of(checked(data, tree).child(0), meter);
    } else if (data.form == Form.LIST) {
      return list(data, value.type, tree);
    } else if (data.form == Form.RECORDS || data.form == Form.TUPLE) {
      Constructor constructor = constructorOf(data, tree);
      @Nullable Object[] components = new Object[constructor.fields().size()];
      for (int i = 0; i < components.length; i++) {
        DataType field = constructor.fields().get(i).in(value.type);
        pending.push(new Pending(field, field(constructor, tree, i), components, i));
      }
      unfinished.push(value);
      return components;
    } else if (data.constructors.get(0).fields().get(0).is("tree")) {
      return checked(data, tree).child(0);
    }
    Object attribute = attributeOf(tree instanceof Tree.Leaf ? tree : checked(data, tree));
    return data.form == Form.CHARACTER && attribute instanceof Long code
        ? Integer.valueOf(code.intValue())
        : attribute;
  }

  /** An attribute itself, or the only one of an agent. */
  private static @Nullable Object attributeOf(Tree tree) {
    Object value = (tree.size() == 1 ? tree.child(0) : tree).value();
    return value instanceof CharSequence text ? text.toString() : value;
  }

  /** A system may also count a number for itself, and give it as an agent's only attribute. */
  private long natural(Data data, Tree tree) {
    if (attributeOf(tree) instanceof Long counted) {
      return counted;
    }
    long count = 0;
    for (Tree rest = tree; isSecond(data, rest); rest = rest.child(0)) {
      count++;
    }
    return count;
  }

  private List<@Nullable Object> list(Data data, DataType type, Tree tree) {
    Constructor cons = data.constructors.get(1);
    List<Tree> heads = new ArrayList<>();
    for (Tree rest = tree; isSecond(data, rest); rest = field(cons, rest, 1)) {
      heads.add(field(cons, rest, 0));
    }
    @Nullable Object[] items = new Object[heads.size()];
    DataType item = cons.fields().get(0).in(type);
    for (int i = 0; i < items.length; i++) {
      pending.push(new Pending(item, heads.get(i), items, i));
    }
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  /** In a tree, attributes come before ports. */
  private static Tree field(Constructor constructor, Tree tree, int index) {
    boolean attribute = constructor.fields().get(index).attribute();
    int child = attribute ? 0 : ((Tree.Node) tree).attributes;
    for (int i = 0; i < index; i++) {
      child += constructor.fields().get(i).attribute() == attribute ? 1 : 0;
    }
    return tree.child(child);
  }

  /** Whether it is true, a successor or a cons. */
  private boolean isSecond(Data data, Tree tree) {
    return constructorOf(data, tree).tag() == data.constructors.get(1).tag();
  }

  private Tree checked(Data data, Tree tree) {
    constructorOf(data, tree);
    return tree;
  }

  private Constructor constructorOf(Data data, Tree tree) {
    for (Constructor constructor : data.constructors) {
      if (tree.is(signature.agentName(constructor.tag()))) {
        return constructor;
      }
    }
    throw mismatch("type " + data.name, tree);
  }

  private static ReductionException mismatch(String expected, Tree tree) {
    String found = tree.label().isEmpty() ? "a wire" : tree.label();
    return new ReductionException(
        "the result has " + found + " in place of a value of " + expected);
  }
}

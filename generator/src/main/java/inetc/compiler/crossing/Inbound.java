package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.runtime.Exports;
import inetc.system.Attribute;
import inetc.system.Data;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings Java values into a net. A record or a list enters as one agent that holds it, and is
 * unfolded by one layer when a consumer meets that:
 *
 * <pre>
 * HeldTree{v} &gt;&lt; any =&gt; OpenTree(w) ~ Java{v}, any ~ w
 * OpenTree(r) &gt;&lt; Java{v} | v is a Leaf =&gt; r ~ Leaf | else =&gt; r ~ Node(HeldTree{v.left}, …)
 * </pre>
 */
final class Inbound {
  /**
   * The agents for one data type.
   *
   * @param forms in which it enters; if there are several, both agents have the number of one
   */
  record Holder(String held, String open, List<JavaForm> forms) {}

  private final Additions net;
  private final Traffic traffic;
  private final TypeVariables variables;
  private final Map<String, Holder> holders = new LinkedHashMap<>();

  Inbound(Additions net, Traffic traffic, TypeVariables variables) {
    this.net = net;
    this.traffic = traffic;
    this.variables = variables;
    Map<String, List<JavaForm>> byType = new LinkedHashMap<>();
    traffic.entering().stream()
        .filter(form -> !form.isVariable() && !form.isScalar())
        .forEach(
            f -> byType.computeIfAbsent(f.data().name().text(), n -> new ArrayList<>()).add(f));
    byType.forEach(
        (type, forms) -> {
          List<Attribute> attributes = new ArrayList<>();
          if (forms.size() > 1) {
            attributes.add(net.attribute("form", Type.INT));
          }
          String open = net.consumer("Open " + type, List.copyOf(attributes), 0);
          attributes.add(net.attribute("value", Type.OBJECT));
          holders.put(type, new Holder(net.value("Held " + type, attributes), open, forms));
        });
  }

  List<Holder> holders() {
    return List.copyOf(holders.values());
  }

  /** Null unless values enter in this form, and are held. */
  @Nullable Holder holder(JavaForm form) {
    Holder holder = form.isVariable() ? null : holders.get(form.data().name().text());
    return holder != null && holder.forms().contains(form) ? holder : null;
  }

  /** Whether the agent of a pattern is of this form; null if it can have no other. */
  @Nullable Expression hasForm(Pattern held, JavaForm form) {
    List<JavaForm> forms = Objects.requireNonNull(holder(form)).forms();
    return forms.size() == 1
        ? null
        : net.operation(
            Operator.EQUAL, net.attributes(held).get(0), net.number(forms.indexOf(form)));
  }

  /**
   * The term for a Java value. A message about it starts with {@code place}. Its class is checked
   * even where Java's types vouch for it: a new record would cast it later, and now the processor
   * can fetch it while it waits for its sibling.
   */
  Term enter(JavaForm form, Expression value, String place, Body body) {
    if (form.isVariable()) {
      return variables.enter(form, value);
    } else if (form.isScalar()) {
      return net.node(
          form.data().variants().get(0).agent().text(),
          List.of(attribute(form, value, place)),
          List.of());
    }
    String what = place + "expected " + expected(form);
    Expression checked =
        form.is(Exports.Form.NATURAL)
            ? net.step(HostStep.BOXED, integer(value, what, 0, Long.MAX_VALUE))
            : net.step(
                HostStep.CHECKED, value, what, form.data().name().text(), form.arguments().size());
    Holder holder = Objects.requireNonNull(holder(form));
    return form.is(Exports.Form.BOOLEAN)
        ? body.call(holder.open(), net.java(checked))
        : hold(holder, form, checked);
  }

  private Term hold(Holder holder, JavaForm form, Expression value) {
    return net.node(
        holder.held(),
        holder.forms().size() == 1
            ? List.of(value)
            : List.of(net.number(holder.forms().indexOf(form)), value),
        List.of());
  }

  private static String expected(JavaForm form) {
    return switch (form.data().form()) {
      case NATURAL -> "a natural number";
      case LIST -> "a list";
      case FUNCTION -> "a function";
      default -> "a value of type " + form.data().name().text();
    };
  }

  /** A scalar, or the value of a type variable, as an attribute. */
  private Expression attribute(JavaForm form, Expression value, String place) {
    if (form.isVariable()) {
      return variables.handle(form, value);
    } else if (form.is(Exports.Form.CHARACTER)) {
      return integer(value, place + "expected a code point", 0, Character.MAX_CODE_POINT);
    }
    return attribute(form.isScalar() ? form.data().attribute() : Type.INT, value, place);
  }

  Expression attribute(Type type, Expression value, String place) {
    String what = place + "expected a " + (type == Type.TEXT ? Type.STRING : type);
    return switch (type) {
      case INT -> integer(value, place + "expected a number", Long.MIN_VALUE, Long.MAX_VALUE);
      case OBJECT -> value;
      default -> HostStep.ATTRIBUTE.giving(type, net.at, value, what);
    };
  }

  private Expression integer(Expression value, String what, long least, long greatest) {
    return HostStep.INTEGER.giving(Type.INT, net.at, value, what, least, greatest);
  }

  /** Writes the rules that unfold one layer. A function is applied, not unfolded. */
  void writeOpenings() {
    for (Holder holder : holders.values()) {
      Data type = holder.forms().get(0).data();
      if (type.form() != Exports.Form.FUNCTION) {
        Pattern open = net.left(holder.open());
        Pattern held = net.right(net.java);
        List<Body> bodies = new ArrayList<>();
        for (JavaForm form : holder.forms()) {
          for (int i = 0; i < type.variants().size(); i++) {
            Expression test = i == type.variants().size() - 1 ? null : is(type, i, net.held(held));
            Body body = net.when(net.both(hasForm(open, form), test));
            bodies.add(body.connect(net.result(open), layer(form, i, net.held(held), body)));
          }
        }
        net.rule(open, held, bodies);
      }
    }
  }

  /** It is not asked of the last constructor. */
  private Expression is(Data type, int variant, Expression value) {
    return switch (type.form()) {
      case LIST -> net.test(HostStep.IS_EMPTY, value);
      case NATURAL -> net.operation(Operator.EQUAL, attribute(Type.INT, value, ""), net.number(0));
      case BOOLEAN ->
          new Expression.Operation(Operator.NOT, List.of(attribute(Type.BOOL, value, "")), net.at);
      default -> net.test(HostStep.IS, type.name().text(), variant, value);
    };
  }

  private Term layer(JavaForm form, int index, Expression value, Body body) {
    Data.Variant variant = form.data().variants().get(index);
    List<Expression> attributes = new ArrayList<>();
    List<Term> ports = new ArrayList<>();
    for (int i = 0; i < variant.fields().size(); i++) {
      Data.Field field = variant.fields().get(i);
      Expression part = part(form.data(), index, i, value);
      if (field.primitive().isPresent()) {
        attributes.add(attribute(field.primitive().get(), part, ""));
      } else if (field.attribute()) {
        attributes.add(attribute(traffic.field(form, field), part, ""));
      } else {

        ports.add(enter(traffic.field(form, field), part, "", body));
      }
    }
    return net.node(variant.agent().text(), attributes, ports);
  }

  private Expression part(Data type, int variant, int field, Expression value) {
    return switch (type.form()) {
      case LIST -> net.step(field == 0 ? HostStep.HEAD : HostStep.TAIL, value);
      case NATURAL ->
          net.step(
              HostStep.BOXED,
              net.operation(Operator.SUBTRACT, attribute(Type.INT, value, ""), net.number(1)));
      default -> net.step(HostStep.FIELD, type.name().text(), variant, field, value);
    };
  }
}

package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.runtime.Exports;
import inetc.system.Attribute;
import inetc.system.Data;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a value fully, and packs it into one agent that holds its Java form. A part that is
 * still as Java gave it is not looked at:
 *
 * <pre>
 * PackTree(r) &gt;&lt; HeldTree{v} =&gt; r ~ Java{v}
 * PackTree(r) &gt;&lt; Node(a, b) =&gt; PackTree(x) ~ a, PackTree(y) ~ b, MakeNode(r, y) ~ x
 * MakeNode(r, y) &gt;&lt; Java{a} =&gt; MakeNode1{a}(r) ~ y
 * MakeNode1{a}(r) &gt;&lt; Java{b} =&gt; r ~ Java{new Node(a, b)}
 * </pre>
 */
final class Outbound {
  private final Additions net;
  private final Traffic traffic;
  private final TypeVariables variables;
  private final @Nullable Name forcer;
  private final Map<JavaForm, String> packers = new LinkedHashMap<>();

  /** The first of the agents that wait for a record's components, by type and constructor. */
  private final Map<List<Object>, String> makers = new HashMap<>();

  Outbound(Additions net, Traffic traffic, TypeVariables variables, @Nullable Name forcer) {
    this.net = net;
    this.traffic = traffic;
    this.variables = variables;
    this.forcer = forcer;
    for (JavaForm form : traffic.leaving()) {
      List<Attribute> passed =
          form.is(Exports.Form.LIST)
              ? List.of(net.attribute("passed", Type.OBJECT))
              : form.is(Exports.Form.NATURAL)
                  ? List.of(net.attribute("passed", Type.INT))
                  : List.of();
      packers.put(form, net.consumer("Pack " + form.title(), passed, 0));
    }
  }

  String packer(JavaForm form) {
    return Objects.requireNonNull(packers.get(form));
  }

  /** The value, once its outermost agent is known. */
  Term force(Term value, Body body) {
    return forcer == null ? value : body.call(forcer.text(), value);
  }

  /** A held value is evaluated already, though it has a rule for any agent as a suspension does. */
  void writeEvaluated(String held) {
    if (forcer != null) {
      Pattern force = net.left(forcer.text());
      Pattern value = net.right(held);
      net.rule(force, value, List.of(net.body().connect(net.result(force), net.again(value))));
    }
  }

  /** The term that leads to a value's Java form. */
  Term pack(JavaForm form, Term value, Body body) {
    List<Expression> passed =
        form.is(Exports.Form.LIST)
            ? List.of(net.step(HostStep.EMPTY))
            : form.is(Exports.Form.NATURAL) ? List.of(net.number(0)) : List.of();
    return body.call(packer(form), passed, List.of(), force(value, body));
  }

  /** The branch by which a packer takes a held value of its own form as it is. */
  Body keep(JavaForm form, Pattern pack, Pattern held, @Nullable Expression hasForm) {
    Expression value = net.held(held);
    Expression guard = hasForm;
    if (form.is(Exports.Form.LIST)) {
      guard = net.both(guard, net.test(HostStep.IS_CHAIN, value));
      value = net.step(HostStep.REVERSED, net.held(pack), value);
    } else if (form.is(Exports.Form.NATURAL)) {
      Expression rest = HostStep.INTEGER.giving(Type.INT, net.at, value, "", 0, Long.MAX_VALUE);
      value = net.step(HostStep.BOXED, net.operation(Operator.ADD, net.held(pack), rest));
    }
    return net.when(guard).connect(net.result(pack), net.java(value));
  }

  /** Writes the rules of all the packers but those of functions. */
  void writePackers() {
    packers.forEach(
        (form, name) -> {
          Pattern pack = net.left(name);
          if (form.isVariable()) {
            Pattern agent = net.right(variables.agent(form));
            give(pack, agent, variables.valueIn(agent));
          } else if (!form.is(Exports.Form.FUNCTION)) {
            IntStream.range(0, form.data().variants().size()).forEach(i -> write(form, pack, i));
          }
        });
  }

  private void give(Pattern pack, Pattern agent, Expression value) {
    net.rule(pack, agent, List.of(net.body().connect(net.result(pack), net.java(value))));
  }

  private void write(JavaForm form, Pattern pack, int index) {
    Pattern agent = net.right(form.data().variants().get(index).agent().text());
    switch (form.data().form()) {
      case VALUE, CHARACTER -> give(pack, agent, boxed(form, net.held(agent)));
      case BOOLEAN -> give(pack, agent, net.step(HostStep.BOXED, index == 1));
      case NATURAL -> {
        if (index == 0) {
          give(pack, agent, net.step(HostStep.BOXED, net.held(pack)));
        } else {
          Body body = net.body();
          Expression more = net.operation(Operator.ADD, net.held(pack), net.number(1));
          net.rule(pack, agent, List.of(goOn(form, pack, more, net.ports(agent).get(0), body)));
        }
      }
      case LIST -> {
        if (index == 0) {
          give(pack, agent, net.step(HostStep.REVERSED, net.held(pack), net.step(HostStep.EMPTY)));
        } else {
          cell(form, pack, agent);
        }
      }
      default -> record(form, pack, index, agent);
    }
  }

  private Expression boxed(JavaForm form, Expression attribute) {
    return net.step(
        form.isVariable()
            ? HostStep.HANDLED
            : form.is(Exports.Form.CHARACTER) ? HostStep.CHARACTER : HostStep.BOXED,
        attribute);
  }

  private Expression boxed(JavaForm whole, Data.Field field, Expression attribute) {
    return field.primitive().isPresent()
        ? net.step(HostStep.BOXED, attribute)
        : boxed(traffic.field(whole, field), attribute);
  }

  /** Lets the packer of a list or a number meet the rest of it. */
  private Body goOn(JavaForm form, Pattern consumer, Expression passed, Term rest, Body body) {
    Term packer = net.node(packer(form), List.of(passed), List.of(net.result(consumer)));
    return body.connect(packer, force(rest, body));
  }

  /** The items that have been passed are kept backwards, so that a list takes a loop. */
  private void cell(JavaForm form, Pattern pack, Pattern cons) {
    Data.Field item = form.data().variants().get(1).fields().get(0);
    List<Term> ports = net.ports(cons);
    Body body = net.body();
    if (item.attribute()) {
      Expression passed =
          net.step(HostStep.CONS, boxed(form, item, net.held(cons)), net.held(pack));
      net.rule(pack, cons, List.of(goOn(form, pack, passed, ports.get(0), body)));
      return;
    }
    String next =
        net.consumer("Pass " + form.title(), List.of(net.attribute("passed", Type.OBJECT)), 1);
    Term head = pack(traffic.field(form, item), ports.get(0), body);
    body.connect(
        net.node(next, net.attributes(pack), List.of(net.result(pack), ports.get(1))), head);
    net.rule(pack, cons, List.of(body));
    Pattern waiting = net.left(next);
    Pattern java = net.right(net.java);
    Expression passed = net.step(HostStep.CONS, net.held(java), net.held(waiting));
    net.rule(
        waiting, java, List.of(goOn(form, waiting, passed, net.ports(waiting).get(1), net.body())));
  }

  private void record(JavaForm form, Pattern pack, int index, Pattern agent) {
    Body body = net.body();
    List<Expression> known = new ArrayList<>();
    List<Term> awaited = new ArrayList<>();
    for (Data.Field field : form.data().variants().get(index).fields()) {
      if (field.attribute()) {
        known.add(boxed(form, field, net.attributes(agent).get(known.size())));
      } else {
        awaited.add(pack(traffic.field(form, field), net.ports(agent).get(awaited.size()), body));
      }
    }
    net.rule(
        pack, agent, List.of(make(form.data(), index, net.result(pack), known, awaited, body)));
  }

  /** {@code known} are the components that are attributes, and then the first of the others. */
  private Body make(
      Data type, int index, Term result, List<Expression> known, List<Term> awaited, Body body) {
    if (awaited.isEmpty()) {
      List<Data.Field> fields = type.variants().get(index).fields();
      List<Object> operands = new ArrayList<>(List.of(type.name().text(), index));
      int attribute = 0;
      int port = (int) fields.stream().filter(Data.Field::attribute).count();
      for (Data.Field field : fields) {
        operands.add(known.get(field.attribute() ? attribute++ : port++));
      }
      return body.connect(result, net.java(net.step(HostStep.RECORD, operands.toArray())));
    }
    List<Term> ports = Stream.concat(Stream.of(result), awaited.stream().skip(1)).toList();
    String maker = maker(type, index, known.size(), awaited.size() - 1);
    return body.connect(net.node(maker, known, ports), awaited.get(0));
  }

  private String maker(Data type, int index, int known, int further) {
    List<Object> key = List.of(type.name().text(), index, known);
    String name = makers.get(key);
    if (name == null) {
      List<Attribute> attributes =
          IntStream.rangeClosed(1, known)
              .mapToObj(i -> net.attribute("value" + i, Type.OBJECT))
              .toList();
      name = net.consumer("Make " + type.variants().get(index).agent().text(), attributes, further);
      makers.put(key, name);
      Pattern maker = net.left(name);
      Pattern java = net.right(net.java);
      List<Expression> more = new ArrayList<>(net.attributes(maker));
      more.add(net.held(java));
      List<Term> rest = net.ports(maker).subList(1, further + 1);
      net.rule(maker, java, List.of(make(type, index, net.result(maker), more, rest, net.body())));
    }
    return name;
  }
}

package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.system.Data;
import inetc.system.Export;
import inetc.system.Expression;
import inetc.system.Pattern;
import inetc.system.PortType.Sort;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Run;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;

/** The rules by which a net calls Java's functions, and the exports by which Java calls a net's. */
record Functions(Additions net, Inbound inbound, Outbound outbound) {
  private static String applier(Data type) {
    return type.variants().get(0).agent().text();
  }

  /** The argument is packed, Java's function is called, and what it returns enters. */
  void writeCalls(Inbound.Holder holder) {
    Pattern apply = net.left(applier(holder.forms().get(0).data()));
    Pattern held = net.right(holder.held());
    List<Body> bodies = new ArrayList<>();
    for (JavaForm form : holder.forms()) {
      String name =
          net.consumer("Call " + form.title(), List.of(net.attribute("function", Type.OBJECT)), 0);
      Body body = net.when(inbound.hasForm(held, form));
      Term argument = outbound.pack(form.arguments().get(0), net.ports(apply).get(1), body);
      bodies.add(
          body.connect(
              net.node(name, List.of(net.held(held)), List.of(net.result(apply))), argument));
      Pattern call = net.left(name);
      Pattern java = net.right(net.java);
      HostStep step = form.arguments().size() == 2 ? HostStep.APPLY : HostStep.PARTIAL;
      Body after = net.body();
      Term result =
          inbound.enter(
              form.applied(),
              net.step(step, net.held(call), net.held(java)),
              "the result of a function: ",
              after);
      net.rule(call, java, List.of(after.connect(net.result(call), result)));
    }
    net.rule(apply, held, bodies);
  }

  /** Writes how a function of this form leaves, and returns the export that calls it afterwards. */
  Export writeReturn(JavaForm form, Closures closures) {
    int parameters = form.arguments().size() - 1;
    Pattern pack = net.left(outbound.packer(form));
    Pattern wrap = net.left(net.consumer("Return " + form.title(), List.of(), 0));
    // No definition has a control character in its name.
    String name = "\t" + wrap.head().text();
    Pattern java = net.right(net.java);
    Expression function = net.step(HostStep.FUNCTION, name, parameters, net.held(java));
    net.rule(wrap, java, List.of(net.body().connect(net.result(wrap), net.java(function))));
    net.rule(
        pack,
        new Rule.Any(null),
        List.of(frozen(pack, wrap, new Term.Any(null, net.at), closures)));
    Inbound.Holder holder = inbound.holder(form);
    if (holder != null) {
      Pattern held = net.right(holder.held());
      Expression same = inbound.hasForm(held, form);
      Body kept = outbound.keep(form, pack, held, same);
      net.rule(
          pack,
          held,
          same == null
              ? List.of(kept)
              : List.of(kept, frozen(pack, wrap, net.again(held), closures)));
    }
    return export(name, form, closures);
  }

  private Body frozen(Pattern pack, Pattern wrap, Term function, Closures closures) {
    Body body = net.body();
    return body.connect(
        net.node(wrap.head().text(), List.of(), net.ports(pack)),
        body.call(closures.freeze, function));
  }

  private Export export(String name, JavaForm form, Closures closures) {
    int parameters = form.arguments().size() - 1;
    Body body = net.body();
    Term value = net.node(closures.frozen, List.of(net.step(HostStep.ARGUMENT, 0)), List.of());
    List<Export.Parameter> written = new ArrayList<>();
    for (int i = 0; i <= parameters; i++) {
      written.add(new Export.Parameter(net.name("x" + i), Sort.UNKNOWN));
    }
    for (int i = 1; i <= parameters; i++) {
      Expression given = net.step(HostStep.ARGUMENT, i);
      Term argument =
          inbound.enter(form.arguments().get(i - 1), given, "argument " + i + ": ", body);
      value =
          body.call(
              applier(form.data()), List.of(), List.of(argument), outbound.force(value, body));
    }
    Term root = outbound.pack(form.arguments().get(parameters), value, body);
    Run run = new Run(new RootedNet(List.of(), root, body.equations));
    return new Export(net.name(name), written, false, Sort.UNKNOWN, "", run, net.at)
        .converting(run);
  }
}

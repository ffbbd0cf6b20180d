package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.system.Amb;
import inetc.system.NamedNet;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The translation Γ of "Macro Lambda Calculus", for the rules in {@code mlc.inet}. Definitions are
 * macros, as they are there: each closed one is a named net, built anew wherever it is used.
 */
final class MlcEncoding extends Encoder {
  /** A term's tree, and the loose wire for each variable that is bound outside it. */
  private record Translated(Term term, Map<Binder, Term> free) {}

  private final ConstantDefinitions macros = new ConstantDefinitions(definition -> true);
  private final Map<Binder, String> nets = new HashMap<>();

  MlcEncoding(Namespace system) {
    super(system, "mlc", "mlc-normal");
  }

  /** {@code Γ(M•, y)} */
  @Override
  RootedNet encode(Lambda term) {
    NetBuilder net = system.newNet();
    return net.rootedAt(translate(term, net).term());
  }

  private Translated translate(Lambda term, NetBuilder net) {
    if (term instanceof Lambda.Free free) {
      return new Translated(net.freeVariable(free.name()), new LinkedHashMap<>());
    } else if (term instanceof Lambda.Use use) {
      return variable(use.variable(), net);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return bind(abstraction.parameter(), translate(abstraction.body(), net), net);
    } else if (term instanceof Lambda.Application application) {
      Translated function = translate(application.function(), net);
      return apply(function, translate(application.argument(), net), net);
    } else if (term instanceof Lambda.Let let) {
      Translated body = translate(let.body(), net);
      return body.free().containsKey(let.defined())
          ? apply(bind(let.defined(), body, net), translate(let.value(), net), net)
          : body;
    }
    return translate(((Lambda.Fix) term).bySelfApplication(), net);
  }

  private Translated variable(Binder variable, NetBuilder net) {
    if (macros.contains(variable)) {
      return new Translated(net.agent(macro(variable)), new LinkedHashMap<>());
    }
    Term wire = net.wire(variable.name());
    return new Translated(wire, new LinkedHashMap<>(Map.of(variable, wire)));
  }

  private String macro(Binder variable) {
    String name = nets.get(variable);
    if (name == null) {
      name = system.newName(variable.name());
      nets.put(variable, name);
      NetBuilder net = system.newNet();
      Term root = translate(requireNonNull(variable.definition()), net).term();
      system.add(new NamedNet(net.name(name), List.of(), List.of(), net.rootedAt(root)));
    }
    return name;
  }

  /** {@code λ(x, z)}, or {@code λ(ε, z)} if the body does not use x. */
  private static Translated bind(Binder parameter, Translated body, NetBuilder net) {
    Term use = body.free().remove(parameter);
    return new Translated(
        net.agent("Lam", use == null ? net.agent("Erase") : use, body.term()), body.free());
  }

  /** {@code @(x, z)}, with {@code t′ = Amb(t″, s(t, u), u)} for each t that both sides use. */
  private static Translated apply(Translated function, Translated argument, NetBuilder net) {
    boolean larger = function.free().size() >= argument.free().size();
    Map<Binder, Term> free = (larger ? function : argument).free();
    (larger ? argument : function)
        .free()
        .forEach(
            (variable, wire) -> {
              Term other = free.put(variable, wire);
              if (other != null) {
                Term source = net.wire(variable.name());
                Term u = net.wire("u");
                Term amb =
                    net.agent(Amb.NAME, larger ? wire : other, net.agent("Share", source, u), u);
                net.connect(larger ? other : wire, amb);
                free.put(variable, source);
              }
            });
    return new Translated(net.agent("App", function.term(), argument.term()), free);
  }
}

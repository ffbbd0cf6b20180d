package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.Redexes;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Croissants and brackets, for the rules in {@code standard.inet}. An argument is one level deeper
 * than its call. A variable leaves its level by a croissant, and each argument by a bracket.
 */
final class StandardEncoding extends Encoder {
  /** There is one for each variable of each argument, which can be many more than the nodes. */
  private static final int MAX_BRACKETS = 1_000_000;

  private int brackets;

  /** A term's tree, and the loose wire for each variable that is bound outside it. */
  private record Translated(Term term, Map<Binder, Term> free) {}

  StandardEncoding(Namespace system) {
    super(system, "graph", "standard", "quote");
  }

  @Override
  RootedNet encode(Lambda term) {
    NetBuilder net = system.newNet();
    return net.rootedAt(translate(Redexes.of(term), 0, net).term());
  }

  private Translated translate(Lambda term, long level, NetBuilder net) {
    if (term instanceof Lambda.Free free) {
      return new Translated(net.freeVariable(free.name()), new LinkedHashMap<>());
    } else if (term instanceof Lambda.Use use) {
      Term wire = net.wire(use.variable().name());
      return new Translated(
          down(level, -1, wire, net), new LinkedHashMap<>(Map.of(use.variable(), wire)));
    } else if (term instanceof Lambda.Abstraction abstraction) {
      Translated body = translate(abstraction.body(), level, net);
      Term use = body.free().remove(abstraction.parameter());
      Term variable = use == null ? net.agent("Erase") : use;
      return new Translated(
          net.agentWith("Lambda", net.literal(level), variable, body.term()), body.free());
    }
    Lambda.Application call = (Lambda.Application) term;
    Translated function = translate(call.function(), level, net);
    Translated argument = translate(call.argument(), level + 1, net);
    argument
        .free()
        .forEach(
            (variable, inner) -> {
              if (++brackets > MAX_BRACKETS) {
                throw variable.at().reject("the standard encoding of this term is too large");
              }
              Term source = net.wire(variable.name());
              Term other = function.free().put(variable, source);
              if (other != null) {
                Term fan = net.wire(variable.name());
                net.connect(other, side(level, true, fan, net));
                source = side(level, false, net.agent("Fan", fan, source), net);
              }
              net.connect(inner, down(level, 1, source, net));
            });
    return new Translated(
        net.agentWith("Call", net.literal(level), function.term(), argument.term()),
        function.free());
  }

  private static Term down(long level, long change, Term term, NetBuilder net) {
    return net.agentWith("Down", List.of(net.literal(level), net.literal(change)), term);
  }

  private static Term side(long level, boolean left, Term fan, NetBuilder net) {
    return net.agentWith("Side", List.of(net.literal(level), net.literal(left)), fan);
  }
}

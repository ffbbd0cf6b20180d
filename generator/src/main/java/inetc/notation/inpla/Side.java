package inetc.notation.inpla;

import static inetc.notation.inpla.Integers.members;

import inetc.notation.grammar.InplaParser.ConsContext;
import inetc.notation.grammar.InplaParser.IntegerContext;
import inetc.notation.grammar.InplaParser.ListContext;
import inetc.notation.grammar.InplaParser.NamedContext;
import inetc.notation.grammar.InplaParser.TermContext;
import inetc.notation.grammar.InplaParser.TupleContext;
import inetc.source.Position;
import inetc.system.Name;
import inetc.system.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of the two agents of a rule.
 *
 * @param pattern absent for a wildcard
 * @param names all that it binds
 * @param integers those of the names that are marked {@code int}
 */
record Side(@Nullable Pattern pattern, List<Name> names, List<Name> integers) {
  static Side read(TermContext written, Context context) {
    TermContext term = Integers.bare(written);
    Position at = context.at(term);
    if (term instanceof IntegerContext integer) {
      List<Name> name = List.of(context.name(integer.NAME().getSymbol()));
      return new Side(new Pattern(new Name(AgentRoster.INT, at), name, List.of()), name, name);
    } else if (isName(term)) {
      return new Side(null, List.of(context.name(term.getStart())), List.of());
    } else if (term instanceof NamedContext named
        && !new Integers(context, Set.of()).isInteger(term)) {
      List<TermContext> ports = members(named.terms());
      return agent(
          context.agents().named(context.name(named.name), ports.size()), ports, at, context);
    } else if (term instanceof ConsContext cons) {
      return agent(AgentRoster.CONS, cons.term(), at, context);
    } else if (term instanceof TupleContext tuple) {
      List<TermContext> ports = members(tuple.terms());
      return agent(context.agents().tuples().of(ports.size(), at), ports, at, context);
    } else if (term instanceof ListContext list
        && list.rest != null
        && members(list.terms()).size() == 1) {
      return agent(AgentRoster.CONS, List.of(list.terms().term(0), list.rest), at, context);
    } else if (term instanceof ListContext list && list.terms() == null) {
      return agent(AgentRoster.NIL, List.of(), at, context);
    }
    throw at.reject(
        "a rule is for an agent, a tuple, [], x:xs, (int n) or a name; test an integer in a guard");
  }

  private static boolean isName(TermContext term) {
    return term instanceof NamedContext named && named.call == null && named.NAME() != null;
  }

  private static Side agent(String agent, List<TermContext> ports, Position at, Context context) {
    List<Name> names = new ArrayList<>();
    List<Name> integers = new ArrayList<>();
    for (TermContext port : ports.stream().map(Integers::bare).toList()) {
      if (!isName(port) && !(port instanceof IntegerContext)) {
        throw context
            .at(port)
            .reject("patterns do not nest: this must be a name, or 'int' and a name");
      }
      Name name = context.name(port.getStop());
      names.add(name);
      if (port instanceof IntegerContext) {
        integers.add(name);
      }
    }
    return new Side(new Pattern(new Name(agent, at), List.of(), names), names, integers);
  }

  /** The agent's name; empty for a wildcard. */
  String agent() {
    return pattern == null ? "" : pattern.head().text();
  }

  /** Whether it is better on the right, where data and wildcards go. */
  boolean yieldsTo(Side other) {
    return pattern == null
        || (AgentRoster.isData(agent())
            && other.pattern != null
            && !AgentRoster.isData(other.agent()));
  }
}

package inetc.notation.inpla;

import static inetc.notation.inpla.Integers.members;

import inetc.notation.grammar.InplaParser.BindingContext;
import inetc.notation.grammar.InplaParser.BodyContext;
import inetc.notation.grammar.InplaParser.ConnectionContext;
import inetc.notation.grammar.InplaParser.ConsContext;
import inetc.notation.grammar.InplaParser.FunctionContext;
import inetc.notation.grammar.InplaParser.ListContext;
import inetc.notation.grammar.InplaParser.NamedContext;
import inetc.notation.grammar.InplaParser.TermContext;
import inetc.notation.grammar.InplaParser.TupleContext;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Script;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates the connections of one net or right-hand side, with its {@code where}. */
final class Connections {
  private final Context context;
  private final Integers integers;
  private final @Nullable String wildcard;
  private final List<Let> lets = new ArrayList<>();
  private final List<Equation> equations = new ArrayList<>();
  private final Map<String, List<Position>> occurrences = new LinkedHashMap<>();

  /** {@code wildcard} is the name that stands for the rule's other agent, if any does. */
  Connections(Integers outer, @Nullable String wildcard, BodyContext body) {
    this.context = outer.context();
    this.integers = new Integers(context, new HashSet<>(outer.variables()));
    this.wildcard = wildcard;
    (body.bindings() == null ? body.binding() : body.bindings().binding()).forEach(this::bind);
    if (body.connections() != null) {
      body.connections().connection().forEach(c -> equations.add(equation(c)));
    }
  }

  private void bind(BindingContext binding) {
    Name name = context.name(binding.NAME().getSymbol());
    Expression value = integers.integer(binding.term());
    if (integers.variables().add(name.text())) {
      lets.add(new Let(name, value));
    } else {
      context.warn(name.at(), "'" + name.text() + "' already has a value, and keeps it");
    }
  }

  /** The net of a statement, where a name that occurs once is part of the interface. */
  Script.Connect step(Position at) {
    occurrences.forEach((name, places) -> expectAtMost(2, name, places));
    return new Script.Connect(lets, equations, at);
  }

  /**
   * {@code given} are the names of the rule's two agents that are not known integers. Those that
   * are {@code optional} need not be used.
   */
  Branch branch(@Nullable Expression guard, List<Name> given, List<Name> optional, Position at) {
    for (Name name : given) {
      if (integers.variables().contains(name.text())) {
        throw at.reject("'" + name.text() + "' is a name of the rule, and cannot be given a value");
      }
      List<Position> places = occurrences.remove(name.text());
      if (places == null && optional.contains(name)) {
        equations.add(
            new Equation(node(AgentRoster.UNUSED, List.of(), at), new Term.Wire(name.text(), at)));
        continue;
      } else if (places == null) {
        throw at.reject(
            "'"
                + name.text()
                + "' is missing from this right-hand side; in a rule every name occurs twice");
      }
      expectAtMost(1, name.text(), places);
    }
    occurrences.forEach(
        (name, places) -> {
          expectAtMost(2, name, places);
          if (places.size() == 1) {
            throw places
                .get(0)
                .reject("'" + name + "' occurs only once; in a rule every name occurs twice");
          }
        });
    return new Branch(guard, lets, equations, null, at);
  }

  private static void expectAtMost(int allowed, String name, List<Position> places) {
    if (places.size() > allowed) {
      throw places
          .get(allowed)
          .reject("'" + name + "' occurs a third time; a name occurs at most twice");
    }
  }

  private Equation equation(ConnectionContext connection) {
    List<TermContext> sides = connection.term();
    if (connection.call == null) {
      return new Equation(term(sides.get(0)), term(sides.get(1)));
    }
    TermContext last = Integers.bare(sides.get(sides.size() - 1));
    if (!(last instanceof NamedContext call) || call.terms() == null) {
      throw context.at(last).reject("'<<' is followed by an agent with at least one argument");
    }
    List<Term> ports = terms(sides.subList(0, sides.size() - 1));
    boolean binary = ports.size() == 1 && call.terms().term().size() == 2;
    ports.addAll(terms(call.terms().term()));
    Name name = context.name(call.name);
    Term partner = ports.remove(binary && name.text().equals("Append") ? 1 : ports.size() - 1);
    if (binary && name.text().equals("Merger")) {
      partner = tuple(List.of(ports.remove(1), partner), name.at());
    }
    return new Equation(
        node(context.agents().named(name, ports.size()), ports, name.at()), partner);
  }

  private List<Term> terms(List<TermContext> written) {
    List<Term> terms = new ArrayList<>();
    for (TermContext term : written) {
      terms.add(term(term));
    }
    return terms;
  }

  private Term term(TermContext written) {
    TermContext term = Integers.bare(written);
    Position at = context.at(term);
    if (integers.isInteger(term)) {
      return new Term.Node(AgentRoster.INT, List.of(integers.integer(term)), List.of(), at);
    } else if (term instanceof NamedContext named) {
      return named(named, at);
    } else if (term.getStart() instanceof DataLexer.DataToken data && term.getChildCount() == 1) {
      return data.list;
    } else if (term instanceof ConsContext cons) {
      return node(AgentRoster.CONS, terms(cons.term()), at);
    } else if (term instanceof TupleContext tuple) {
      return tuple(terms(members(tuple.terms())), at);
    } else if (term instanceof FunctionContext function) {
      return node(context.agents().function(context.name(function.name)), List.of(), at);
    } else if (term instanceof ListContext list) {
      List<Term> items = terms(members(list.terms()));
      Term rest = list.rest == null ? node(AgentRoster.NIL, List.of(), at) : term(list.rest);
      for (int i = items.size() - 1; i >= 0; i--) {
        rest = node(AgentRoster.CONS, List.of(items.get(i), rest), at);
      }
      return rest;
    }
    throw at.reject("'int' may stand only in the two agents of a rule");
  }

  private Term named(NamedContext named, Position at) {
    String name = named.name.getText();
    if (named.call == null && named.NAME() != null) {
      occurrences.computeIfAbsent(name, unseen -> new ArrayList<>()).add(at);
      return name.equals(wildcard) ? new Term.Any(null, at) : new Term.Wire(name, at);
    }
    List<TermContext> ports = members(named.terms());
    return node(context.agents().named(context.name(named.name), ports.size()), terms(ports), at);
  }

  private Term tuple(List<Term> members, Position at) {
    return node(context.agents().tuples().of(members.size(), at), members, at);
  }

  private static Term node(String agent, List<Term> ports, Position at) {
    return new Term.Node(agent, List.of(), ports, at);
  }
}

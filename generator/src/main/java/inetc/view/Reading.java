package inetc.view;

import inetc.notation.inet.ExpressionWriter;
import inetc.runtime.Tree;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.view.Glossary.Unfolding;
import inetc.view.Picture.End;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes the term that a net stands for, by a {@link Glossary}. Nothing is reduced: a part that is
 * shared is written at each of its uses.
 */
final class Reading {
  /** Bounds the work on agents that write nothing. */
  private static final int MAX_VISITS = 50_000;

  /**
   * The text of a term.
   *
   * @param marks the start and end of each part that the next active pair stands for
   */
  record Text(String text, List<Integer> marks) {}

  /**
   * A net, or a right-hand side that is read in place of an agent.
   *
   * @param given what its free ports and attributes stand for
   * @param binders the variables that may occur in it
   * @param unfolded the agents that are being read from their rules around here
   */
  private record Scope(
      Adjacency net, Map<String, Object> given, Set<String> binders, Set<String> unfolded) {}

  /** Whatever comes along a wire from its end {@code from}, which is null if that is unknown. */
  private record Flow(Scope scope, @Nullable End from) {}

  /** An attribute in a right-hand side. */
  private record Computed(Scope scope, Expression expression) {}

  /** A node of a tree with something else for its last field. */
  private record Filled(Tree node, Object last) {}

  private final Glossary glossary;
  private final Function<Tree, String> symbols;
  private final int limit;
  private final StringBuilder out = new StringBuilder();
  private final List<Integer> marks = new ArrayList<>();

  /** The agents of the run's net that enclose what is being written. */
  private final Set<Integer> enclosing = new HashSet<>();

  private List<Integer> marked = List.of();
  private int visits;
  private boolean unknown;

  private Reading(Glossary glossary, Function<Tree, String> symbols, int limit) {
    this.glossary = glossary;
    this.symbols = symbols;
    this.limit = limit;
  }

  /** What hangs from the root, in at most so many characters; empty if some agent has no term. */
  static Text ofNet(
      Adjacency net,
      List<Integer> next,
      Glossary glossary,
      Function<Tree, String> symbols,
      int limit) {
    Reading reading = new Reading(glossary, symbols, limit);
    reading.marked = next;
    Scope scope = new Scope(net, Map.of(), Set.of(), Set.of());
    net.picture.nodes().stream()
        .filter(node -> node.kind() == Kind.FREE && node.name().isEmpty() && !glossary.isEmpty())
        .forEach(root -> reading.write(new Flow(scope, net.far(root.id(), 0)), 0));
    return reading.finish();
  }

  /** What an agent's rule makes of it, with the names of its fields; empty if it has none. */
  static String ofAgent(String agent, Glossary glossary, int limit) {
    Reading reading = new Reading(glossary, Tree::label, limit);
    Unfolding unfolding = glossary.unfolding(agent);
    if (unfolding != null) {
      List<String> fields = glossary.fields(agent);
      reading.unfold(agent, unfolding, fields::get, Set.copyOf(fields), Set.of(), 0);
    }
    return reading.finish().text();
  }

  /** A tree by the terms of its forms, or a context around {@code _}; empty if a form has none. */
  static String ofTree(
      Tree tree, boolean context, Glossary glossary, Function<Tree, String> symbols, int limit) {
    Reading reading = new Reading(glossary, symbols, limit);
    reading.write(context ? surrounded("_", tree) : tree, 0);
    return reading.finish().text();
  }

  /** The last field of each node of a context is the context around that node. */
  private static Object surrounded(Object inner, Object context) {
    Object whole = inner;
    for (Object rest = context;
        rest instanceof Tree node && node.size() > 0;
        rest = node.child(node.size() - 1)) {
      whole = new Filled(node, whole);
    }
    return whole;
  }

  private Text finish() {
    if (unknown) {
      return new Text("", List.of());
    }
    String text = Lettering.shortened(out + (visits > MAX_VISITS ? "…" : ""), limit);
    return new Text(text, marks.stream().map(mark -> Math.min(mark, text.length())).toList());
  }

  private void write(Object thing, int level) {
    if (unknown || out.length() > 2 * limit || ++visits > MAX_VISITS) {
      return;
    } else if (thing instanceof Flow flow) {
      follow(flow, level);
    } else if (thing instanceof Computed computed) {
      compute(computed, level);
    } else if (thing instanceof Filled filled) {
      Tree node = filled.node();
      fill(
          glossary.term(node.label()),
          node.label(),
          i -> i < 0 ? "?" : i == node.size() - 1 ? filled.last() : node.child(i),
          level);
    } else if (thing instanceof Tree tree && tree.value() != null) {
      out.append(tree.value());
    } else if (thing instanceof Tree tree && tree.label().isEmpty()) {
      out.append(symbols.apply(tree));
    } else if (thing instanceof Tree tree) {
      fill(glossary.term(tree.label()), tree.label(), i -> i < 0 ? "?" : tree.child(i), level);
    } else {
      out.append(thing);
    }
  }

  private void compute(Computed attribute, int level) {
    Expression expression = attribute.expression();
    if (expression instanceof Expression.Literal literal) {
      out.append(literal.value());
    } else if (expression instanceof Expression.Variable variable) {
      write(attribute.scope().given().getOrDefault(variable.name(), variable.name()), level);
    } else if (expression instanceof Expression.Operation call
        && call.operator() == Operator.LEAF) {
      compute(new Computed(attribute.scope(), call.operands().get(0)), level);
    } else {
      out.append(ExpressionWriter.write(expression));
    }
  }

  private void follow(Flow flow, int level) {
    Scope scope = flow.scope();
    if (flow.from() == null) {
      unknown = true;
      return;
    }
    Node node = scope.net().node(flow.from());
    boolean inRun = scope.unfolded().isEmpty();
    if (node.kind() == Kind.FREE) {
      write(scope.given().getOrDefault(node.name(), node.label()), level);
    } else if (inRun && !enclosing.add(node.id())) {
      out.append('…');
    } else {
      List<Integer> pair = marked;
      // An agent that only carries a context leaves the mark to its partner.
      boolean firing = inRun && pair.contains(node.id()) && !glossary.isContext(node.name(), 0);
      if (firing) {
        marks.add(out.length());
        marked = List.of();
      }
      agent(node, scope, level);
      if (firing) {
        marks.add(out.length());
        marked = pair;
      }
      if (inRun) {
        enclosing.remove(node.id());
      }
    }
  }

  private void agent(Node node, Scope scope, int level) {
    // The second principal port of an Amb is the first of its declared ports.
    int attributes = node.attributes().size();
    IntFunction<Object> field =
        i -> {
          if (i < 0 || i >= attributes) {
            return new Flow(scope, scope.net().far(node.id(), i < 0 ? 0 : i - attributes + 1));
          }
          Object value = node.attributes().get(i);
          return value instanceof Expression expression ? new Computed(scope, expression) : value;
        };
    Template term = glossary.term(node.name());
    Unfolding unfolding = term == null ? glossary.unfolding(node.name()) : null;
    if (unfolding == null) {
      fill(term, node.name(), field, level);
    } else if (scope.unfolded().contains(node.name())) {
      out.append('…');
    } else {
      unfold(
          node.name(),
          unfolding,
          field,
          node.ports() == 0 ? Set.of() : scope.binders(),
          scope.unfolded(),
          level);
    }
  }

  /** Of the opener's ports, the first gives the body, and the others bind variables. */
  private void unfold(
      String agent,
      Unfolding unfolding,
      IntFunction<Object> field,
      Set<String> binders,
      Set<String> unfolded,
      int level) {
    Scope inner =
        new Scope(
            unfolding.body(), new HashMap<>(), new HashSet<>(binders), new HashSet<>(unfolded));
    inner.unfolded().add(agent);
    List<Name> fields = unfolding.opened().fields();
    for (int i = 0; i < fields.size(); i++) {
      inner.given().put(fields.get(i).text(), field.apply(i));
    }
    List<Object> own = new ArrayList<>();
    unfolding.opener().attributes().forEach(name -> own.add(name.text()));
    List<Name> ports = unfolding.opener().ports();
    for (int i = 0; i < ports.size(); i++) {
      String name = ports.get(i).text();
      while (i > 0 && (glossary.isTaken(name) || !inner.binders().add(name))) {
        name += "'";
      }
      inner.given().put(ports.get(i).text(), name);
      own.add(i == 0 ? new Flow(inner, unfolding.body().far(0, 0)) : name);
    }
    fill(
        unfolding.template(),
        unfolding.opener().head().text(),
        i -> i < 0 ? agent : own.get(i),
        level);
  }

  /** {@code field} gives what each field of {@code owner} holds, and for -1 its principal port. */
  private void fill(
      @Nullable Template template, String owner, IntFunction<Object> field, int level) {
    if (template == null) {
      unknown = true;
      return;
    }
    boolean enclosed = template.level() < level;
    int start = out.length();
    int marksBefore = marks.size();
    long number = -1;
    out.append(enclosed ? "(" : "");
    for (Template.Part part : template.parts()) {
      int index = part.hole() ? glossary.indexOf(part.text(), owner) : -1;
      if (!part.hole()) {
        out.append(part.text());
      } else if (index < 0 && !part.text().equals(Template.PRINCIPAL)) {
        out.append('{').append(part.text()).append('}');
      } else {
        int context = part.context() == null ? -1 : glossary.indexOf(part.context(), owner);
        Object value =
            context < 0 ? field.apply(index) : surrounded(field.apply(index), field.apply(context));
        int from = out.length();
        write(value, template.isTransparent() ? level : part.level());
        number = template.successor() ? numberFrom(from) : -1;
      }
    }
    out.append(enclosed ? ")" : "");
    if (number >= 0 && marks.size() == marksBefore) {
      out.replace(start, out.length(), String.valueOf(number + 1));
    }
  }

  /** The number that has been written from there on; -1 if it is something else. */
  private long numberFrom(int start) {
    String text = out.length() - start > 18 ? "" : out.substring(start);
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Long.parseLong(text)
        : -1;
  }
}

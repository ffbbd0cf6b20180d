package inetc.lam.fixed;

import static inetc.lam.fixed.CodeTree.number;

import inetc.lam.encoding.Encoding;
import inetc.lam.fixed.Variables.Bound;
import inetc.runtime.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a term as the tree that {@code build.inet} or {@code nodes-closed.inet} builds. */
final class GraphTree {
  /** What a part of an abstraction's body depends on. Closed reduction boxes the closed parts. */
  private enum Openness {
    PARAMETER,
    PORTS,
    NOTHING;

    static Openness of(Scoped part, @Nullable Bound parameter) {
      if (parameter == null || part.free().isEmpty()) {
        return NOTHING;
      }
      return part.free().startsWith(parameter) ? PARAMETER : PORTS;
    }
  }

  private final Encoding encoding;
  private final List<Tree> constants = new ArrayList<>();

  private GraphTree(Encoding encoding) {
    this.encoding = encoding;
  }

  static Tree of(Scoping scoping, Encoding encoding) {
    GraphTree writer = new GraphTree(encoding);
    int level = encoding == Encoding.STANDARD ? 0 : -1;
    scoping.constants.forEach(value -> writer.constants.add(writer.tree(value, level, null)));
    return writer.tree(scoping.term, level, null);
  }

  /** {@code parameter} is that of the nearest abstraction. */
  private Tree tree(Scoped term, int level, @Nullable Bound parameter) {
    if (term instanceof Scoped.Use use) {
      if (encoding == Encoding.STANDARD) {
        return Tree.node("Marked", number(level));
      }
      return encoding == Encoding.OPTIMAL && use.distance() > 0
          ? Tree.node("Marked", number(use.distance()))
          : Tree.node("Plain");
    } else if (term instanceof Scoped.Constant constant) {
      Tree definition = constants.get(constant.index());
      return encoding == Encoding.CLOSED ? definition : Tree.node("Unfolding", definition);
    } else if (term instanceof Scoped.Name name) {
      return Tree.node("Named", Tree.leaf(name.text()));
    } else if (term instanceof Scoped.Application call) {
      Openness whole = Openness.of(call, parameter);
      return Tree.node(
          "Applied",
          ways(call.function().free(), call.argument().free()),
          number(level),
          part(call.function(), whole, level, parameter),
          part(call.argument(), whole, level < 0 ? level : level + 1, parameter));
    } else if (term instanceof Scoped.Let let) {
      return Tree.node(
          "Sharing",
          ways(let.value().free(), let.body().free().rest()),
          tree(let.value(), level, parameter),
          tree(let.body(), level, parameter));
    }
    return function((Scoped.Abstraction) term, level, parameter);
  }

  private Tree function(Scoped.Abstraction function, int level, @Nullable Bound outer) {
    Bound parameter = function.parameter();
    Tree body = part(function.body(), Openness.PARAMETER, level, parameter);
    body = function.body().free().startsWith(parameter) ? body : Tree.node("Ignoring", body);
    if (encoding == Encoding.CLOSED) {
      return Tree.node(
          "Enclosed",
          body,
          number(hasWork(function.body(), parameter) ? 1 : 0),
          number(Openness.of(function, outer) == Openness.PARAMETER ? 1 : 0));
    }
    return encoding == Encoding.OPTIMAL && !function.free().hasScope()
        ? Tree.node("Isolated", body)
        : Tree.node("Scoped", number(level), body);
  }

  private Tree part(Scoped part, Openness whole, int level, @Nullable Bound parameter) {
    Tree tree = tree(part, level, parameter);
    Openness own = Openness.of(part, parameter);
    if (encoding != Encoding.CLOSED || own == whole) {
      return tree;
    }
    return Tree.node(
        own == Openness.PORTS
            ? "BoxedIfApplied"
            : whole == Openness.PORTS ? "BoxedIfCalled" : "Boxed",
        tree);
  }

  /** Whether copies could share a step: there is a call of something other than the parameter. */
  private static boolean hasWork(Scoped term, Bound parameter) {
    return term instanceof Scoped.Application call
        && (hasWork(call.argument(), parameter)
            || (call.function() instanceof Scoped.Application
                ? hasWork(call.function(), parameter)
                : !(call.function() instanceof Scoped.Use use
                    && use.variable().equals(parameter))));
  }

  private static Tree ways(Variables left, Variables right) {
    Deque<String> steps = new ArrayDeque<>();
    Variables a = left;
    Variables b = right;
    while (!a.isEmpty() && !b.isEmpty()) {
      int order = Integer.compare(a.first().level(), b.first().level());
      steps.push(order == 0 ? "ToBoth" : order > 0 ? "ToLeft" : "ToRight");
      a = order >= 0 ? a.rest() : a;
      b = order <= 0 ? b.rest() : b;
    }
    Tree ways = Tree.node(b.isEmpty() ? "AllLeft" : "AllRight");
    for (String step : steps) {
      ways = Tree.node(step, ways);
    }
    return ways;
  }
}

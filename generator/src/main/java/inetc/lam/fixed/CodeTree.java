package inetc.lam.fixed;

import inetc.lam.fixed.Variables.Bound;
import inetc.runtime.Tree;
import java.util.ArrayList;
import java.util.List;

/** Writes a term as the tree that {@code code.inet} loads. */
final class CodeTree {
  /**
   * A mask has bits for so many entries. A longer environment may keep some that it does not need.
   */
  private static final int MASK_BITS = 62;

  /** How an environment is trimmed, and what it then holds. */
  private record Trimmed(long mask, Variables kept) {}

  /** How many constants have been defined. */
  private int defined;

  private CodeTree() {}

  static Tree of(Scoping scoping) {
    CodeTree writer = new CodeTree();
    List<Tree> constants = new ArrayList<>();
    for (Scoped constant : scoping.constants) {
      constants.add(writer.code(constant, Variables.NONE));
      writer.defined++;
    }
    Tree tree = writer.code(scoping.term, Variables.NONE);
    for (int i = constants.size() - 1; i >= 0; i--) {
      tree = Tree.node("Defining", constants.get(i), tree);
    }
    return tree;
  }

  private Tree code(Scoped term, Variables environment) {
    if (term instanceof Scoped.Use use) {
      return Tree.node("Local", number(environment.indexOf(use.variable())));
    } else if (term instanceof Scoped.Constant constant) {
      return Tree.node("Global", number(defined - 1 - constant.index()));
    } else if (term instanceof Scoped.Name name) {
      return Tree.node("Named", Tree.leaf(name.text()));
    } else if (term instanceof Scoped.Application call) {
      return Tree.node(
          "Calling", code(call.function(), environment), delayed(call.argument(), environment));
    } else if (term instanceof Scoped.Let let) {
      return Tree.node(
          "Binding",
          delayed(let.value(), environment),
          code(let.body(), environment.with(let.variable())));
    }
    Scoped.Abstraction function = (Scoped.Abstraction) term;
    Trimmed trimmed = trim(environment, function.free());
    Bound self = function.self();
    Variables outer = self == null ? trimmed.kept() : trimmed.kept().with(self);
    Tree body = code(function.body(), outer.with(function.parameter()));
    return outer.isEmpty()
        ? Tree.node("Closed", body)
        : Tree.node(self == null ? "Open" : "Recurring", number(trimmed.mask()), body);
  }

  private Tree delayed(Scoped term, Variables environment) {
    if (!(term instanceof Scoped.Application || term instanceof Scoped.Let)) {
      return code(term, environment);
    }
    Trimmed trimmed = trim(environment, term.free());
    return Tree.node("Delayed", number(trimmed.mask()), code(term, trimmed.kept()));
  }

  /** Drops the entries that are not needed, or picks those that are, whichever ends sooner. */
  private static Trimmed trim(Variables environment, Variables needed) {
    long keep = 0;
    long drop = 0;
    List<Bound> kept = new ArrayList<>();
    Variables left = environment;
    Variables wanted = needed;
    for (int i = 0; i < MASK_BITS && left.size() > wanted.size(); i++, left = left.rest()) {
      if (wanted.isEmpty()) {
        return new Trimmed(~keep, needed);
      } else if (wanted.startsWith(left.first())) {
        keep |= 1L << i;
        kept.add(left.first());
        wanted = wanted.rest();
      } else {
        drop |= 1L << i;
      }
    }
    return new Trimmed(drop, left.with(kept));
  }

  static Tree number(long value) {
    return Tree.leaf(value);
  }
}

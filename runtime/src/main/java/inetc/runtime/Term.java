package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A λ-term that a program has computed. It is immutable, and no operation recurses, so any depth is
 * safe. Binders are named as they print, so two results are equal if they differ only in those
 * names.
 *
 * <pre>{@code
 * Term eight = Power.run(2, 3);
 * long n = eight.toNumber().orElseThrow();
 * }</pre>
 */
public abstract sealed class Term {
  /** A bound or free variable. */
  public static final class Variable extends Term {
    private final String name;

    private Variable(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }
  }

  /** {@code λparameter. body} */
  public static final class Abstraction extends Term {
    private final String parameter;
    private final Term body;

    private Abstraction(String parameter, Term body) {
      this.parameter = parameter;
      this.body = body;
    }

    public String parameter() {
      return parameter;
    }

    public Term body() {
      return body;
    }
  }

  /** {@code function argument} */
  public static final class Application extends Term {
    private final Term function;
    private final Term argument;

    private Application(Term function, Term argument) {
      this.function = function;
      this.argument = argument;
    }

    public Term function() {
      return function;
    }

    public Term argument() {
      return argument;
    }
  }

  private Term() {}

  static Term of(Tree tree, Meter meter) {
    // As in printing: which names are free is known only afterwards, and a clash is rare.
    Set<String> free = new HashSet<>();
    SymbolNames names = new SymbolNames(Set.of());
    Term term = convert(tree, names, free, meter);
    return names.clashesWith(free) ? convert(tree, new SymbolNames(free), free, meter) : term;
  }

  /** The stack holds trees, the name of each binder to close, and a mark for each application. */
  private static Term convert(Tree root, SymbolNames names, Set<String> free, Meter meter) {
    Deque<Object> pending = new ArrayDeque<>();
    Deque<Term> done = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      meter.tick();
      Object next = pending.pop();
      if (next instanceof String parameter) {
        names.unbindTo(names.depth() - 1);
        done.push(new Abstraction(parameter, done.pop()));
      } else if (!(next instanceof Tree tree)) {
        Term argument = done.pop();
        done.push(new Application(done.pop(), argument));
      } else if (tree.size() == 2 && tree.is("Abs")) {
        pending.push(names.bind(tree.child(0), "v"));
        pending.push(tree.child(1));
      } else if (tree.size() == 2 && tree.is("Ap")) {
        pending.push(Application.class);
        pending.push(tree.child(1));
        pending.push(tree.child(0));
      } else if (tree.hasLabel()) {
        throw new ReductionException("the result has " + tree.label() + " in place of a term");
      } else if (tree instanceof Tree.Leaf leaf) {
        free.add(leaf.value.toString());
        done.push(new Variable(leaf.value.toString()));
      } else {
        done.push(new Variable(names.nameOf(tree)));
      }
    }
    return requireNonNull(done.pop());
  }

  /** Its value, if it is a Church numeral. */
  public final OptionalLong toNumber() {
    if (!(this instanceof Abstraction f && f.body instanceof Abstraction x)) {
      return OptionalLong.empty();
    }
    long count = 0;
    Term rest = x.body;
    while (rest instanceof Application call && call.function.isVariable(f.parameter)) {
      rest = call.argument;
      count++;
    }
    return rest.isVariable(x.parameter) ? OptionalLong.of(count) : OptionalLong.empty();
  }

  /** Its value, if it is a Church boolean. False is also the numeral 0. */
  public final Optional<Boolean> toBoolean() {
    return this instanceof Abstraction yes
            && yes.body instanceof Abstraction no
            && (no.body.isVariable(yes.parameter) || no.body.isVariable(no.parameter))
        ? Optional.of(no.body.isVariable(yes.parameter))
        : Optional.empty();
  }

  private boolean isVariable(String name) {
    return this instanceof Variable variable && variable.name.equals(name);
  }

  /** In MLC notation: {@code v1, v2: v1 v2}. */
  @Override
  public final String toString() {
    return print(false);
  }

  /** In textbook notation: {@code \v1.\v2.v1 v2}. */
  public final String toTextbook() {
    return print(true);
  }

  private String print(boolean textbook) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Abstraction lambda) {
        String after = textbook ? "." : lambda.body instanceof Abstraction ? ", " : ": ";
        text.append(textbook ? "\\" : "").append(lambda.parameter).append(after);
        pending.push(lambda.body);
      } else if (next instanceof Application call) {
        push(call.argument, !(call.argument instanceof Variable), pending);
        pending.push(" ");
        push(call.function, call.function instanceof Abstraction, pending);
      } else {
        text.append(next instanceof Variable variable ? variable.name : next);
      }
    }
    return text.toString();
  }

  private static void push(Term term, boolean enclosed, Deque<Object> pending) {
    pending.push(enclosed ? ")" : "");
    pending.push(term);
    pending.push(enclosed ? "(" : "");
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Term term && toString().equals(term.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }
}

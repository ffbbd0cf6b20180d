package inetc.lam.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Some variables in scope, the innermost first. Lists share their tails, so the free variables of a
 * deep term take little room.
 */
final class Variables {
  /**
   * A parameter or a local definition.
   *
   * @param level how many variables are in scope around it
   * @param depth how many abstractions enclose its scope; negative for a closed definition
   */
  record Bound(int level, int depth) {}

  static final Variables NONE = new Variables(new Bound(-1, -1), null);

  private final Bound first;
  private final @Nullable Variables rest;
  private final int size;
  private final boolean scoped;

  private Variables(Bound first, @Nullable Variables rest) {
    this.first = first;
    this.rest = rest;
    this.size = rest == null ? 0 : rest.size + 1;
    this.scoped = rest != null && (first.depth() >= 0 || rest.scoped);
  }

  /** With one that is further in than all of these. */
  Variables with(Bound innermost) {
    return new Variables(innermost, this);
  }

  /** With several, the innermost first. */
  Variables with(List<Bound> inner) {
    Variables all = this;
    for (int i = inner.size() - 1; i >= 0; i--) {
      all = all.with(inner.get(i));
    }
    return all;
  }

  /** Without one that none of these is further in than. */
  Variables without(Bound innermost) {
    return startsWith(innermost) ? rest() : this;
  }

  boolean startsWith(Bound variable) {
    return first.level() == variable.level();
  }

  /** That of an empty list is further out than any. */
  Bound first() {
    return first;
  }

  Variables rest() {
    return Objects.requireNonNull(rest);
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Whether any is more than a closed definition. */
  boolean hasScope() {
    return scoped;
  }

  int indexOf(Bound variable) {
    int index = 0;
    for (Variables list = this; !list.startsWith(variable); list = list.rest()) {
      index++;
    }
    return index;
  }

  Variables union(Variables other) {
    List<Bound> inner = new ArrayList<>();
    Variables a = this;
    Variables b = other;
    while (a != b && !a.isEmpty() && !b.isEmpty()) {
      Bound next = a.first.level() >= b.first.level() ? a.first : b.first;
      inner.add(next);
      a = a.without(next);
      b = b.without(next);
    }
    Variables tail = a.isEmpty() ? b : a;
    int total = inner.size() + tail.size;
    return total == size ? this : total == other.size ? other : tail.with(inner);
  }
}

package inetc.functional.fusion;

/** A term as a head and the arguments that it is applied to, of which there may be none. */
record Spine(Expr head, List<Expr> arguments) {
  static Spine of(Expr term) {
    List<Expr> arguments = new ArrayList<>();
    Expr head = term.bare();
    while (head instanceof Expr.Application applied) {
      arguments.add(applied.argument());
      head = applied.function().bare();
    }
    Collections.reverse(arguments);
    return new Spine(head, arguments);
  }

  @Nullable Variable variable() {
    return head instanceof Expr.Use use ? use.variable() : null;
  }

  static boolean is(Expr term, Variable variable) {
    return term.bare() instanceof Expr.Use use && use.variable() == variable;
  }

  /** How many terms are in one, counted only until there are over {@code limit}. */
  static int size(Expr term, int limit) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(term));
    int size = 0;
    while (size <= limit && !pending.isEmpty()) {
      size++;
      pending.pop().parts().forEach(pending::push);
    }
    return size;
  }
}

package inetc.functional.fusion;

import inetc.functional.core.Program;

/**
 * Improves one program. A function that is given a known function gets a copy for it, and a consumer
 * that is applied to a producer becomes one function that builds nothing in between.
 *
 * <pre>{@code
 * Fusion fusion = new Fusion(program, true);
 * List<Entry> calls = entries.stream().map(fusion::improve).toList();
 * Program better = fusion.program();
 * }</pre>
 */
public final class Fusion {
  /** How many terms may be copied, besides as many as the program has. */
  private static final int BUDGET = 4000;

  /** Whether work may be done in another order, which may change the failure that is reported. */
  final boolean reorders;

  private final Program written;
  private final Map<Variable, Definition> definitions = new LinkedHashMap<>();
  private final Map<Variable, KnownFunction> functions = new HashMap<>();
  private final Map<Object, KnownFunction> derived = new HashMap<>();

  /** The definitions that are only a known function, with too few arguments. */
  private final Map<Variable, Expr> aliases = new HashMap<>();

  /** Local functions and recursive values, which must not become arguments. */
  private final Set<Variable> pinned = new HashSet<>();

  private final List<Expr> terms;
  private int budget;
  private int changes;

  public Fusion(Program written, boolean reorders) {
    this.written = written;
    this.reorders = reorders;
    budget = BUDGET + written.roots().mapToInt(root -> Spine.size(root, BUDGET)).sum();
    written.groups().forEach(group -> group.members().forEach(d -> definitions.put(d.variable(), d)));
    written.groups().forEach(this::improve);
    terms = written.terms().stream().map(term -> improve(term, "main", Set.of())).toList();
  }

  /** An entry whose call may use functions that {@link #program} then has. */
  public Entry improve(Entry entry) {
    return entry.definition() != null || entry.isMainTermAsItIs() ? entry
        : new Entry(null, entry.signature(), entry.parameters(), improve(entry.call(), "main", Set.of()));
  }

  public Program program() {
    return changes == 0 ? written
        : new Program(written.language(), written.builtIns(), written.definitions(),
            Group.inDependencyOrder(List.copyOf(definitions.values())), written.types(), terms, written.at());
  }

  /** A term in which nothing is to be gained stays as it was written. */
  private Expr improve(Expr term, String owner, Set<Variable> within) {
    int before = changes;
    Expr better = new Rewriter(this, new Calls(this, owner, within, 0)).rewrite(term);
    return changes == before ? term : better;
  }

  private void improve(Group group) {
    Set<Variable> members = group.members().stream().map(Definition::variable).collect(Collectors.toSet());
    List<KnownFunction> declared = new ArrayList<>();
    for (Definition member : group.members()) {
      boolean loops = isLoop(member.value());
      Expr value = plain(member);
      if (KnownFunction.arity(value) > 0) {
        KnownFunction function = new KnownFunction(member.variable(), KnownFunction.arity(value), group.recursive() || loops, members, member.at());
        functions.put(function.name, function);
        function.define(value);
        declared.add(function);
      } else if (!group.recursive() && known(Spine.of(value)) != null && isAtom(value)) {
        aliases.put(member.variable(), value);
      }
    }
    for (Definition member : group.members()) {
      Expr value = plain(member);
      int before = changes;
Expr better = improve(value, member.variable().name(), members);
if (changes != before) {
        definitions.put(member.variable(), new Definition(member.variable(), better, member.at()));
      }
      KnownFunction function = functions.get(member.variable());
      if (function != null && function.body != null) {
        function.define(copy(better, Map.of()));
      }
    }
    findCalled(declared);
  }

  private static boolean isLoop(Expr value) {
    return value.bare() instanceof Expr.Let let && let.isFixpoint() && KnownFunction.arity(let.group().members().get(0).value()) > 0;
  }

  /** {@code f = rec g. t} as a definition that names itself. */
  private Expr plain(Definition definition) {
    if (!isLoop(definition.value())) {
      return definition.value();
    }
    Definition self = ((Expr.Let) definition.value().bare()).group().members().get(0);
    return copy(self.value(), Map.of(self.variable(), new Expr.Use(definition.variable(), self.at())));
  }

  private Expr copy(Expr term, Map<Variable, Expr> substitution) {
    Rewriter copier = new Rewriter(this, Calls.copying(this));
    substitution.forEach(copier::substitute);
    return copier.rewrite(term);
  }

  /** Finds the parameters that are called. One that changes in a recursive call does not count. */
  private void findCalled(List<KnownFunction> group) {
    List<Spine> calls = group.stream().flatMap(f -> Stream.ofNullable(f.body)).flatMap(body -> body.subterms().stream())
        .filter(Expr.Application.class::isInstance).map(Spine::of).toList();
    Map<KnownFunction, Set<Integer>> changing = new HashMap<>();
    Set<Variable> called = new HashSet<>();
    for (Spine call : calls) {
      Stream.ofNullable(call.variable()).forEach(called::add);
      KnownFunction callee = known(call);
      for (int i = 0; callee != null && i < call.arguments().size(); i++) {
        if (!(call.arguments().get(i).bare() instanceof Expr.Use)) {
          changing.computeIfAbsent(callee, f -> new HashSet<>()).add(i);
        }
      }
    }
    for (boolean more = true; more; ) {
      for (Spine call : calls) {
        KnownFunction callee = known(call);
        for (int i : callee == null ? Set.<Integer>of() : callee.called) {
          if (i < call.arguments().size() && call.arguments().get(i).bare() instanceof Expr.Use use) {
            called.add(use.variable());
          }
        }
      }
      more = false;
      for (KnownFunction function : group) {
        for (int i = 0; i < function.arity; i++) {
          if (called.contains(function.parameters.get(i)) && !changing.getOrDefault(function, Set.of()).contains(i)) {
            more |= function.called.add(i);
          }
        }
      }
    }
  }

  @Nullable KnownFunction known(Spine term) {
    return functions.get(term.variable());
  }

  Expr meaning(Expr.Use use) {
    return aliases.getOrDefault(use.variable(), use);
  }

  boolean isGlobal(Variable variable) {
    return definitions.containsKey(variable) || functions.containsKey(variable);
  }

  /** Whether a term does no work, so that it can be repeated or dropped. */
  boolean isAtom(Expr term) {
    Spine spine = Spine.of(term);
    KnownFunction function = known(spine);
    if (function != null) {
      return spine.arguments().size() < function.arity && spine.arguments().stream().allMatch(this::isAtom);
    }
    return term.bare() instanceof Expr.Literal
        || (term.bare() instanceof Expr.Use use && !isGlobal(use.variable()) && !isPinned(use.variable()));
  }

  void pin(Variable variable) {
    pinned.add(variable);
  }

  boolean isPinned(Variable variable) {
    return pinned.contains(variable);
  }

  boolean hasBudget() {
    return budget > 0;
  }

  void spend(KnownFunction copied) {
    changes++;
    budget -= Spine.size(Objects.requireNonNull(copied.body), KnownFunction.MAX_SIZE);
  }

  /** The function that has been derived in this way, if any; the caller is going to use it. */
  @Nullable KnownFunction derived(Object way) {
    KnownFunction function = derived.get(way);
    changes += function == null ? 0 : 1;
    return function;
  }

  KnownFunction declare(Object way, String name, int arity, boolean recursive, Set<Variable> origins, Position at) {
    KnownFunction function = new KnownFunction(new Variable(name), arity, recursive, origins, at);
    functions.put(function.name, function);
    derived.put(way, function);
    return function;
  }

  void define(KnownFunction function, List<Variable> parameters, Expr body) {
    Expr value = Expr.abstraction(parameters, body, function.at);
    function.define(value);
    definitions.put(function.name, new Definition(function.name, value, function.at));
    findCalled(List.of(function));
  }
}

package inetc.functional.fusion;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Variable;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Improves the calls in the body of one function. Every term that it is given has been rewritten.
 */
final class Calls {
  /**
   * A function that was passed as an argument is written out where it is called, up to this size.
   */
  private static final int MAX_INLINED = 60;

  /** A function that takes more than this, in a copy, is not worth it. */
  private static final int MAX_PARAMETERS = 16;

  private static final int MAX_DEPTH = 24;

  /** A function, with the known functions that it is given and how many arguments those have. */
  private record Specialised(
      KnownFunction function, Map<Integer, Map.Entry<KnownFunction, Integer>> given) {}

  private record Fused(KnownFunction consumer, KnownFunction producer) {}

  private final Fusion fusion;
  private final String owner;

  /** The written functions that this body is made of. Fusing those again would never end. */
  private final Set<Variable> within;

  private final int depth;

  Calls(Fusion fusion, String owner, Set<Variable> within, int depth) {
    this.fusion = fusion;
    this.owner = owner;
    this.within = within;
    this.depth = depth;
  }

  /** One that improves nothing. */
  static Calls copying(Fusion fusion) {
    return copying(fusion, "");
  }

  static Calls copying(Fusion fusion, String owner) {
    return new Calls(fusion, owner, Set.of(), MAX_DEPTH);
  }

  /** {@code passed} says that the function was an argument. It has enough arguments now. */
  Expr call(KnownFunction function, List<Expr> all, boolean passed, Position at) {
    List<Expr> arguments = all.subList(0, function.arity);
    Expr better = null;
    if (function.body != null && depth < MAX_DEPTH) {
      if (!function.recursive
          && fusion.hasBudget()
          && Applied.size(function.body, MAX_INLINED) <= MAX_INLINED
          && (passed || feedsWrapped(function, arguments))) {
        better = inline(function, arguments);
      } else {
        better = specialise(function, arguments, at);
        better = better != null ? better : fuse(function, arguments, at);
      }
    }
    return Expr.application(
        better != null ? better : function.call(arguments, at),
        all.subList(function.arity, all.size()));
  }

  private Expr inline(KnownFunction function, List<Expr> arguments) {
    fusion.spend(function);
    Rewriter rewriter = new Rewriter(fusion, new Calls(fusion, owner, within, depth + 1));
    return bindAll(rewriter, function.parameters, arguments, Objects.requireNonNull(function.body));
  }

  private static Expr bindAll(
      Rewriter rewriter, List<Variable> variables, List<Expr> values, Expr body) {
    return variables.isEmpty()
        ? rewriter.rewrite(body)
        : rewriter.bind(
            variables.get(0),
            values.get(0),
            () ->
                bindAll(
                    rewriter,
                    variables.subList(1, variables.size()),
                    values.subList(1, values.size()),
                    body));
  }

  // Specialising

  private @Nullable Expr specialise(KnownFunction function, List<Expr> arguments, Position at) {
    Map<Integer, Map.Entry<KnownFunction, Integer>> given = new TreeMap<>();
    List<Expr> remaining = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Applied value =
          function.called.contains(i) && fusion.hasBudget()
              ? Applied.of(lift(arguments.get(i)))
              : null;
      KnownFunction known = value == null ? null : fusion.known(value);
      if (value != null && known != null && value.arguments().size() < known.arity) {
        given.put(i, Map.entry(known, value.arguments().size()));
        remaining.addAll(value.arguments());
      } else {
        remaining.add(arguments.get(i));
      }
    }
    if (given.isEmpty() || remaining.isEmpty() || remaining.size() > MAX_PARAMETERS) {
      return null;
    }
    Specialised key = new Specialised(function, given);
    KnownFunction copy = fusion.derived(key);
    if (copy == null) {
      copy =
          fusion.declare(
              key,
              function.name.name(),
              remaining.size(),
              function.recursive,
              function.origins,
              function.at);
      fusion.spend(function);
      Rewriter rewriter =
          new Rewriter(
              fusion, new Calls(fusion, function.name.name(), function.origins, depth + 1));
      List<Variable> parameters = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        Map.Entry<KnownFunction, Integer> known = given.get(i);
        if (known == null) {
          parameters.add(rewriter.rename(function.parameters.get(i), function.at));
        } else {
          List<Variable> held =
              known.getKey().parameters.stream()
                  .limit(known.getValue())
                  .map(v -> new Variable(v.name()))
                  .toList();
          parameters.addAll(held);
          rewriter.substitute(
              function.parameters.get(i),
              known.getKey().call(uses(held, function.at), function.at));
        }
      }
      copy.parameters = parameters;
      fusion.define(copy, parameters, rewriter.rewrite(Objects.requireNonNull(function.body)));
    }
    return call(copy, remaining, false, at);
  }

  /** An abstraction as a known function, applied to its free variables. */
  private Expr lift(Expr term) {
    if (!(term instanceof Expr.Abstraction)
        || Applied.size(term, KnownFunction.MAX_SIZE) > KnownFunction.MAX_SIZE) {
      return term;
    }
    Set<Variable> free = Applied.free(term);
    free.removeIf(fusion::isGlobal);
    if (free.stream().anyMatch(fusion::isPinned)) {
      return term;
    }
    Expr closed =
        new Rewriter(fusion, copying(fusion))
            .rewrite(Expr.abstraction(List.copyOf(free), term, term.at()));
    KnownFunction lifted =
        fusion.declare(
            new Object(), owner, KnownFunction.arity(closed), false, Set.of(), term.at());
    fusion.define(lifted, List.of(), closed);
    return lifted.call(uses(List.copyOf(free), term.at()), term.at());
  }

  /** Makes a local recursive function, which uses nothing local, a known one. */
  Expr promote(Definition local) {
    Set<Variable> origins = Set.of(local.variable());
    String name = joined(owner, local.variable().name());
    KnownFunction function =
        fusion.declare(
            new Object(), name, KnownFunction.arity(local.value()), true, origins, local.at());
    Rewriter rewriter = new Rewriter(fusion, new Calls(fusion, name, origins, depth + 1));
    Expr self = function.call(List.of(), local.at());
    rewriter.substitute(local.variable(), self);
    fusion.define(function, List.of(), rewriter.rewrite(local.value()));
    return self;
  }

  private static String joined(String first, String second) {
    String word = second.replace("_", "");
    return first
        + (word.isEmpty() ? "" : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
  }

  private static List<Expr> uses(List<Variable> variables, Position at) {
    return variables.stream().<Expr>map(variable -> new Expr.Use(variable, at)).toList();
  }

  // Fusing

  /** The function that a term calls, with just enough arguments. */
  private @Nullable KnownFunction callee(Expr term) {
    Applied spine = Applied.of(term);
    KnownFunction known = fusion.known(spine);
    return known != null && known.arity == spine.arguments().size() ? known : null;
  }

  /** Whether a function does nothing but call another. */
  private boolean wraps(KnownFunction function) {
    return !function.recursive
        && function.body != null
        && callee(function.body) != null
        && Applied.size(function.body, MAX_INLINED) <= MAX_INLINED;
  }

  private boolean isProduced(Expr term) {
    return produces(term) && fusion.mayPutOff(term);
  }

  private boolean produces(Expr term) {
    KnownFunction known = callee(term);
    return term instanceof Expr.Let let
        ? !let.group().recursive() && produces(let.body())
        : known != null
            && (known.produces() || (wraps(known) && produces(Objects.requireNonNull(known.body))));
  }

  /** Whether a term is a call that consumes the variable, and could be fused with its producer. */
  private boolean consumes(Expr term, Variable variable) {
    KnownFunction known = callee(term);
    List<Expr> arguments = Applied.of(term).arguments();
    for (int i = 0; known != null && i < arguments.size(); i++) {
      if (takesApart(known, i)
          && (Applied.is(arguments.get(i), variable)
              || (produces(term) && consumes(arguments.get(i), variable)))) {
        return true;
      }
    }
    return false;
  }

  private boolean takesApart(KnownFunction function, int parameter) {
    return function.consumed() == parameter
        || (wraps(function)
            && consumes(Objects.requireNonNull(function.body), function.parameters.get(parameter)));
  }

  private boolean feedsWrapped(KnownFunction function, List<Expr> arguments) {
    return fusion.hasBudget()
        && IntStream.range(0, arguments.size())
            .anyMatch(i -> isProduced(arguments.get(i)) && takesApart(function, i));
  }

  /** A definition whose value is produced goes to where it is consumed, if that is its only use. */
  Expr let(Variable variable, Expr value, Expr body) {
    if (depth >= MAX_DEPTH
        || !isProduced(value)
        || Applied.size(body, KnownFunction.MAX_SIZE) > KnownFunction.MAX_SIZE
        || body.subterms().stream().noneMatch(part -> consumes(part, variable))) {
      return define(variable, value, body);
    }
    return Rewriter.underLets(
        value, call -> named(Applied.of(call), atoms -> sink(variable, atoms, body)));
  }

  private static Expr define(Variable variable, Expr value, Expr body) {
    return new Expr.Let(Group.of(new Definition(variable, value, value.at())), body, value.at());
  }

  /** Gives names to the arguments of a call, so that it can be repeated in several branches. */
  private Expr named(Applied call, Function<Expr, Expr> use) {
    Map<Variable, Expr> names = new LinkedHashMap<>();
    List<Expr> atoms = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      Variable name = new Variable("x");
      atoms.add(fusion.isAtom(argument) ? argument : new Expr.Use(name, argument.at()));
      if (!fusion.isAtom(argument)) {
        names.put(name, argument);
      }
    }
    Expr term = use.apply(Expr.application(call.head(), atoms));
    for (Map.Entry<Variable, Expr> name : names.entrySet()) {
      term = define(name.getKey(), name.getValue(), term);
    }
    return term;
  }

  /** A branch that does not use the call still makes it: it might fail. */
  Expr sink(Variable variable, Expr call, Expr body) {
    Predicate<Expr> uses = term -> term.uses().anyMatch(use -> use == variable);
    if (!uses.test(body)) {
      return define(new Variable(variable.name()), call, body);
    } else if (body instanceof Expr.Match match && !uses.test(match.subject())) {
      return new Expr.Match(
          match.subject(),
          match.clauses().stream()
              .map(c -> new Expr.Clause(c.pattern(), sink(variable, call, c.body())))
              .toList(),
          match.at());
    } else if (body instanceof Expr.Let let
        && let.group().members().stream().map(Definition::value).noneMatch(uses)) {
      return new Expr.Let(let.group(), sink(variable, call, let.body()), let.at());
    }
    Rewriter rewriter = new Rewriter(fusion, new Calls(fusion, owner, within, depth + 1));
    if (body.uses().filter(use -> use == variable).count() == 1
        && isAlwaysReached(body, variable)) {
      rewriter.substitute(variable, call);
      return rewriter.rewrite(body);
    }
    return define(rewriter.rename(variable, call.at()), call, rewriter.rewrite(body));
  }

  /** Whether a variable occurs outside all functions and branches. */
  private static boolean isAlwaysReached(Expr term, Variable variable) {
    if (term instanceof Expr.Match match) {
      return isAlwaysReached(match.subject(), variable);
    } else if (term instanceof Expr.Abstraction
        || term instanceof Expr.Iteration
        || (term instanceof Expr.Let let && let.group().recursive())) {
      return false;
    }
    return Applied.is(term, variable)
        || term.parts().stream().anyMatch(part -> isAlwaysReached(part, variable));
  }

  private @Nullable Expr fuse(KnownFunction consumer, List<Expr> arguments, Position at) {
    int place = consumer.consumed();
    if (place < 0) {
      return null;
    }
    Expr fed = arguments.get(place);
    KnownFunction producer = callee(fed);
    KnownFunction fused = producer == null ? null : fusion.derived(new Fused(consumer, producer));
    Function<List<Expr>, List<Expr>> instead =
        terms ->
            Stream.of(
                    arguments.subList(0, place),
                    terms,
                    arguments.subList(place + 1, arguments.size()))
                .flatMap(List::stream)
                .toList();
    if (fused != null) {
      return fused.call(instead.apply(Applied.of(fed).arguments()), at);
    } else if (!isProduced(fed)
        || !fusion.hasBudget()
        || !Collections.disjoint(within, consumer.origins)) {
      return null;
    } else if (producer == null || !producer.produces()) {
      Calls inner = new Calls(fusion, owner, within, depth + 1);
      return Rewriter.underLets(
          producer == null ? fed : inline(producer, Applied.of(fed).arguments()),
          call -> inner.call(consumer, instead.apply(List.of(call)), false, at));
    }
    Expr produced = Objects.requireNonNull(producer.body);
    long copies =
        KnownFunction.results(produced)
            .filter(r -> r instanceof Expr.Construction agent && !agent.fields().isEmpty())
            .count();
    if (!Collections.disjoint(within, producer.origins)
        || consumer.arity + producer.arity > MAX_PARAMETERS
        || copies * Applied.size(Objects.requireNonNull(consumer.body), KnownFunction.MAX_SIZE)
            > KnownFunction.MAX_SIZE) {
      return null;
    }
    return derive(consumer, place, producer).call(instead.apply(Applied.of(fed).arguments()), at);
  }

  /** The producer, with the consumer at work on each of its results. */
  private KnownFunction derive(KnownFunction consumer, int place, KnownFunction producer) {
    Set<Variable> origins = new HashSet<>(consumer.origins);
    origins.addAll(producer.origins);
    String name = joined(consumer.name.name(), producer.name.name());
    KnownFunction fused =
        fusion.declare(
            new Fused(consumer, producer),
            name,
            consumer.arity - 1 + producer.arity,
            true,
            origins,
            consumer.at);
    fusion.spend(consumer);
    fusion.spend(producer);
    Rewriter copier = new Rewriter(fusion, copying(fusion));
    List<Variable> own =
        producer.parameters.stream().map(v -> copier.rename(v, producer.at)).toList();
    List<Variable> others = consumer.parameters.stream().map(v -> new Variable(v.name())).toList();
    List<Variable> parameters = new ArrayList<>(others);
    parameters.remove(place);
    parameters.addAll(place, own);
    fused.parameters = parameters;
    Calls inside = new Calls(fusion, name, origins, depth + 1);
    fusion.define(
        fused,
        parameters,
        inside.feed(
            consumer,
            place,
            uses(others, consumer.at),
            copier.rewrite(Objects.requireNonNull(producer.body))));
    return fused;
  }

  private Expr feed(KnownFunction consumer, int place, List<Expr> arguments, Expr produced) {
    if (produced instanceof Expr.Match match) {
      return new Expr.Match(
          match.subject(),
          match.clauses().stream()
              .map(c -> new Expr.Clause(c.pattern(), feed(consumer, place, arguments, c.body())))
              .toList(),
          match.at());
    } else if (produced instanceof Expr.Let let) {
      return new Expr.Let(let.group(), feed(consumer, place, arguments, let.body()), let.at());
    } else if (produced instanceof Expr.Failure) {
      return produced;
    }
    for (Expr.Clause clause : ((Expr.Match) Objects.requireNonNull(consumer.body)).clauses()) {
      if (produced instanceof Expr.Construction agent
          && !(clause.pattern() instanceof CasePattern.Constructed other
              && !other.variant().tag().equals(agent.variant().tag()))) {
        List<Variable> variables = new ArrayList<>(consumer.parameters);
        List<Expr> values = new ArrayList<>(arguments);
        for (int i = 0; i < agent.fields().size(); i++) {
          Variable named =
              clause.pattern() instanceof CasePattern.Constructed row
                  ? ((CasePattern.Any) row.fields().get(i)).variable()
                  : null;
          variables.add(named == null ? new Variable("x") : named);
          values.add(agent.fields().get(i));
        }
        return bindAll(new Rewriter(fusion, this), variables, values, clause.body());
      }
    }
    List<Expr> all = new ArrayList<>(arguments);
    all.set(place, produced);
    return call(consumer, all, false, consumer.at);
  }
}

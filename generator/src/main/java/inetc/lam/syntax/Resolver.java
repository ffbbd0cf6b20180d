package inetc.lam.syntax;

import inetc.lam.grammar.LamParser.AbstractionContext;
import inetc.lam.grammar.LamParser.ApplicationContext;
import inetc.lam.grammar.LamParser.AtomContext;
import inetc.lam.grammar.LamParser.BareContext;
import inetc.lam.grammar.LamParser.BindingContext;
import inetc.lam.grammar.LamParser.DefinitionContext;
import inetc.lam.grammar.LamParser.LetContext;
import inetc.lam.grammar.LamParser.MlcAbstractionContext;
import inetc.lam.grammar.LamParser.NamelessAbstractionContext;
import inetc.lam.grammar.LamParser.SingleAbstractionContext;
import inetc.lam.grammar.LamParser.TermContext;
import inetc.lam.options.Notation;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.SizeLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns one file's parsed terms into {@link Lambda}s, finding what each name refers to. */
final class Resolver {
  private final Source source;
  private final Notation notation;
  private final Map<String, Binder> prelude;
  private final Misreadings doubts;
  private final Map<String, Deque<Binder>> scope = new LinkedHashMap<>();
  private final Map<String, Binder> globals;
  private final Map<String, Binder> numerals = new HashMap<>();
  private final Set<Binder> used = new HashSet<>();
  private final Set<String> mentioned = new HashSet<>();

  /** The binders that de Bruijn indices count, the innermost last. */
  private final List<Binder> nameless = new ArrayList<>();

  /** The names of the local definitions that are being read, and that hide another. */
  private final Map<String, Binder> hidden = new HashMap<>();

  Resolver(
      Source source,
      Notation notation,
      Map<String, Binder> prelude,
      Map<String, Binder> earlier,
      Misreadings doubts) {
    this.source = source;
    this.notation = notation;
    this.prelude = prelude;
    this.globals = new LinkedHashMap<>(earlier);
    this.doubts = doubts;
    earlier.values().forEach(this::bind);
  }

  Vocabulary vocabulary() {
    return new Vocabulary(prelude, Collections.unmodifiableMap(globals), Set.copyOf(mentioned));
  }

  void defineGlobally(DefinitionContext definition) {
    Binder defined = define(definition, false, 0);
    globals.remove(defined.name());
    globals.put(defined.name(), defined);
  }

  /**
   * Brings a definition into scope. It is recursive if it names itself and nothing earlier; in
   * Tromp's notation a local one always is. Its group starts at the offset {@code group}.
   */
  private Binder define(DefinitionContext definition, boolean local, int group) {
    Binder self = parameter(definition.NAME());
    Binder outer = bound(self.name());
    boolean shadows = outer != null && !(local && notation == Notation.TROMP);
    if (!shadows) {
      bind(self);
    } else if (local) {
      hidden.put(self.name(), outer);
    }
    Lambda value = term(definition.term());
    if (!shadows) {
      unbind(self);
    }
    hidden.remove(self.name());
    Binder defined =
        new Binder(
            self.name(), self.at(), used.contains(self) ? new Lambda.Fix(self, value) : value);
    bind(defined);
    doubts.defined(defined, group);
    return defined;
  }

  Lambda term(TermContext term) {
    if (term instanceof MlcAbstractionContext abstraction) {
      return abstraction(abstraction.NAME(), abstraction.term());
    } else if (term instanceof BareContext bare) {
      return binding(bare.binding());
    }
    ApplicationContext application = (ApplicationContext) term;
    List<AtomContext> atoms = application.atom();
    Lambda result = atom(atoms.get(0));
    for (AtomContext operand : atoms.subList(1, atoms.size())) {
      result = new Lambda.Application(result, atom(operand));
    }
    BindingContext last = application.binding();
    return last == null ? result : new Lambda.Application(result, binding(last));
  }

  private Lambda binding(BindingContext binding) {
    if (binding instanceof AbstractionContext abstraction) {
      doubts.abstraction(abstraction.NAME().size());
      return abstraction(abstraction.NAME(), abstraction.term());
    } else if (binding instanceof SingleAbstractionContext single) {
      if (single.DOT() == null) {
        doubts.bodyWithoutDot(single.term().getStart());
      }
      return abstraction(List.of(single.NAME()), single.term());
    } else if (binding instanceof NamelessAbstractionContext anonymous) {
      Binder parameter =
          new Binder("x" + (nameless.size() + 1), Position.of(source, anonymous.getStart()));
      nameless.add(parameter);
      Lambda body = term(anonymous.term());
      nameless.remove(nameless.size() - 1);
      return new Lambda.Abstraction(parameter, body);
    }
    LetContext let = (LetContext) binding;
    Deque<Binder> defined = new ArrayDeque<>();
    for (DefinitionContext definition : let.definition()) {
      defined.push(define(definition, true, let.getStart().getStartIndex()));
    }
    Lambda result = term(let.term());
    for (Binder variable : defined) {
      unbind(variable);
      result = new Lambda.Let(variable, result);
    }
    return result;
  }

  private Lambda abstraction(List<TerminalNode> names, TermContext body) {
    Deque<Binder> parameters = new ArrayDeque<>();
    for (TerminalNode name : names) {
      parameters.push(parameter(name));
      bind(parameters.element());
      doubts.enter(parameters.element());
    }
    Lambda result = term(body);
    for (Binder parameter : parameters) {
      unbind(parameter);
      doubts.leave(parameter, used.contains(parameter));
      result = new Lambda.Abstraction(parameter, result);
    }
    return result;
  }

  private Lambda atom(AtomContext atom) {
    return atom.NAME() == null ? term(atom.term()) : name(atom.NAME().getSymbol());
  }

  private Lambda name(Token token) {
    String name = token.getText();
    Position at = Position.of(source, token);
    if (notation == Notation.DE_BRUIJN && LambdaTokens.isNumber(name)) {
      return index(name, at);
    }
    Binder variable = bound(name);
    if (variable == null) {
      variable = prelude.get(name);
    } else if (variable == hidden.get(name)) {
      doubts.notRecursive(name, at);
    }
    if (variable == null) {
      variable = numerals.computeIfAbsent(name, n -> Numerals.parse(n, at).orElse(null));
    }
    if (variable == null) {
      return free(token, at);
    } else if (variable.definition() != null) {
      mentioned.add(name);
    }
    used.add(variable);
    return new Lambda.Use(variable);
  }

  private Lambda index(String digits, Position at) {
    int index = digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
    if (index == 0) {
      throw at.reject("de Bruijn indices count from 1: the identity is λ1");
    } else if (index > nameless.size()) {
      throw at.reject(
          "this index is larger than the number of abstractions around it, which is "
              + nameless.size()
              + (digits.length() > 1
                  ? "; put spaces between indices, or give --letters"
                  : "; give a free variable a name"));
    }
    return new Lambda.Use(nameless.get(nameless.size() - index));
  }

  private Lambda free(Token token, Position at) {
    String name = token.getText();
    if (name.length() > SizeLimits.TEXT_LENGTH) {
      throw at.reject("a free variable may have at most " + SizeLimits.TEXT_LENGTH + " characters");
    }
    doubts.free(token, scope.keySet());
    return new Lambda.Free(name);
  }

  private Binder parameter(TerminalNode name) {
    return new Binder(name.getText(), Position.of(source, name.getSymbol()));
  }

  private @Nullable Binder bound(String name) {
    Deque<Binder> binders = scope.get(name);
    return binders == null ? null : binders.peek();
  }

  private void bind(Binder variable) {
    scope.computeIfAbsent(variable.name(), unused -> new ArrayDeque<>()).push(variable);
  }

  private void unbind(Binder variable) {
    Deque<Binder> binders = Objects.requireNonNull(scope.get(variable.name()));
    binders.pop();
    if (binders.isEmpty()) {
      scope.remove(variable.name());
    }
  }
}

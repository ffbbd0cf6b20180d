package inetc.lam.syntax;

import inetc.lam.grammar.LamParser.AbstractionContext;
import inetc.lam.grammar.LamParser.ApplicationContext;
import inetc.lam.grammar.LamParser.AtomContext;
import inetc.lam.grammar.LamParser.BareContext;
import inetc.lam.grammar.LamParser.BindingContext;
import inetc.lam.grammar.LamParser.DefinitionContext;
import inetc.lam.grammar.LamParser.LetContext;
import inetc.lam.grammar.LamParser.MlcAbstractionContext;
import inetc.lam.grammar.LamParser.TermContext;
import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.SizeLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns one file's parsed terms into {@link Lambda}s, finding what each name refers to. */
final class Resolver {
  private final Source source;
  private final @Nullable Resolver prelude;
  private final Map<String, Deque<Binder>> scope = new HashMap<>();
  private final Map<String, Binder> numerals = new HashMap<>();
  private final Set<Binder> used = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  Resolver(Source source, @Nullable Resolver prelude) {
    this.source = source;
    this.prelude = prelude;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  /** Brings a definition into scope. It is recursive if it names itself and nothing earlier. */
  Binder define(DefinitionContext definition) {
    Binder self = parameter(definition.NAME());
    boolean shadows = bound(self.name()) != null;
    if (!shadows) {
      bind(self);
    }
    Lambda value = term(definition.term());
    if (!shadows) {
      unbind(self);
    }
    Binder defined =
        new Binder(
            self.name(), self.at(), used.contains(self) ? new Lambda.Fix(self, value) : value);
    bind(defined);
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
      return abstraction(abstraction.NAME(), abstraction.term());
    }
    LetContext let = (LetContext) binding;
    Deque<Binder> defined = new ArrayDeque<>();
    for (DefinitionContext definition : let.definition()) {
      defined.push(define(definition));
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
    }
    Lambda result = term(body);
    for (Binder parameter : parameters) {
      unbind(parameter);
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
    Binder variable = bound(name);
    if (variable == null && prelude != null) {
      variable = prelude.bound(name);
    }
    if (variable == null) {
      variable =
          numerals.computeIfAbsent(
              name, n -> Numerals.parse(n, at).map(value -> new Binder(n, at, value)).orElse(null));
    }
    if (variable == null) {
      return free(name, at);
    }
    used.add(variable);
    return new Lambda.Use(variable);
  }

  private Lambda free(String name, Position at) {
    if (name.length() > SizeLimits.TEXT_LENGTH) {
      throw at.reject("a free variable may have at most " + SizeLimits.TEXT_LENGTH + " characters");
    }
    if (warnings.isEmpty() && (name.startsWith("--") || name.equals("let"))) {
      warnings.add(
          Diagnostic.warning(
              at,
              "'" + name + "' is a free variable here: a file with no \\ or λ is in MLC notation"));
    }
    return new Lambda.Free(name);
  }

  private Binder parameter(TerminalNode name) {
    return new Binder(name.getText(), Position.of(source, name.getSymbol()));
  }

  private Deque<Binder> bindings(String name) {
    return scope.computeIfAbsent(name, unused -> new ArrayDeque<>());
  }

  private @Nullable Binder bound(String name) {
    return bindings(name).peek();
  }

  private void bind(Binder variable) {
    bindings(variable.name()).push(variable);
  }

  private void unbind(Binder variable) {
    bindings(variable.name()).pop();
  }
}

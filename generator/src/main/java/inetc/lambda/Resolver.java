package inetc.lambda;

import inetc.grammar.LamParser.AbstractionContext;
import inetc.grammar.LamParser.ApplicationContext;
import inetc.grammar.LamParser.AtomContext;
import inetc.grammar.LamParser.BareContext;
import inetc.grammar.LamParser.BindingContext;
import inetc.grammar.LamParser.DefinitionContext;
import inetc.grammar.LamParser.LetContext;
import inetc.grammar.LamParser.MlcAbstractionContext;
import inetc.grammar.LamParser.TermContext;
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
  private final Map<String, Deque<Variable>> scope = new HashMap<>();
  private final Map<String, Variable> numerals = new HashMap<>();
  private final Set<Variable> used = new HashSet<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  Resolver(Source source, @Nullable Resolver prelude) {
    this.source = source;
    this.prelude = prelude;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  /** Brings a definition into scope. It is recursive if it names itself and nothing earlier. */
  Variable define(DefinitionContext definition) {
    Variable self = parameter(definition.NAME());
    boolean shadows = bound(self.name()) != null;
    if (!shadows) {
      bind(self);
    }
    Lambda value = term(definition.term());
    if (!shadows) {
      unbind(self);
    }
    Variable defined =
        new Variable(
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
    Deque<Variable> defined = new ArrayDeque<>();
    for (DefinitionContext definition : let.definition()) {
      defined.push(define(definition));
    }
    Lambda result = term(let.term());
    for (Variable variable : defined) {
      unbind(variable);
      result = new Lambda.Let(variable, result);
    }
    return result;
  }

  private Lambda abstraction(List<TerminalNode> names, TermContext body) {
    Deque<Variable> parameters = new ArrayDeque<>();
    for (TerminalNode name : names) {
      parameters.push(parameter(name));
      bind(parameters.element());
    }
    Lambda result = term(body);
    for (Variable parameter : parameters) {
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
    Variable variable = bound(name);
    if (variable == null && prelude != null) {
      variable = prelude.bound(name);
    }
    if (variable == null) {
      variable =
          numerals.computeIfAbsent(
              name,
              n -> Numerals.parse(n, at).map(value -> new Variable(n, at, value)).orElse(null));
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

  private Variable parameter(TerminalNode name) {
    return new Variable(name.getText(), Position.of(source, name.getSymbol()));
  }

  private Deque<Variable> bindings(String name) {
    return scope.computeIfAbsent(name, unused -> new ArrayDeque<>());
  }

  private @Nullable Variable bound(String name) {
    return bindings(name).peek();
  }

  private void bind(Variable variable) {
    bindings(variable.name()).push(variable);
  }

  private void unbind(Variable variable) {
    bindings(variable.name()).pop();
  }
}

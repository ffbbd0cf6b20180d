package inetc.functional.syntax;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Tag;
import inetc.functional.core.Variant;
import inetc.functional.grammar.FunParser.PatternAtomContext;
import inetc.functional.grammar.FunParser.PatternContext;
import inetc.functional.grammar.FunParser.PatternsContext;
import inetc.functional.grammar.FunParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Reads the patterns of {@code .fun}, and binds their variables, which must not be {@code taken}.
 */
record FunPatterns(Source source, Declarations declarations, Bindings scope, Set<String> taken) {
  /** The name, if a parameter is just a variable or {@code _}, perhaps with a type. */
  static @Nullable String variable(PatternAtomContext parameter) {
    if (parameter.NAME() != null) {
      return parameter.getText();
    }
    List<PatternContext> inner = group(parameter);
    return inner.size() == 1
            && inner.get(0).getChildCount() == 1
            && inner.get(0).patternAtom(0).NAME() != null
        ? inner.get(0).getText()
        : null;
  }

  /** What is in a pattern's parentheses. */
  private static List<PatternContext> group(PatternAtomContext atom) {
    return atom.CONSTANT() == null && atom.list == null ? items(atom.patterns()) : List.of();
  }

  private static List<PatternContext> items(@Nullable PatternsContext patterns) {
    return patterns == null ? List.of() : patterns.pattern();
  }

  CasePattern pattern(PatternContext pattern) {
    List<PatternAtomContext> atoms = pattern.patternAtom();
    CasePattern head =
        atoms.size() == 1
            ? atom(atoms.get(0))
            : applied(atoms.get(0), atoms.subList(1, atoms.size()));
    return pattern.pattern() == null
        ? head
        : new CasePattern.Constructed(
            declarations.builtIns.cons(), List.of(head, pattern(pattern.pattern())), head.at());
  }

  private CasePattern applied(PatternAtomContext head, List<PatternAtomContext> operands) {
    if (head.CONSTANT() == null || head.patterns() != null) {
      throw at(head).reject("in a pattern only a constructor takes arguments; it is capitalised");
    }
    Variant variant = declarations.constructor(head.getText(), at(head));
    List<PatternContext> spread = operands.size() == 1 ? group(operands.get(0)) : List.of();
    return constructed(
        variant,
        spread.size() > 1 ? all(spread) : operands.stream().map(this::atom).toList(),
        spread.size() > 1,
        at(head));
  }

  /** What is written {@code inParentheses} after a constructor of one field may be a tuple. */
  private CasePattern constructed(
      Variant variant, List<CasePattern> fields, boolean inParentheses, Position at) {
    Tag tag = variant.tag();
    if (inParentheses && tag.arity() == 1) {
      return new CasePattern.Constructed(variant, List.of(tuple(fields, at)), at);
    }
    Counts.expect(tag.name(), tag.arity(), "field", fields.size(), at);
    return new CasePattern.Constructed(variant, fields, at);
  }

  private CasePattern atom(PatternAtomContext atom) {
    TypeContext type = atom.type();
    if (type != null) {
      throw at(type).reject("only a whole parameter may have a type");
    }
    return parameter(atom);
  }

  /** Leaves the parameter's type to the caller. */
  CasePattern parameter(PatternAtomContext atom) {
    Position at = at(atom);
    if (atom.NAME() != null) {
      return scope.pattern(atom.getText(), taken, at);
    } else if (atom.FLOAT() != null) {
      throw at.reject("a float is no pattern; compare it in a guard: x | x == " + atom.getText());
    } else if (atom.value != null) {
      return new CasePattern.Literal(Literals.read(atom.getText(), at), at);
    } else if (atom.CONSTANT() != null) {
      Variant variant = declarations.constructor(atom.CONSTANT().getText(), at);
      return constructed(variant, all(items(atom.patterns())), atom.patterns() != null, at);
    }
    List<CasePattern> items = all(items(atom.patterns()));
    return atom.list == null
        ? tuple(items, at)
        : CasePattern.list(items, declarations.builtIns, at);
  }

  /** One part is itself. */
  CasePattern tuple(List<CasePattern> parts, Position at) {
    return parts.size() == 1
        ? parts.get(0)
        : new CasePattern.Constructed(
            declarations.builtIns.tuple(Counts.ofTuple(parts.size(), at)), parts, at);
  }

  private List<CasePattern> all(List<PatternContext> patterns) {
    return patterns.stream().map(this::pattern).toList();
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}

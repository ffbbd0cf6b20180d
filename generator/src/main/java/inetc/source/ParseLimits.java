package inetc.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Stops a parser at the first term that is too deep or too long for the stages after it. */
public final class ParseLimits implements ParseTreeListener {
  /** Levels of nesting, and also items in a list, operands of a function and terms of a sum. */
  public static final int NESTING = 250_000;

  /** The grammars' rules for sequences that later become nested. */
  private static final Set<String> SEQUENCES =
      Set.of("term", "terms", "binding", "rhoOperation", "rhoAtom");

  /** The parts of a phrase that is being parsed, and the operators that it continues. */
  private static final class Phrase {
    int items;
    int operators;
  }

  private final Source source;
  private final Parser parser;
  private final int[] depthByRule;
  private final Deque<Phrase> open = new ArrayDeque<>();
  private Phrase lastClosed = new Phrase();

  ParseLimits(Source source, Parser parser) {
    this.source = source;
    this.parser = parser;
    this.depthByRule = new int[parser.getRuleNames().length];
  }

  @Override
  public void enterEveryRule(ParserRuleContext phrase) {
    Phrase outer = open.peek();
    Phrase entered = new Phrase();
    open.push(entered);
    // A phrase that starts with a child has taken the last one as its left operand.
    entered.operators = phrase.getChildCount() == 0 ? 0 : lastClosed.operators + 1;
    if (++depthByRule[phrase.getRuleIndex()] + entered.operators > NESTING) {
      throw reject("this is nested too deeply: the limit is %,d levels");
    } else if (outer != null && ++outer.items > NESTING && isSequence(phrase.getParent())) {
      throw reject("this list or application is too long: the limit is %,d items");
    }
  }

  private boolean isSequence(ParserRuleContext phrase) {
    return SEQUENCES.contains(parser.getRuleNames()[phrase.getRuleIndex()]);
  }

  private RejectedException reject(String format) {
    return Position.of(source, parser.getCurrentToken())
        .reject(String.format(Locale.ROOT, format, NESTING));
  }

  @Override
  public void exitEveryRule(ParserRuleContext phrase) {
    depthByRule[phrase.getRuleIndex()]--;
    // While an error unwinds the parser, a phrase may be left twice.
    lastClosed = open.isEmpty() ? lastClosed : open.pop();
  }

  @Override
  public void visitTerminal(TerminalNode token) {}

  @Override
  public void visitErrorNode(ErrorNode token) {}
}

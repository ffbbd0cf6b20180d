package inetc.lambda.reduction;

import inetc.lam.options.Display;
import inetc.lam.options.Notation;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.Nameless;
import inetc.runtime.ReductionException;
import inetc.runtime.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Writes results as {@code mlc --print} does. */
public final class ResultText {
  private ResultText() {}

  /** The program gives the names, and the notation that they are written in. */
  public static String of(Term result, Display display, LambdaProgram program, boolean eta) {
    return switch (display) {
      case MLC -> result.toString();
      case TEXTBOOK -> result.toTextbook();
      case DE_BRUIJN -> nameless(result).write(display);
      case BLC -> closed(nameless(result)).bits();
      case NAMES ->
          nameless(result)
              .abbreviated(program.names().byCode(eta))
              .write(program.notation() == Notation.MLC ? Display.MLC : Display.TEXTBOOK);
    };
  }

  private static Nameless closed(Nameless term) {
    if (term.freeName().isPresent()) {
      throw new ReductionException("the result has a free variable, which BLC cannot write");
    }
    return term;
  }

  /** No two binders around a variable of a result have one name, and none has a free name. */
  private static Nameless nameless(Term result) {
    record Part(Term term, int depth) {}
    Nameless nameless = new Nameless();
    Map<String, Integer> levels = new HashMap<>();
    Deque<Part> pending = new ArrayDeque<>();
    pending.push(new Part(result, 0));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      if (part.term() instanceof Term.Abstraction abstraction) {
        nameless.addAbstraction();
        levels.put(abstraction.parameter(), part.depth());
        pending.push(new Part(abstraction.body(), part.depth() + 1));
      } else if (part.term() instanceof Term.Application call) {
        nameless.addApplication();
        pending.push(new Part(call.argument(), part.depth()));
        pending.push(new Part(call.function(), part.depth()));
      } else {
        String name = ((Term.Variable) part.term()).name();
        Integer level = levels.get(name);
        if (level == null) {
          nameless.addName(name);
        } else {
          nameless.addIndex(part.depth() - level);
        }
      }
    }
    return nameless;
  }
}

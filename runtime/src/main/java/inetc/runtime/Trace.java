package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.IdentityHashMap;

/** Prints a line for each interaction: its number, its rule, and the pair as two terms. */
final class Trace extends Observer {
  private static final int MAX_AGENTS = 12;

  private final PrintStream err;
  private final IdentityHashMap<Port, Integer> wires = new IdentityHashMap<>();
  private String next = "";
  private long steps;
  private int budget;

  Trace(PrintStream err) {
    this.err = err;
  }

  @Override
  protected void see(State state) {
    if (state.rule() >= 0) {
      err.print(
          ++steps
              + ". "
              + requireNonNull(evaluation).signature.ruleName(state.rule())
              + ": "
              + next
              + "\n");
      err.flush();
    }
    if (!state.pairs().isEmpty()) {
      wires.clear();
      budget = MAX_AGENTS;
      String left = term(state.pairs().get(0));
      budget = MAX_AGENTS;
      next = left + " ~ " + term(state.pairs().get(1));
    }
  }

  private String term(Port end) {
    Port port = end.resolve();
    if (port.tag == Wire.TAG) {
      wires.putIfAbsent(port, wires.size() + 1);
      return "w" + wires.get(port);
    } else if (--budget < 0) {
      return "…";
    }
    StringBuilder text = new StringBuilder(labelOf(port));
    String separator = "(";
    for (Port inner : port.ports()) {
      text.append(separator).append(term(inner));
      separator = ", ";
    }
    return text.append(separator.equals("(") ? "" : ")").toString();
  }
}

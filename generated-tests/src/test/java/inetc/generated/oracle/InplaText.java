package inetc.generated.oracle;

import static java.util.stream.Collectors.joining;

import inetc.generated.oracle.RandomSystem.Instance;
import inetc.generated.oracle.RandomSystem.Symbol;
import inetc.generated.oracle.RandomSystem.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a {@link RandomSystem} for Inpla. An agent's integer is on its first port. */
public final class InplaText {
  private InplaText() {}

  public static String rules(RandomSystem system) {
    StringBuilder text = new StringBuilder();
    for (Symbol a : system.symbols()) {
      for (Symbol b : system.symbols()) {
        if (system.rule(a, b) != null) {
          text.append(rule(a, b, system.rule(a, b)));
        }
      }
    }
    return text.toString();
  }

  private static String rule(Symbol a, Symbol b, RandomSystem.Rule rule) {
    int outer = a.arity() + b.arity();
    String head = term(a, "int i", 0) + " >< " + term(b, "int j", a.arity());
    if (!(rule instanceof RandomSystem.Rewrite rewrite)) {
      return head + " => " + connections(RandomSystem.commute(a, b), outer, "j") + ";\n";
    }
    String sum = "(" + (a.valued() ? "i" : "0") + " + " + (b.valued() ? "j" : "0") + ")";
    String even = connections(rewrite.even(), outer, "v") + " where v = " + sum + " % 5";
    String odd = "let v = " + sum + " % 5 in " + connections(rewrite.odd(), outer, "v") + " end";
    return outer % 2 == 0
        ? "%s | %s %% 2 == 0 => %s | _ => %s;\n".formatted(head, sum, even, odd)
        : "%s => if %s %% 2 then %s else %s;\n".formatted(head, sum, odd, even);
  }

  /** The outer wires are {@code p0}, {@code p1} and so on. */
  public static String connections(Wiring wiring, int outer, String value) {
    List<String> connections = new ArrayList<>();
    int end = outer;
    for (Instance agent : wiring.agents()) {
      String integer = agent.offset() == 0 ? value : value + " + " + agent.offset();
      connections.add("p" + end + " ~ " + term(agent.symbol(), integer, end + 1));
      end += 1 + agent.symbol().arity();
    }
    for (int i = 0; i < end; i++) {
      if (i < wiring.partners().get(i)) {
        connections.add("p" + i + " ~ p" + wiring.partners().get(i));
      }
    }
    return String.join(", ", connections);
  }

  private static String term(Symbol symbol, String integer, int firstWire) {
    Stream<String> wires =
        IntStream.range(firstWire, firstWire + symbol.arity()).mapToObj(i -> "p" + i);
    String ports =
        Stream.concat(Stream.of(integer).filter(i -> symbol.valued()), wires)
            .collect(joining(", "));
    return symbol.name() + (ports.isEmpty() ? "" : "(" + ports + ")");
  }

  /** A result of {@link DirectNet} as Inpla prints it, but for the names of wires. */
  public static String result(String text) {
    return text.replaceAll("\\{(\\d+)}\\(", "($1,")
        .replaceAll("\\{(\\d+)}", "($1)")
        .replace(" ", "");
  }
}

package inetc.benchmarks;

import static inetc.benchmarks.Repeats.each;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A program that is large in one way, at any size, and what it prints.
 *
 * @param extension says which language it is in
 */
public record LargeProgram(
    String title,
    String extension,
    int fullSize,
    IntFunction<String> text,
    IntFunction<String> result) {

  /** Inpla prints only the start of a list. */
  private static final String SUM =
      """
      Sum(r, int sum) >< [] => r ~ sum;
      Sum(r, int sum) >< (int x):xs => Sum(r, sum + x) ~ xs;
      """;

  public static List<LargeProgram> all() {
    return List.of(
        new LargeProgram(
            "nested applications",
            "lam",
            20_000,
            n -> nested("I (f (", "x", "))", n / 2),
            n -> applied("f", "x", n / 2)),
        new LargeProgram(
            "nested abstractions",
            "lam",
            20_000,
            n -> each(n, "", i -> "x" + i + ": ") + "x" + (n - 1),
            n -> each(n, ", ", i -> "v" + (i + 1)) + ": v" + n),
        new LargeProgram(
            "nested abstractions, all used",
            "lam",
            20_000,
            n -> each(n, ", ", i -> "x" + i) + ": " + each(n, " ", i -> "x" + i),
            n -> each(n, ", ", i -> "v" + (i + 1)) + ": " + each(n, " ", i -> "v" + (i + 1))),
        new LargeProgram(
            "nested conditionals",
            "fun",
            20_000,
            n -> "(fn x. " + each(n, "", i -> "if x == " + i + " then -" + i + " else ") + "x) 7",
            n -> "-7"),
        new LargeProgram(
            "nested conditionals that each call a function",
            "fun",
            20_000,
            n ->
                "(fn p. %s0) (fn x. x == %s)"
                    .formatted(each(n, "", i -> "if p " + i + " then " + i + " else "), n - 1),
            n -> String.valueOf(n - 1)),
        new LargeProgram(
            "nested constants",
            "rho",
            20_000,
            n -> applied("S", "Z", n),
            n -> applied("S", "Z", n)),
        new LargeProgram(
            "definitions",
            "lam",
            2000,
            n -> chain("x: x", n, "x: g (OLD x)") + " y",
            n -> applied("g", "y", n)),
        new LargeProgram(
            "definitions",
            "fun",
            2000,
            n -> chain("fn x. x", n, "fn x. 1 + OLD x") + " 0",
            String::valueOf),
        new LargeProgram(
            "definitions of values", "bnl", 2000, n -> chain("0", n, "suc(OLD)"), String::valueOf),
        new LargeProgram(
            "agents, with four times the rules",
            "inet",
            5000,
            n -> ring(n / 2),
            n -> each(n / 2, "", i -> "C" + (i + 1) % (n / 2) + "(") + "Z" + ")".repeat(n / 2)),
        new LargeProgram(
            "free variables",
            "lam",
            300,
            n ->
                "(%s: g (y: y %s)) %s"
                    .formatted(
                        each(n, ", ", i -> "x" + i),
                        each(n, " ", i -> "x" + i),
                        each(n, " ", i -> "a" + i)),
            n -> "g (v1: v1 " + each(n, " ", i -> "a" + i) + ")"),
        new LargeProgram(
            "free variables",
            "fun",
            300,
            n ->
                each(n, "", i -> "let x" + i + " = " + i + " in ")
                    + "(fn f. f (f 0)) (fn y. y + "
                    + each(n, " + ", i -> "x" + i)
                    + ")",
            n -> String.valueOf(n * (n - 1))),
        new LargeProgram("list elements", "bnl", 100_000, LargeProgram::list, LargeProgram::list),
        new LargeProgram(
            "list elements",
            "in",
            100_000,
            n -> SUM + "Sum(r, 0) ~ " + list(n) + "; r;",
            n -> String.valueOf(IntStream.range(0, n).map(i -> i % 10).sum())),
        new LargeProgram(
            "applications in the normal form",
            "lam",
            1_000_000,
            n -> n + " f x",
            n -> applied("f", "x", n)));
  }

  private static String nested(String open, String innermost, String close, int depth) {
    return open.repeat(depth) + innermost + close.repeat(depth);
  }

  private static String applied(String function, String argument, int times) {
    return nested(function + " (", function + " " + argument, ")", times - 1);
  }

  private static String list(int length) {
    return "[" + each(length, ", ", i -> String.valueOf(i % 10)) + "]";
  }

  /** Definitions that each use the one before, as {@code OLD}, and then the name of the last. */
  private static String chain(String first, int length, String next) {
    return "d0 = %s;\n%sd%s".formatted(first, Repeats.chain(length, "NEW = " + next + ";"), length);
  }

  /** Each function turns seven constructors into their successors, and calls the next function. */
  private static String ring(int size) {
    StringBuilder text = new StringBuilder("inet 1;\nagent Z;\n");
    for (int i = 0; i < size; i++) {
      text.append("agent F%1$s(r); agent C%1$s(x); rule F%1$s(r) >< Z => r ~ Z;\n".formatted(i));
      for (int k = i; k < i + 7; k++) {
        text.append(
            "rule F%s(r) >< C%s(x) => r ~ C%s(w), F%s(w) ~ x;\n"
                .formatted(i, k % size, (k + 1) % size, (i + 1) % size));
      }
    }
    String argument = each(size, "", i -> "C" + i + "(") + "Z" + ")".repeat(size);
    return text + "run r where F0(r) ~ " + argument + ";\nend\n";
  }

  @Override
  public String toString() {
    return title + " (." + extension + ")";
  }
}

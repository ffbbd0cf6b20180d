package inetc.compiler.emit;

import inetc.compiler.plan.Order;
import inetc.frontend.UsageException;
import inetc.runtime.Agenda;
import inetc.source.Source;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;

/**
 * Adds the {@link Agenda} of a fair or weak program to its file. Few programs have one, so these
 * classes are resources, and not in the runtime's jar.
 */
public final class AgendaCode {
  private static final java.util.regex.Pattern IMPORT =
      java.util.regex.Pattern.compile("(?m)^import ([\\w.]+\\.(\\w+));\n");

  private static final String DEMAND = "Demand";

  private AgendaCode() {}

  private static String resource(Order order) {
    return order == Order.FAIR ? "FairAgenda" : "WeakAgenda";
  }

  /** The name of the class in the file of {@code main}. */
  static String className(Order order, String main) {
    return main + "_" + resource(order);
  }

  /** The generated file of the class {@code main}, with the classes that the order needs. */
  public static String addedTo(String java, Order order, String main) {
    if (order == Order.EAGER) {
      return java;
    } else if (main.equals(Agenda.class.getSimpleName())) {
      throw new UsageException("with --fair or --weak, the class cannot be called '" + main + "'");
    }
    List<MatchResult> own = IMPORT.matcher(java).results().toList();
    Set<String> imports = new TreeSet<>(own.stream().map(MatchResult::group).toList());
    String classes =
        (text(resource(order), imports) + text(DEMAND, imports))
            .replaceAll(
                "\\b(" + resource(order) + "|" + DEMAND + ")\\b",
                Matcher.quoteReplacement(main) + "_$1");
    return java.substring(0, own.get(0).start())
        + String.join("", imports)
        + java.substring(own.get(own.size() - 1).end())
        + JavaFileText.ascii(classes);
  }

  /** The JDK's classes are written in full, since the user's may have their names. */
  private static String text(String name, Set<String> imports) {
    String source = Source.resource(AgendaCode.class, name + ".java.txt").text();
    String body = IMPORT.matcher(source).replaceAll("");
    for (Matcher line = IMPORT.matcher(source); line.find(); ) {
      if (line.group(1).startsWith("java.")) {
        body = body.replaceAll("(?<![\\w.])" + line.group(2) + "\\b", line.group(1));
      } else {
        imports.add(line.group());
      }
    }
    return "\n" + body.stripLeading();
  }
}

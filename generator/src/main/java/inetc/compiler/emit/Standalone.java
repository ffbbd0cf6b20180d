package inetc.compiler.emit;

import inetc.frontend.UsageException;
import inetc.runtime.Program;
import inetc.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Appends the runtime's classes that it can reach to a generated file, which then needs nothing but
 * the JDK.
 */
public final class Standalone {
  private static final String PACKAGE = Program.class.getPackageName();
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (static )?([\\w.]+);\n");

  private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*");
  private static final Pattern NO_CODE =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'\\\\?.'|\"(?:[^\"\\\\\n]++|\\\\.)*+\"");

  private Standalone() {}

  /** Those of the names that are classes of the runtime, and the ones that they lead to. */
  private static Set<String> reachedFrom(Stream<String> names) {
    Set<String> reached = new TreeSet<>();
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(names.toList());
    while (!pending.isEmpty()) {
      String name = pending.pop();
      // The build puts the runtime's sources among this package's resources.
      if (seen.add(name) && Standalone.class.getResource("runtime/" + name + ".java") != null) {
        reached.add(name);
        typeNames(source(name)).forEach(pending::push);
      }
    }
    return reached;
  }

  private static Stream<String> typeNames(String java) {
    return TYPE_NAME
        .matcher(NO_CODE.matcher(java).replaceAll(""))
        .results()
        .map(MatchResult::group);
  }

  private static String source(String name) {
    return Source.resource(Standalone.class, "runtime/" + name + ".java").text();
  }

  /**
   * One file has one list of imports, and one public class.
   *
   * @throws UsageException if that class would clash with the runtime's, or hide one that it uses
   */
  public static String of(String generated, String className) {
    Set<String> imports = new TreeSet<>();
    Matcher first = IMPORT.matcher(generated);
    int start = first.find() ? first.start() : 0;
    StringBuilder body = new StringBuilder(withoutImports(generated.substring(start), imports));
    body.append("\n// The inetc runtime.\n");
    Stream<String> imported =
        IMPORT
            .matcher(generated)
            .results()
            .map(line -> line.group(2))
            .filter(name -> name.startsWith(PACKAGE + "."))
            .flatMap(Standalone::typeNames);
    for (String name : reachedFrom(imported)) {
      if (typeNames(source(name)).anyMatch(className::equals)) {
        throw new UsageException(
            "--standalone needs a Java class whose name the runtime does not use");
      }
      body.append(
          withoutImports(source(name), imports)
              .replaceFirst("package .*\n\n+", "\n")
              .replaceFirst("(?m)^public ", ""));
    }
    return JavaFileText.ascii(generated.substring(0, start) + String.join("", imports) + body);
  }

  private static String withoutImports(String java, Set<String> imports) {
    String body = java;
    for (Matcher line = IMPORT.matcher(java); line.find(); ) {
      String name = line.group(2);
      if (!name.startsWith(PACKAGE + ".")) {
        imports.add(line.group());
      } else if (name.indexOf('.', PACKAGE.length() + 1) > 0) {
        // Nothing can be imported from the unnamed package.
        String nested = name.substring(PACKAGE.length() + 1);
        body =
            body.replaceAll(
                "(?<![.\\w]|\\.@Nullable )" + nested.substring(nested.indexOf('.') + 1) + "\\b",
                nested);
      }
    }
    return IMPORT.matcher(body).replaceAll("");
  }
}

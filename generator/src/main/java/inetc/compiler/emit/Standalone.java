package inetc.compiler.emit;

import inetc.runtime.Program;
import inetc.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
  private static final Pattern OUTERMOST =
      Pattern.compile("(?<![\\w$]|[\\w)]\\.|\\.@Nullable )[A-Z]\\w*");
  private static final Pattern QUALIFIED =
      Pattern.compile("(import )?\\b" + Pattern.quote(PACKAGE) + "\\.([A-Z]\\w*)");
  private static final Pattern NO_CODE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|/\\*.*?\\*/|//[^\n]*|'\\\\?.'|\"(?:[^\"\\\\\n]++|\\\\.)*+\"");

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
    return TYPE_NAME.matcher(code(java)).results().map(MatchResult::group);
  }

  private static String source(String name) {
    return Source.resource(Standalone.class, "runtime/" + name + ".java").text();
  }

  /**
   * One file has one list of imports, and one public class. A class of the runtime whose name the
   * generated code has taken gets another, and so one of the JDK is written in full.
   */
  public static String of(String generated, String className) {
    Set<String> imports = new TreeSet<>();
    Matcher first = IMPORT.matcher(generated);
    int start = first.find() ? first.start() : 0;
    Set<String> used = new TreeSet<>();
    Set<String> hidden = new TreeSet<>();
    for (Matcher name = QUALIFIED.matcher(code(generated)); name.find(); ) {
      used.add(name.group(2));
      if (name.group(1) == null) {
        hidden.add(name.group(2));
      }
    }
    Set<String> reached = reachedFrom(used.stream());
    if (reached.contains(className)) {
      hidden.add(className);
    }
    // No generated name ends in an underscore, but for the class's own.
    UnaryOperator<String> renamed = name -> name + (className.equals(name + "_") ? "__" : "_");
    String simple = withoutImports(generated.substring(start), imports);
    StringBuilder body =
        new StringBuilder(inCode(simple, QUALIFIED, name -> renamed.apply(name.group(2))));
    body.append("\n// The inetc runtime.\n");
    for (String name : reached) {
      String source = source(name);
      String full = jdkName(source, className);
      // An annotation of a type cannot stand before a package.
      source = full.equals(className) ? source : source.replaceAll("@Nullable\\s*", "");
      Set<String> own = new TreeSet<>();
      String text = withoutImports(source, own).replaceFirst("package .*\n\n+", "\n");
      own.stream().filter(line -> !line.endsWith("." + className + ";\n")).forEach(imports::add);
      body.append(
          inCode(
                  text,
                  OUTERMOST,
                  type ->
                      hidden.contains(type.group())
                          ? renamed.apply(type.group())
                          : type.group().equals(className) ? full : type.group())
              .replaceFirst("(?m)^public ", ""));
    }

    return JavaFileText.ascii(generated.substring(0, start) + String.join("", imports) + body);
  }

  /** What a name means in a source of the runtime, in full if it is a class of the JDK. */
  private static String jdkName(String source, String name) {
    return IMPORT
        .matcher(source)
        .results()
        .map(line -> line.group(2))
        .filter(imported -> imported.startsWith("java.") && imported.endsWith("." + name))
        .findFirst()
        .orElse(
            Class.forName(Object.class.getModule(), "java.lang." + name) == null
                ? name
                : "java.lang." + name);
  }

  /** Without its comments and literals. */
  static String code(String java) {
    return NO_CODE.matcher(java).replaceAll("");
  }

  /** Replaces what is neither in a comment nor in a literal. */
  private static String inCode(String java, Pattern sought, Function<MatchResult, String> change) {
    StringBuilder changed = new StringBuilder();
    Matcher skipped = NO_CODE.matcher(java);
    for (int from = 0; from < java.length(); ) {
      boolean more = skipped.find();
      changed.append(
          sought
              .matcher(java.substring(from, more ? skipped.start() : java.length()))
              .replaceAll(found -> Matcher.quoteReplacement(change.apply(found))));
      changed.append(more ? skipped.group() : "");
      from = more ? skipped.end() : java.length();
    }
    return changed.toString();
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

package inetc.emit;

import inetc.runtime.Program;
import inetc.source.Source;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Appends the runtime's source to a generated file, which then needs nothing but the JDK. */
public final class Standalone {
  private static final String PACKAGE = Program.class.getPackageName();
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (static )?([\\w.]+);\n");

  /** All of the runtime. The build puts their sources among this package's resources. */
  static final List<String> CLASSES =
      List.of(
          """
          Action Agent AmbAgent ArgumentText Arguments Arithmetic Atomics Command CommandOptions DataType
          Evaluation Evaluator Exports FreePorts LimitException Limits Machine MainTerm Meter Nullable
          Observer OpenNet Piece Port Printer Program Progress Race Records ReductionException ResultReader Results Rounds
          ScriptState Signature StepTable SymbolNames
          Tally Team Term Trace Tree Unfolding Wire WorkStack\
          """
              .split("\\s+", -1));

  private Standalone() {}

  /** Whether a class of this name would clash with the runtime's, or hide one that it uses. */
  public static boolean clashesWith(String className) {
    Pattern word = Pattern.compile("\\b" + Pattern.quote(className) + "\\b");
    return Character.isUpperCase(className.charAt(0))
        && CLASSES.stream().anyMatch(name -> word.matcher(withoutComments(source(name))).find());
  }

  private static String withoutComments(String java) {
    return java.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*|\"[^\"\n]*\"", "");
  }

  private static String source(String name) {
    return Source.resource(Standalone.class, "runtime/" + name + ".java").text();
  }

  /** One file has one list of imports, and one public class. */
  public static String of(String generated) {
    Set<String> imports = new TreeSet<>();
    Matcher first = IMPORT.matcher(generated);
    int start = first.find() ? first.start() : 0;
    StringBuilder body = new StringBuilder(withoutImports(generated.substring(start), imports));
    body.append("\n// The inetc runtime.\n");
    for (String name : CLASSES) {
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

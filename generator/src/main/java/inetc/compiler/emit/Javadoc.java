package inetc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import inetc.notation.inet.InetWriter;
import inetc.system.Declaration;
import inetc.system.Omission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Quotes a declaration in a comment, in such a way that no name in it can end the comment. */
final class Javadoc {
  private static final int MAX_LENGTH = 800;

  private Javadoc() {}

  static CodeBlock quoting(Declaration declaration) {
    String whole = InetWriter.write(declaration).replaceFirst("^rule ", "");
    String text = whole.length() > MAX_LENGTH ? whole.substring(0, MAX_LENGTH) + " ..." : whole;
    boolean lines = text.contains("\n");
    if (isPlain(text)) {
      return CodeBlock.of(lines ? "<pre>{@code\n$L\n}</pre>" : "{@code $L}", text);
    }
    return CodeBlock.of(lines ? "<pre>\n$L\n</pre>" : "<code>$L</code>", escape(text));
  }

  /** Plain text, whose paragraphs have an empty line between them. */
  static CodeBlock prose(String text) {
    List<String> paragraphs = new ArrayList<>();
    for (String paragraph : text.strip().split("\n\n+", -1)) {
      paragraphs.add(
          paragraph.contains("->") && isPlain(paragraph)
              ? "{@code " + paragraph + "}"
              : escape(paragraph));
    }
    return CodeBlock.of("$L", String.join("\n\n<p>", paragraphs));
  }

  /** Lists the definitions that have no method, by their reasons. */
  static CodeBlock listing(List<Omission> omissions) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Omission omission : omissions) {
      byReason
          .computeIfAbsent(omission.reason(), reason -> new ArrayList<>())
          .add("<code>" + escape(omission.name().text()) + "</code>");
    }
    StringBuilder text = new StringBuilder();
    byReason.forEach(
        (reason, names) ->
            text.append("<li>" + String.join(",\n    ", names) + ": " + escape(reason) + ".\n"));
    return CodeBlock.of(
        "$L",
        text.isEmpty() ? "" : "\n\n<p>These definitions have no method.\n<ul>\n" + text + "</ul>");
  }

  /** Whether the text can stand as it is in an inline code tag. */
  private static boolean isPlain(String text) {
    int open = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open < 0 || c == '\\' || c == '@' || !isPrintableAscii(c)) {
        return false;
      }
    }
    return open == 0 && !text.contains("*/");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    isPrintableAscii(c) && "\\@*&<>".indexOf(c) < 0
                        ? Character.toString(c)
                        : "&#" + c + ";"));
    return escaped.toString();
  }

  private static boolean isPrintableAscii(int c) {
    return c == '\n' || (c >= ' ' && c <= '~');
  }
}

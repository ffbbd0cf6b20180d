package inetc.source;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** A place in a source. Lines and columns start at 1, and a column counts code points. */
public record Position(Source source, int line, int column) {
  public static Position of(Source source, Token token) {
    return new Position(source, token.getLine(), token.getCharPositionInLine() + 1);
  }

  /** The exception that rejects the input for one reason, found here. */
  public RejectedException reject(String message) {
    return new RejectedException(List.of(Diagnostic.error(this, message)));
  }

  /** The number of this line, and the text from it to the end of the statement, cut short. */
  public String excerpt() {
    StringBuilder text = new StringBuilder();
    for (String next : source.text().lines().skip(line - 1L).limit(8).toList()) {
      if (next.isBlank() || text.indexOf(";") >= 0) {
        break;
      }
      text.append('\n').append(next.replaceAll("\\p{Zs}", " ").stripTrailing());
    }
    int[] start = text.codePoints().limit(500).toArray();
    return "line " + line + ":" + new String(start, 0, start.length);
  }

  @Override
  public String toString() {
    return source.name() + ":" + line + ":" + column;
  }
}

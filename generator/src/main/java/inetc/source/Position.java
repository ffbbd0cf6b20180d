package inetc.source;

import java.util.List;
import org.antlr.v4.runtime.Token;

/** A place in a source. Lines and columns start at 1, and a column counts code points. */
public record Position(Source source, int line, int column) {
  private static final int EXCERPT_LINES = 8;
  private static final int EXCERPT_LENGTH = 500;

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
    for (int i = 0; i < EXCERPT_LINES && text.indexOf(";") < 0; i++) {
      String next =
          source
              .line(line + i, Math.max(0, EXCERPT_LENGTH - text.length()))
              .replaceAll("\\p{Zs}", " ");
      if (next.isBlank()) {
        break;
      }
      text.append('\n').append(next.stripTrailing());
    }
    return "line " + line + ":" + text;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line + ":" + column;
  }
}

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

  @Override
  public String toString() {
    return source.name() + ":" + line + ":" + column;
  }
}

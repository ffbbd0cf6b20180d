package inetc.source;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The input is not a valid program. The message is the text to show, ending in a newline. */
public class RejectedException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_SHOWN = 20;

  public RejectedException(List<Diagnostic> errors) {
    super(render(errors));
  }

  /** The same rejection, as another type. */
  protected RejectedException(RejectedException cause) {
    super(cause.getMessage(), cause);
  }

  private static String render(List<Diagnostic> errors) {
    String shown = errors.stream().limit(MAX_SHOWN).map(Diagnostic::render).collect(joining());
    int hidden = errors.size() - MAX_SHOWN;
    return hidden > 0 ? shown + "and " + hidden + " more\n" : shown;
  }
}

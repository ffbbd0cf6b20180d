package inetc.notation.stack;

import java.util.List;

/**
 * A defined word, which is a named net. The net's ends are the exposed ports that the word
 * mentions, its inputs from the top of the stack down, and its outputs; the last is the root.
 */
record Word(String net, List<Exposed> mentions, int inputs, int outputs) {
  /** One mention of a port that a rule exposes. */
  record Exposed(Node node, int port) {
    @Override
    public String toString() {
      return "(" + Dictionary.spelling(node) + ")-" + node.ports().get(port);
    }
  }
}

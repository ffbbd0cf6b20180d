package inetc.view;

import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.HashMap;
import java.util.Map;

/** Writes pictures for Graphviz. A principal port is a dot, and an auxiliary one has its number. */
final class Dot {
  private final StringBuilder text = new StringBuilder("graph net {\n");
  private int clusters;

  Dot() {
    text.append(
        "  graph [fontname=Helvetica];\n  edge [dir=both, fontname=Helvetica, fontsize=9];\n");
    text.append("  node [fontname=Helvetica, shape=box, style=rounded];\n");
  }

  /** Starts a frame around what follows. */
  Dot open(String title) {
    text.append("  subgraph cluster")
        .append(++clusters)
        .append(" {\n  label=")
        .append(quoted(title))
        .append(";\n");
    return this;
  }

  Dot close() {
    text.append("  }\n");
    return this;
  }

  Dot add(Picture picture) {
    String prefix = "n" + clusters + "_";
    Map<Integer, Node> nodes = new HashMap<>();
    for (Node node : picture.nodes()) {
      nodes.put(node.id(), node);
      String style =
          node.kind() == Kind.FREE
              ? ", shape=plaintext"
              : node.kind() == Kind.PLACEHOLDER ? ", style=\"rounded,dashed\"" : "";
      text.append(
          "  %s%s [label=%s%s];\n".formatted(prefix, node.id(), quoted(node.label()), style));
    }
    if (nodes.isEmpty()) {
      text.append("  ").append(prefix).append(" [label=\"\", shape=plaintext];\n");
    }
    for (Edge edge : picture.edges()) {
      boolean active = isPrincipal(edge.first(), nodes) && isPrincipal(edge.second(), nodes);
      text.append(
          "  %s%s -- %s%s [%s, %s%s];\n"
              .formatted(
                  prefix,
                  edge.first().node(),
                  prefix,
                  edge.second().node(),
                  end("tail", edge.first(), nodes),
                  end("head", edge.second(), nodes),
                  active ? ", color=red, penwidth=2" : ""));
    }
    return this;
  }

  private static boolean isPrincipal(End end, Map<Integer, Node> nodes) {
    Node node = nodes.get(end.node());
    return node != null && node.isPrincipal(end.port());
  }

  private static String end(String side, End end, Map<Integer, Node> nodes) {
    if (isPrincipal(end, nodes)) {
      return "arrow" + side + "=dot";
    }
    return "arrow" + side + "=none" + (end.port() == 0 ? "" : ", " + side + "label=" + end.port());
  }

  /** Graphviz reads escapes and entities in a label. */
  private static String quoted(String label) {
    return '"'
        + label
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replaceAll("\\p{Cc}", " ")
        + '"';
  }

  String finish() {
    return text + "}\n";
  }
}

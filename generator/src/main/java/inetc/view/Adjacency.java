package inetc.view;

import static java.util.Objects.requireNonNull;

import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import inetc.view.Picture.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the nodes of a picture, and what their ports are joined to. */
final class Adjacency {
  final Picture picture;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Map<End, End> far = new HashMap<>();

  Adjacency(Picture picture) {
    this.picture = picture;
    picture.nodes().forEach(node -> nodes.put(node.id(), node));
    for (Edge edge : picture.edges()) {
      far.put(edge.first(), edge.second());
      far.put(edge.second(), edge.first());
    }
  }

  Node node(End end) {
    return requireNonNull(nodes.get(end.node()));
  }

  /** The other end of the wire at a port; null if the wire leads out of sight. */
  @Nullable End far(int node, int port) {
    return far.get(new End(node, port));
  }

  boolean isPrincipal(End end) {
    return node(end).isPrincipal(end.port());
  }

  boolean isActive(Edge edge) {
    return isPrincipal(edge.first()) && isPrincipal(edge.second());
  }
}

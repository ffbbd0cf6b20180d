package inetc.view;

import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node while it is laid out. Boxes stand in rows, and their ports on a grid of cells. */
final class Box {
  /** The width of a cell, in pixels. */
  static final int CELL = 12;

  /** From a box's middle to its flat side, and to the tip with its principal port, in pixels. */
  static final int FLAT = 14;

  static final int TIP = 24;

  /** The least distance between two boxes, in cells. Two wires fit through it. */
  static final int GAP = 3;

  final Node node;

  /** Half the width, in cells. */
  final int half;

  /** Whether port 0 is on top. */
  boolean up;

  int row;
  int x;

  /** In the spanning forest: who reached this, from which port, and at which port of this. */
  @Nullable Box parent;

  int parentPort;
  int entry = -1;
  final List<Box> children = new ArrayList<>();

  Box(Node node) {
    this.node = node;
    this.half = halfWidth(node);
  }

  static int halfWidth(Node node) {
    int width = Lettering.width(node.label()) + (isFree(node) ? 2 : 10);
    int cells = (width + 2 * CELL - 1) / (2 * CELL);
    return isFree(node)
        ? cells
        : Math.max(cells, Math.max(2, node.ports() + 1 - node.principals()));
  }

  private static boolean isFree(Node node) {
    return node.kind() == Kind.FREE;
  }

  boolean isFree() {
    return isFree(node);
  }

  boolean isOnTop(int port) {
    return up == (port < node.principals());
  }

  /** The gap between rows that a port opens on. Channel n is above row n. */
  int channel(int port) {
    return isOnTop(port) ? row : row + 1;
  }

  /** In cells from the middle. The ports of each side go from left to right. */
  int offset(int port) {
    int principals = node.principals();
    return port < principals
        ? 2 * port - (principals - 1)
        : 2 * (port - principals) - (node.ports() - principals);
  }

  int column(int port) {
    return x + offset(port);
  }

  /** In pixels below the middle. */
  int drop(int port) {
    int distance = node.isPrincipal(port) ? TIP : FLAT;
    return isOnTop(port) ? -distance : distance;
  }
}

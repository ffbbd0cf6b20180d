package inetc.view;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import inetc.view.Picture.End;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Turns the nodes of a net so that it reads from its free ports downwards: a value points up at
 * what holds it, and a function points down at what it waits for. The wires by which the nodes are
 * first reached make a forest.
 */
final class Forest {
  /** A wire that leads to a new node. Those of a lower rank are followed first. */
  private record Lead(int rank, int age, Box from, int port, End to) {}

  final Adjacency net;
  final List<Box> roots = new ArrayList<>();

  /** Parents come before their children. */
  final List<Box> boxes = new ArrayList<>();

  /** A rule's free ports, which keep their order above and below it. */
  final List<Box> above = new ArrayList<>();

  final List<Box> below = new ArrayList<>();

  private final Map<Integer, Box> byId = new HashMap<>();
  private final PriorityQueue<Lead> leads =
      new PriorityQueue<>(comparingInt(Lead::rank).thenComparingInt(Lead::age));
  private int age;

  Forest(Adjacency net, List<Integer> upperPorts, List<Integer> lowerPorts) {
    this.net = net;
    upperPorts.forEach(id -> above.add(plant(id)));
    grow();
    List<Integer> seeds = new ArrayList<>();
    for (Picture.Node node : net.picture.nodes()) {
      if (node.kind() == Picture.Kind.FREE && !lowerPorts.contains(node.id())) {
        seeds.add(node.name().isEmpty() ? 0 : seeds.size(), node.id());
      }
    }
    for (Picture.Edge pair : net.picture.edges()) {
      if (net.isActive(pair)) {
        boolean first = net.node(pair.first()).ports() <= net.node(pair.second()).ports();
        seeds.add((first ? pair.first() : pair.second()).node());
      }
    }
    net.picture.nodes().stream()
        .filter(n -> n.kind() != Picture.Kind.FREE)
        .forEach(n -> seeds.add(n.id()));
    seeds.addAll(lowerPorts);
    for (int id : seeds) {
      if (!byId.containsKey(id)) {
        plant(id);
        grow();
      }
    }
    lowerPorts.forEach(id -> below.add(box(id)));
    below.forEach(port -> port.up = true);
  }

  Box box(int id) {
    return requireNonNull(byId.get(id));
  }

  private Box plant(int id) {
    Box root = new Box(net.node(new End(id, 0)));
    roots.add(root);
    add(root);
    return root;
  }

  private void grow() {
    for (Lead lead = leads.poll(); lead != null; lead = leads.poll()) {
      if (!byId.containsKey(lead.to().node())) {
        Box box = new Box(net.node(lead.to()));
        box.parent = lead.from();
        box.parentPort = lead.port();
        box.entry = lead.to().port();
        box.up =
            box.isFree()
                || (net.isPrincipal(lead.to()) && !meetsFromAbove(lead.from(), lead.port()));
        lead.from().children.add(box);
        add(box);
      }
    }
  }

  /** Whether an agent whose principal port is at this port belongs above the box. */
  private static boolean meetsFromAbove(Box box, int port) {
    return box.isOnTop(port) && box.node.isPrincipal(port);
  }

  private void add(Box box) {
    byId.put(box.node.id(), box);
    boxes.add(box);
    for (int port = 0; port <= box.node.ports(); port++) {
      End to = net.far(box.node.id(), port);
      if (to != null && !byId.containsKey(to.node())) {
        int rank = net.isPrincipal(to) ? 0 : box.isOnTop(port) ? 2 : 1;
        leads.add(new Lead(meetsFromAbove(box, port) ? 3 : rank, age++, box, port, to));
      }
    }
  }
}

// A net as a graph that frames change. An edge is [node, port, node, port]; port 0 is principal.
class Net {
  constructor(picture) {
    this.nodes = new Map();
    this.edges = new Map();
    if (picture) this.change(picture, {nodes: [], edges: []});
  }

  change(added, removed) {
    for (const node of removed.nodes) this.nodes.delete(node.id);
    for (const edge of removed.edges) this.edges.delete(edge.join());
    for (const node of added.nodes) this.nodes.set(node.id, node);
    for (const edge of added.edges) this.edges.set(edge.join(), edge);
  }

  /** For each node, the [node, port] at the far end of each of its ports. */
  neighbours() {
    const far = new Map([...this.nodes.keys()].map(id => [id, []]));
    for (const [a, p, b, q] of this.edges.values()) {
      far.get(a)[p] = [b, q];
      far.get(b)[q] = [a, p];
    }
    return far;
  }

  isActive([a, p, b, q]) {
    return isPrincipal(this.nodes.get(a), p) && isPrincipal(this.nodes.get(b), q);
  }
}

function isPrincipal(node, port) {
  return node.kind !== "FREE" && (port === 0 || (port === 1 && node.kind === "AMB"));
}

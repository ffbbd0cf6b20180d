// Places are maps from a node to {x, y, up}; up says that its principal port is on top.
const ROW = 88;
const GAP = 34;

function widthOf(node) {
  const text = [...node.label].length * 9.4;
  return node.kind === "FREE" ? text + 4 : Math.max(46, text + 22, node.ports * 20 + 12);
}

/** A spanning forest that hangs from the first free port, with each node's children left to right. */
function forest(net) {
  const far = net.neighbours();
  const seen = new Set();
  const top = {children: []};
  const ids = [...net.nodes.keys()].sort((a, b) => a - b);
  const free = ids.filter(id => net.nodes.get(id).kind === "FREE");
  const paired = [...net.edges.values()].filter(edge => net.isActive(edge)).map(edge => edge[0]);
  const grow = (parent, id, entry) => {
    const node = net.nodes.get(id);
    const branch = {id, node, entry, children: [], up: node.kind === "FREE" ? entry === 0 : isPrincipal(node, entry)};
    seen.add(id);
    parent.children.push(branch);
    return branch;
  };
  for (const root of [...free, ...paired, ...ids]) {
    if (seen.has(root)) continue;
    // A wire into an auxiliary port is followed last, so that trees hang by their principal ports.
    const soon = [grow(top, root, -1)];
    const late = [];
    for (let s = 0, l = 0; s < soon.length || l < late.length; ) {
      if (s === soon.length) {
        const [branch, port, id, entry] = late[l++];
        if (!seen.has(id)) soon.push(Object.assign(grow(branch, id, entry), {order: order(branch, port)}));
        continue;
      }
      const branch = soon[s++];
      far.get(branch.id).forEach(([id, entry], port) => {
        if (seen.has(id)) return;
        if (entry > 0 && !isPrincipal(net.nodes.get(id), entry)) late.push([branch, port, id, entry]);
        else soon.push(Object.assign(grow(branch, id, entry), {order: order(branch, port)}));
      });
    }
  }
  return d3.hierarchy(top).sort((a, b) => (a.data.order ?? 0) - (b.data.order ?? 0));
}

/** Under an agent that points down, its partner is where the wire from above came in. */
function order(branch, port) {
  return !branch.up && isPrincipal(branch.node, port) ? branch.entry + port / 10 : port;
}

function tidyTree(net) {
  const separation = (a, b) => (widthOf(a.data.node) + widthOf(b.data.node)) / 2 + GAP;
  return d3.tree().nodeSize([1, ROW]).separation(separation)(forest(net));
}

function tidy(net) {
  const places = new Map();
  for (const branch of tidyTree(net).descendants().slice(1)) {
    places.set(branch.data.id, {x: branch.x, y: branch.y, up: branch.data.up});
  }
  return places;
}

/** The lowest that each agent gets in some nets to come, so that it can leave room from the start. */
function lowestIn(nets) {
  const lowest = new Map();
  for (const net of nets) {
    forest(net).each(({data, depth}) => lowest.set(data.id, Math.max(lowest.get(data.id) ?? 0, depth * ROW)));
  }
  return lowest;
}

/**
 * Leaves each node of `before` where it is, and fits the new ones in under their parents. A node
 * moves only if the net has grown so far that its parent would be no higher.
 */
function keeping(net, before, lowest) {
  const tree = tidyTree(net).descendants().slice(1);
  const heights = new Map();
  const places = new Map();
  for (const {data: {id}, parent} of tree) {
    const least = (heights.get(parent.data.id) ?? 0) + ROW;
    if (before.get(id)?.y >= least) places.set(id, before.get(id));
    heights.set(id, places.get(id)?.y ?? Math.max(least, lowest.get(id) ?? 0));
  }
  const rows = d3.group(places.keys(), id => places.get(id).y);
  for (const branch of tree) {
    const {id, node, up} = branch.data;
    if (places.has(id)) continue;
    const parent = places.get(branch.parent.data.id);
    const wanted = {x: parent ? parent.x + branch.x - branch.parent.x : branch.x, y: heights.get(id)};
    const row = rows.get(wanted.y) ?? [];
    const room = other => (widthOf(net.nodes.get(other)) + widthOf(node)) / 2 + GAP;
    const isFree = x => row.every(other => Math.abs(places.get(other).x - x) >= room(other) - 1);
    const spots = [wanted.x, ...row.flatMap(other => [-1, 1].map(side => places.get(other).x + side * room(other)))];
    const x = d3.sort(spots, spot => Math.abs(spot - wanted.x)).find(isFree);
    places.set(id, {x, y: wanted.y, up});
    rows.set(wanted.y, [...row, id]);
  }
  return places;
}

function boundsOf(net, places) {
  const all = [...net.nodes.values()];
  if (all.length === 0) return {x: 0, y: 0, width: 40, height: 40};
  const x = d3.min(all, node => places.get(node.id).x - widthOf(node) / 2) - 24;
  const y = d3.min(all, node => places.get(node.id).y - (node.kind === "FREE" ? 16 : 56));
  const right = d3.max(all, node => places.get(node.id).x + widthOf(node) / 2) + 24;
  const bottom = d3.max(all, node => places.get(node.id).y + (node.kind === "FREE" ? 16 : 56));
  return {x, y, width: right - x, height: bottom - y};
}

// Drawing uses attributes and no style sheet, so that a saved picture looks the same.
const INK = "#1f2933";
const RED = "#d1341c";
const FONT = "Helvetica, Arial, sans-serif";
const HALF = 15;
const TIP = 11;

/** Where a port is, and whether a wire leaves it upwards (-1) or downwards (1). */
function portAt(node, place, port) {
  const side = place.up ? -1 : 1;
  if (node.kind === "FREE") return {x: place.x, y: place.y + side * 11, side};
  const principals = node.kind === "AMB" ? 2 : 1;
  if (port < principals) {
    return {x: place.x + (principals === 2 ? (port - 0.5) * 24 : 0), y: place.y + side * (HALF + TIP), side};
  }
  const count = node.ports + 1 - principals;
  const step = Math.min(34, (widthOf(node) - 8) / count);
  return {x: place.x + (port - principals - (count - 1) / 2) * step, y: place.y - side * HALF, side: -side};
}

function wirePath(net, places, [a, p, b, q]) {
  const from = portAt(net.nodes.get(a), places.get(a), p);
  const to = portAt(net.nodes.get(b), places.get(b), q);
  const drop = to.y - from.y;
  if (from.side !== to.side && drop * from.side > 0) {
    const reach = Math.max(Math.abs(drop) / 2, Math.min(26, Math.abs(to.x - from.x) / 3));
    return `M${from.x},${from.y}C${from.x},${from.y + from.side * reach} ${to.x},${to.y + to.side * reach} ${to.x},${to.y}`;
  }
  // Any other wire turns round, in a lane that clears the agent at each end that faces away.
  const clear = (id, end, other) => {
    const direction = Math.sign(other.x - places.get(id).x) || Math.sign(end.x - places.get(id).x) || 1;
    return places.get(id).x + direction * (widthOf(net.nodes.get(id)) / 2 + 13);
  };
  const turn = (end, lane) => `${end.x},${end.y + end.side * 30} ${lane},${end.y + end.side * 30}`;
  if (from.side === to.side) {
    const [id, outer, inner] = drop * from.side > 0 ? [b, to, from] : [a, from, to];
    const beside = clear(id, outer, inner);
    const lane = Math.abs(inner.x - outer.x) > Math.abs(beside - outer.x) || Math.abs(drop) < 30 ? inner.x : beside;
    const approach = (inner.y + outer.y) / 2;
    return `M${outer.x},${outer.y}C${turn(outer, lane)} ${lane},${outer.y}C${lane},${approach} ${inner.x},${approach} ${inner.x},${inner.y}`;
  }
  // A little off the middle, where other wires tend to run.
  const lane = Math.abs(to.x - from.x) > 70 ? (from.x + to.x) / 2 + 9 : Math.max(clear(a, from, {x: Infinity}), clear(b, to, {x: Infinity}));
  return `M${from.x},${from.y}C${turn(from, lane)} ${lane},${from.y}L${lane},${to.y}C${lane},${to.y + to.side * 30} ${to.x},${to.y + to.side * 30} ${to.x},${to.y}`;
}

function drawNode(group, node, up, portNames) {
  const text = (parent, size) => parent.append("text").attr("font-family", FONT).attr("font-size", size).attr("fill", INK);
  group.attr("class", node.kind === "FREE" ? "port" : "agent").attr("data-id", node.id);
  if (node.kind !== "FREE") {
    const origin = {x: 0, y: 0, up};
    const side = up ? -1 : 1;
    const half = widthOf(node) / 2;
    const tips = d3.range(node.kind === "AMB" ? 2 : 1).map(port => portAt(node, origin, port));
    const edge = side * HALF;
    const point = tips.length === 1 ? `L0,${tips[0].y}` : `L${tips[0].x},${tips[0].y}L0,${edge}L${tips[1].x},${tips[1].y}`;
    group.append("path").attr("class", "body").attr("stroke-linejoin", "round")
      .attr("d", `M${-half},${-edge}V${side * (HALF - 6)}${point}L${half},${side * (HALF - 6)}V${-edge}Z`)
      .attr("stroke-dasharray", node.kind === "PLACEHOLDER" ? "5 3" : null);
    for (const tip of tips) group.append("circle").attr("cx", tip.x).attr("cy", tip.y).attr("r", 4).attr("fill", INK);
    const ports = d3.range(tips.length, node.ports + 1);
    for (const port of ports.length > 1 ? ports : []) {
      const at = portAt(node, origin, port);
      text(group, 10).attr("x", at.x - 4).attr("y", at.y + (up ? 10 : -3)).attr("text-anchor", "end").attr("fill", "#52606d").text(port);
    }
    group.append("title").text(node.label + (portNames?.length ? `(${portNames.join(", ")})` : ""));
  }
  text(group, 16).attr("class", "label").attr("text-anchor", "middle").attr("dy", "0.35em")
    .attr("font-style", node.kind === "FREE" ? "italic" : null).text(node.label);
}

/**
 * Makes `layer` show a net. What comes and goes does so from and to `focus`, within `duration`.
 * The agents in `firing` stand out from the other active pairs.
 */
function draw(layer, net, places, {duration = 0, firing = [], focus, portNames = new Map()} = {}) {
  const moved = selection => duration ? selection.transition().duration(duration) : selection.interrupt();
  const at = place => `translate(${place.x},${place.y})`;
  const active = [...net.edges.values()].filter(edge => net.isActive(edge));
  const paired = new Set(active.flatMap(([a, , b]) => [a, b]));
  const [wires, agents] = layer.selectChildren("g").data([0, 1]).join("g").nodes().map(node => d3.select(node));
  layer.selectAll(".leaving").remove();
  const leave = exit => duration ? moved(exit.attr("class", "leaving")).attr("opacity", 0).remove() : exit.remove();

  const paths = wires.selectChildren().data(net.edges.values(), edge => edge.join()).join(
    enter => enter.append("path").attr("fill", "none").attr("opacity", 0).attr("d", edge => wirePath(net, places, edge)),
    update => update,
    leave);
  paths.attr("class", edge => net.isActive(edge) ? "wire active" : "wire")
    .attr("stroke", edge => net.isActive(edge) ? RED : "#52606d")
    .attr("stroke-width", edge => net.isActive(edge) ? 3.5 : 1.6);
  moved(paths).attr("opacity", 1).attr("d", edge => wirePath(net, places, edge));

  const shown = [...net.nodes.values()].map(node => ({node, place: places.get(node.id)}));
  const groups = agents.selectChildren().data(shown, ({node, place}) => node.id + " " + place.up).join(
    enter => enter.append("g").attr("opacity", 0).attr("transform", ({place}) => at(focus ?? place))
      .each(function ({node, place}) { drawNode(d3.select(this), node, place.up, portNames.get(node.name)); }),
    update => update,
    exit => leave(exit).call(going => focus && going.attr("transform", at(focus))));
  groups.select(".body")
    .attr("fill", ({node}) => node.name === "Eval" ? "#ffd84d" : firing.includes(node.id) ? "#fde0da" : "#eef3f8")
    .attr("stroke", ({node}) => paired.has(node.id) ? RED : INK)
    .attr("stroke-width", ({node}) => firing.includes(node.id) ? 2.8 : 1.5);
  moved(groups).attr("opacity", 1).attr("transform", ({place}) => at(place));
}

/** The pair, an arrow, and each right-hand side under the one before. */
function drawRule(svg, picture) {
  const [left, ...rights] = [{caption: "", picture: picture.left}, ...picture.sides].map(side => {
    const net = new Net(side.picture);
    const places = tidy(net);
    const bounds = boundsOf(net, places);
    const caption = side.caption.length > 48 ? side.caption.slice(0, 47) + "…" : side.caption;
    return {net, places, bounds, caption, height: bounds.height + (caption ? 28 : 0)};
  });
  const height = Math.max(left.height, d3.sum(rights, side => side.height));
  const start = left.bounds.width + 50;
  const width = start + d3.max(rights, side => Math.max(side.bounds.width, side.caption.length * 8));
  const put = (side, x, y) => draw(svg.append("g").attr("transform", `translate(${x - side.bounds.x},${y - side.bounds.y})`), side.net, side.places);
  put(left, 0, (height - left.height) / 2);
  svg.append("path").attr("d", `M${start - 48},${height / 2}h40m-9,-7l9,7l-9,7`).attr("fill", "none").attr("stroke", INK).attr("stroke-width", 2);
  let y = (height - d3.sum(rights, side => side.height)) / 2;
  for (const side of rights) {
    svg.append("text").attr("x", start).attr("y", y + 20).attr("font-family", FONT).attr("font-size", 15).attr("fill", "#1d5fa8").text(side.caption);
    put(side, start, y + side.height - side.bounds.height);
    y += side.height;
  }
  svg.attr("viewBox", [0, 0, width, height]).attr("width", width).attr("height", height);
}

/** Downloads a copy of an SVG element; of its content within `bounds`, if they are given. */
function save(element, name, bounds) {
  const copy = d3.select(element.cloneNode(true)).attr("id", null);
  if (bounds) {
    copy.attr("viewBox", [bounds.x, bounds.y, bounds.width, bounds.height]).attr("width", bounds.width).attr("height", bounds.height);
    copy.select("g").attr("transform", null);
  }
  const file = new Blob([new XMLSerializer().serializeToString(copy.node())], {type: "image/svg+xml"});
  d3.create("a").attr("href", URL.createObjectURL(file)).attr("download", name + ".svg").node().click();
}

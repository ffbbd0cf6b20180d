const data = JSON.parse(document.getElementById("data").textContent);
const frames = data.frames;
const portNames = new Map(data.agents.map(agent => [agent.agent, agent.names]));
const byId = id => document.getElementById(id);
const STEP_MILLIS = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 450;
const MAX_ANIMATED = 250;
const LOOK_AHEAD = 5;
const stepsUpTo = d3.cumsum(frames, frame => frame.rule >= 0 ? 1 : 0);
const roundsUpTo = d3.cumsum(frames, frame => frame.rule >= 0 && frame.endsRound ? 1 : 0);

const net = new Net();
const svg = d3.select("#net");
const layer = svg.append("g");
const zoom = d3.zoom().scaleExtent([0.01, 6]).on("zoom", event => {
  layer.attr("transform", event.transform);
  following &&= !event.sourceEvent;
});
/** The places of the frames that were reached by stepping, so that going back retraces them. */
const visited = new Map();
let index = -1;
let places = new Map();
let following = true;
let player = null;

function ruleFigure(figure, rule) {
  const caption = figure.attr("class", "rule").append("figcaption");
  caption.append("h2").text(rule.title);
  const picture = figure.append("svg").attr("role", "img").attr("aria-label", rule.title);
  caption.append("button").text("Save SVG").on("click", () => save(picture.node(), "rule"));
  drawRule(picture, rule.picture);
  figure.append("pre").attr("class", "text").text(rule.text);
  if (rule.source) {
    figure.append("p").attr("class", "origin").text("From the source");
    figure.append("pre").attr("class", "source").text(rule.source);
  }
}

/** The frame that a step in a direction leads to. */
function neighbour(direction) {
  let target = index + direction;
  while (byId("rounds").checked && target > 0 && target < frames.length - 1 && !frames[target].endsRound) target += direction;
  return Math.max(0, Math.min(frames.length - 1, target));
}

function step(direction) {
  const target = neighbour(direction);
  if (target !== index) go(target, true);
}

function go(wanted, stepping) {
  const target = Math.max(0, Math.min(frames.length - 1, wanted));
  const before = places;
  const fired = frames[Math.min(index, target)]?.next.map(id => before.get(id) ?? visited.get(target)?.get(id)).filter(Boolean) ?? [];
  const single = Math.abs(target - index) === 1;
  const fresh = !stepping || byId("always-tidy").checked || frames[Math.max(index, target)].rule < 0;
  if (!stepping || visited.size > 200) visited.clear();
  for (; index < target; index++) net.change(frames[index + 1].added, frames[index + 1].removed);
  for (; index > target; index--) net.change(frames[index].removed, frames[index].added);
  const unpinned = byId("always-tidy").checked || (fresh && net.nodes.size > MAX_ANIMATED);
  places = unpinned ? tidy(net) : visited.get(index) ?? keeping(net, fresh ? new Map() : before, lowestIn(coming()));
  visited.set(index, places);
  const focus = single && fired.length ? {x: d3.mean(fired, p => p.x), y: d3.mean(fired, p => p.y)} : undefined;
  show(stepping, focus);
  if (following) fit(stepping, stepping && !fresh);
  describe();
}

/** The net after each of the next few steps. A large one does without. */
function* coming() {
  const ahead = new Net({nodes: net.nodes.values(), edges: net.edges.values()});
  for (const frame of frames.slice(index + 1, index + 1 + (net.nodes.size > MAX_ANIMATED ? 0 : LOOK_AHEAD))) {
    if (frame.rule < 0) return;
    ahead.change(frame.added, frame.removed);
    yield ahead;
  }
}

function show(animated, focus) {
  const all = [...net.edges.values()].filter(edge => net.isActive(edge)).flatMap(([a, , b]) => [a, b]);
  const duration = animated && net.nodes.size <= MAX_ANIMATED ? STEP_MILLIS : 0;
  draw(layer, net, places, {duration, focus, portNames, firing: byId("rounds").checked ? all : frames[index].next});
}

/** With `ifOutside`, the view stays as long as it holds the whole net. */
function fit(animated, ifOutside) {
  const {width, height} = svg.node().getBoundingClientRect();
  const b = boundsOf(net, places);
  const now = d3.zoomTransform(svg.node());
  if (ifOutside && now.applyX(b.x) >= 0 && now.applyY(b.y) >= 0 && now.applyX(b.x + b.width) <= width && now.applyY(b.y + b.height) <= height) return;
  const scale = Math.min(1.4, (width - 40) / b.width, (height - 50) / b.height);
  if (!(scale > 0)) return;
  const view = d3.zoomIdentity.translate(width / 2, height / 2 + 10).scale(scale).translate(-b.x - b.width / 2, -b.y - b.height / 2);
  (animated ? svg.transition().duration(STEP_MILLIS) : svg.interrupt()).call(zoom.transform, view);
}

function describe() {
  const last = frames.length - 1;
  const rounds = byId("rounds").checked;
  const counts = rounds ? roundsUpTo : stepsUpTo;
  byId("position").textContent = `${rounds ? "round" : "step"} ${counts[index]} of ${counts[last]}`;
  byId("scrub").value = index;
  byId("first").disabled = byId("back").disabled = index === 0;
  byId("last").disabled = byId("forward").disabled = index === last;
  const due = [...new Set(frames.slice(index + 1, neighbour(1) + 1).map(frame => frame.rule))].filter(rule => rule >= 0);
  byId("next-title").textContent = due.length ? `Next ${rounds ? "round" : "step"}` : index < last ? "Next: the program adds a net" : data.ending || "Normal form: no pair is active";
  d3.select("#next").selectChildren().data(due.slice(0, 8), rule => rule).join(
    enter => enter.append("figure").each(function (rule) { ruleFigure(d3.select(this), data.rules[rule]); }));
  const printed = frames.slice(0, index + 1).flatMap(frame => frame.printed);
  byId("result").textContent = printed.join("\n");
  byId("outcome").hidden = printed.length === 0;
  moveMarker(index);
}

function play(on) {
  clearInterval(player);
  player = null;
  if (on && index === frames.length - 1) go(0, false);
  if (on) player = setInterval(() => index < frames.length - 1 ? step(1) : play(false), 800);
  byId("play").textContent = on ? "Pause" : "Play";
}

function retidy() {
  visited.clear();
  visited.set(index, places = tidy(net));
  show(true);
  following = true;
  fit(true, false);
}

function showGallery(gallery) {
  byId("reduction").hidden = gallery;
  byId("gallery").hidden = !gallery;
  byId("show-rules").setAttribute("aria-pressed", gallery);
  byId("show-reduction").setAttribute("aria-pressed", !gallery);
}

// A system can have thousands of rules, so each is drawn when it comes into sight.
const sight = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({target}) => {
  sight.unobserve(target);
  ruleFigure(d3.select(target), d3.select(target).datum());
}), {root: byId("gallery"), rootMargin: "2000px"});
d3.select("#gallery").selectChildren().data(data.rules).join("figure").attr("class", "rule").each(function () { sight.observe(this); });

const actions = {
  first: () => go(0, false),
  back: () => step(-1),
  forward: () => step(1),
  last: () => go(frames.length - 1, false),
  tidy: retidy,
  fit: () => { following = true; fit(true, false); },
  save: () => { show(false); save(svg.node(), "net", boundsOf(net, places)); },
};
const keys = {
  Home: "first", ArrowLeft: "back", ArrowRight: "forward", End: "last", " ": "play", t: "tidy", f: "fit", r: "rounds",
};
const moveMarker = drawChart(d3.select("#chart"), frames, target => go(target, false));

document.title = byId("title").textContent = data.title;
byId("cut").textContent = data.ending;
byId("show-rules").onclick = () => showGallery(true);
byId("show-reduction").onclick = () => showGallery(false);
if (frames.length === 0) {
  showGallery(true);
  byId("show-reduction").disabled = true;
} else {
  for (const [id, action] of Object.entries(actions)) byId(id).onclick = () => { play(false); action(); };
  byId("play").onclick = () => play(player === null);
  byId("save-chart").onclick = () => save(byId("chart"), "chart");
  byId("rounds").onchange = () => { show(false); describe(); };
  byId("always-tidy").onchange = retidy;
  byId("scrub").max = frames.length - 1;
  byId("scrub").oninput = event => { play(false); go(Number(event.target.value), false); };
  addEventListener("resize", () => following && fit(false, false));
  addEventListener("keydown", event => {
    const pressable = event.key === " " && event.target.matches("button, [type=checkbox]");
    if (event.ctrlKey || event.metaKey || event.altKey || pressable || byId("reduction").hidden) return;
    const factor = {"+": 1.3, "=": 1.3, "-": 1 / 1.3}[event.key];
    if (factor) svg.call(zoom.scaleBy, factor);
    following &&= !factor;
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    byId(keys[event.key]).click();
  });
  svg.call(zoom);
  go(0, false);
}

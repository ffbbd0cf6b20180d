const data = JSON.parse(document.getElementById("data").textContent);
const frames = data.frames;
const byId = id => document.getElementById(id);
const STEP_MILLIS = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 450;
const MAX_ANIMATED = 250;
const stepsUpTo = d3.cumsum(frames, frame => frame.rule >= 0 ? 1 : 0);
const roundsUpTo = d3.cumsum(frames, frame => frame.rule >= 0 && frame.endsRound ? 1 : 0);

const film = new Film(frames, data.shapes);
const svg = d3.select("#net");
const layer = svg.append("g");
const camera = new Camera(svg, layer);
let index = -1;
let sprites = new Map();
let player = null;

function ruleFigure(figure, rule) {
  const caption = figure.attr("class", "rule").append("figcaption");
  caption.append("h2").text(rule.title);
  const picture = figure.append("div").attr("class", "sheet").html(rule.svg).select("svg").attr("role", "img").attr("aria-label", rule.title);
  picture.style("min-width", picture.attr("width") * READABLE + "px");
  caption.append("button").text("Save SVG").on("click", () => save(picture.node(), "rule"));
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
  const before = sprites;
  sprites = film.at(target);
  const focus = Math.abs(target - index) === 1 && index >= 0 ? middleOf(frames[Math.min(index, target)].next, target > index ? before : sprites) : undefined;
  const duration = stepping && frames[target].agents <= MAX_ANIMATED ? STEP_MILLIS : 0;
  index = target;
  show(duration, focus);
  describe();
  follow(duration, stepping);
}

function show(duration, focus) {
  draw(layer, sprites, {duration, focus, isFiring: id => byId("rounds").checked || frames[index].next.includes(id)});
}

function follow(duration, lazily) {
  camera.follow(frames[index].bounds, frames[index].next.map(id => sprites.get(id)), duration, lazily);
}

/** Shows a term, with the parts that the next pair stands for marked. */
function showTerm({text, marks}) {
  const cuts = [0, ...marks, text.length];
  const term = d3.select("#term").text("");
  d3.pairs(cuts).forEach(([from, to], i) => term.append(i % 2 ? "mark" : "span").text(text.slice(from, to)));
  byId("meaning").hidden = frames[0].term.text === "";
  term.node().scrollTop = (term.select("mark").node()?.offsetTop ?? 0) - 48;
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
  showTerm(frames[index].term);
  moveMarker(index);
}

function play(on) {
  clearInterval(player);
  player = null;
  if (on && index === frames.length - 1) go(0, false);
  if (on) player = setInterval(() => index < frames.length - 1 ? step(1) : play(false), 800);
  byId("play").textContent = on ? "Pause" : "Play";
}

function showGallery(gallery) {
  byId("reduction").hidden = gallery;
  byId("tools").hidden = gallery;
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
  follow: () => { camera.following = true; follow(STEP_MILLIS, false); },
  fit: () => camera.fit(frames[index].bounds, STEP_MILLIS),
  save: () => { show(0); save(svg.node(), "net", frames[index].bounds); },
};
const keys = {
  Home: "first", ArrowLeft: "back", ArrowRight: "forward", End: "last", " ": "play", a: "follow", f: "fit", r: "rounds",
};
const moveMarker = drawChart(d3.select("#chart"), frames, target => go(target, false));

document.title = byId("title").textContent = data.title;
byId("cut").textContent = data.ending;
byId("source").textContent = data.source;
byId("main").hidden = data.source === "";
byId("show-rules").onclick = () => showGallery(true);
byId("show-reduction").onclick = () => showGallery(false);
if (frames.length === 0) {
  showGallery(true);
  byId("show-reduction").disabled = true;
} else {
  for (const [id, action] of Object.entries(actions)) byId(id).onclick = () => { play(false); action(); };
  byId("play").onclick = () => play(player === null);
  byId("save-chart").onclick = () => save(byId("chart"), "chart");
  byId("rounds").onchange = () => { show(0); describe(); };
  byId("scrub").max = frames.length - 1;
  byId("scrub").oninput = event => { play(false); go(Number(event.target.value), false); };
  addEventListener("resize", () => follow(0, false));
  addEventListener("keydown", event => {
    const pressable = event.key === " " && event.target.matches("button, [type=checkbox]");
    if (event.ctrlKey || event.metaKey || event.altKey || pressable || byId("reduction").hidden) return;
    const factor = {"+": 1.3, "=": 1.3, "-": 1 / 1.3}[event.key];
    if (factor) camera.scaleBy(factor);
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    byId(keys[event.key]).click();
  });
  go(0, false);
}

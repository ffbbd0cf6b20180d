// Measures what the browser has drawn, and knows nothing of how it was laid out.

/** What is wrong with one SVG picture. Lengths are in its own units, but for the size of labels. */
function faultsOf(picture, origin) {
  const faults = new Set();
  const inverse = origin.getScreenCTM().inverse();
  const placing = element => inverse.multiply(element.getScreenCTM());
  const bodies = [...picture.querySelectorAll(".body")].map(body => {
    const matrix = placing(body);
    const box = body.getBBox();
    const corner = new DOMPoint(box.x, box.y).matrixTransform(matrix);
    let label = body;
    while (!label.matches(".label")) label = label.nextElementSibling;
    if (label.getBBox().width > box.width) faults.add(`${label.textContent} does not fit its agent`);
    return {body, name: label.textContent, back: matrix.inverse(), x: corner.x, y: corner.y, width: box.width, height: box.height};
  });
  const near = (b, p, margin) => p.x > b.x - margin && p.x < b.x + b.width + margin && p.y > b.y - margin && p.y < b.y + b.height + margin;
  bodies.forEach((a, i) => bodies.slice(0, i).forEach(b => {
    if (a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height) faults.add(`${a.name} overlaps ${b.name}`);
  }));

  // Each wire is sampled every 4 units. Two that cross are close for a few samples only.
  const cells = new Map();
  const ends = [];
  [...picture.querySelectorAll("path.wire")].forEach((path, wire) => {
    const {e, f} = placing(path);
    const points = samples(path).map(({x, y}) => ({x: x + e, y: y + f}));
    ends.push(points[0], points.at(-1));
    let close = new Map();
    for (const point of points) {
      const loose = end => Math.hypot(point.x - end.x, point.y - end.y) > 5;
      const hit = loose(points[0]) && loose(points.at(-1)) && bodies.find(b => near(b, point, 3) && [[0, 0], [3, 0], [-3, 0], [0, 3], [0, -3]].some(([x, y]) =>
        b.body.isPointInFill(new DOMPoint(point.x + x, point.y + y).matrixTransform(b.back))));
      if (hit) faults.add(`a wire crosses ${hit.name}`);
      const now = new Map();
      for (const x of [-1, 0, 1]) for (const y of [-1, 0, 1]) {
        for (const other of cells.get(`${Math.floor(point.x / 6) + x} ${Math.floor(point.y / 6) + y}`) ?? []) {
          if (Math.hypot(other.x - point.x, other.y - point.y) < 5) now.set(other.wire, (close.get(other.wire) ?? 0) + 1);
        }
      }
      close = now;
      if ([...close.values()].some(count => count > 5)) faults.add(`two wires run together at ${Math.round(point.x)}, ${Math.round(point.y)}`);
    }
    for (const {x, y} of points) {
      const key = `${Math.floor(x / 6)} ${Math.floor(y / 6)}`;
      cells.set(key, [...cells.get(key) ?? [], {x, y, wire}]);
    }
  });
  for (const dot of picture.querySelectorAll("circle")) {
    const middle = new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value).matrixTransform(placing(dot));
    const wires = ends.filter(end => Math.hypot(end.x - middle.x, end.y - middle.y) < 1).length;
    if (wires !== 1) faults.add(`${wires} wires at a principal port`);
  }
  for (const text of picture.querySelectorAll("text")) {
    const size = parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    if (size < 11) faults.add(`a label has ${size.toFixed(1)} pixels`);
  }
  return [...faults];
}

/** Points along a path, whose small curves count as corners. getPointAtLength is far too slow. */
function samples(path) {
  const corners = path.getAttribute("d").match(/[MQ]-?\d+,-?\d+|L-?\d+,-?\d+$/g).map(pair => pair.slice(1).split(",").map(Number));
  const points = d3.pairs(corners).flatMap(([[x, y], [toX, toY]]) => {
    const count = Math.ceil(Math.hypot(toX - x, toY - y) / 4);
    return d3.range(count).map(i => ({x: x + (toX - x) * i / count, y: y + (toY - y) * i / count}));
  });
  return [...points, {x: corners.at(-1)[0], y: corners.at(-1)[1]}];
}

/** What is wrong at some steps, at the zoom that the page chooses, and in its last rules. */
function faultsOfPage(steps, rules) {
  const faults = [];
  for (const wanted of new Set(steps.map(number => Math.min(number, frames.length - 1)))) {
    if (wanted !== index) go(wanted, wanted === index + 1);
    const view = svg.node().getBoundingClientRect();
    const firing = [...document.querySelectorAll("#net .body[stroke-width='2.8']")].map(body => body.getBoundingClientRect());
    const seen = firing.filter(b => b.left >= view.left && b.right <= view.right && b.top >= view.top && b.bottom <= view.bottom);
    const found = faultsOf(svg.node(), layer.node());
    if (frames[index].pairs > 0 && seen.length === 0) found.push("the next pair is out of sight");
    faults.push(...found.map(fault => `step ${index}: ${fault}`));
  }
  for (const rule of data.rules.slice(-rules || data.rules.length)) {
    const figure = d3.select("aside").append("figure");
    ruleFigure(figure, rule);
    const picture = figure.select("svg").node();
    faults.push(...faultsOf(picture, picture).map(fault => `${rule.title}: ${fault}`));
    figure.remove();
  }
  return faults;
}

const INK = "#1f2933";
const RED = "#d1341c";
const FONT = "Helvetica, Arial, sans-serif";

/** What each element of the net shows now. */
const drawn = d3.local();

/**
 * Makes `layer` show some sprites. Agents come from `focus` and go there, within `duration`.
 * Those for which `isFiring` holds stand out from the other active pairs.
 */
function draw(layer, sprites, {duration, focus, isFiring}) {
  const at = place => `translate(${place.x},${place.y})`;
  const isWire = sprite => sprite.shape.kind === "wire";
  layer.selectAll(".leaving").remove();
  layer.selectChildren().data([true, false]).join("g").each(function (wires) {
    const groups = d3.select(this).selectChildren().data([...sprites.values()].filter(s => isWire(s) === wires), s => s.id);
    const leaving = groups.exit().attr("class", "leaving");
    if (!duration) leaving.remove();
    else if (wires) leaving.transition().duration(duration / 3).attr("opacity", 0).remove();
    else leaving.transition().duration(duration).attr("opacity", 0).attr("transform", s => at(focus ?? s)).remove();
    groups.enter().append("g").merge(groups).each(function (sprite) {
      const group = d3.select(this);
      const firing = !wires && sprite.shape.active && isFiring(sprite.id);
      const old = drawn.get(this);
      if (old?.shape === sprite.shape && old.x === sprite.x && old.y === sprite.y && old.firing === firing && !d3.active(this)) return;
      drawn.set(this, {...sprite, firing});
      group.interrupt().attr("class", sprite.shape.kind).html(sprite.shape.svg);
      if (firing) group.select(".body").attr("stroke-width", 2.8).filter("[fill='#eef3f8']").attr("fill", "#fde0da");
      if (!duration) {
        group.attr("opacity", 1).attr("transform", at(sprite));
      } else if (wires && old?.shape !== sprite.shape) {
        // A wire with a new course appears when its ends have almost arrived.
        group.attr("opacity", 0).attr("transform", at(sprite)).transition().delay(duration / 2).duration(duration / 2).attr("opacity", 1);
      } else {
        if (!old) group.attr("opacity", 0).attr("transform", at(focus ?? sprite));
        group.transition().duration(duration).attr("opacity", 1).attr("transform", at(sprite));
      }
    });
  });
}

/** Downloads a copy of an SVG element; of its content within `bounds`, if they are given. */
function save(element, name, bounds) {
  const copy = d3.select(element.cloneNode(true)).attr("id", null).attr("style", null);
  if (bounds) {
    const [left, top, right, bottom] = bounds;
    copy.attr("viewBox", [left, top, right - left, bottom - top]).attr("width", right - left).attr("height", bottom - top);
    copy.select("g").attr("transform", null);
  }
  const file = new Blob([new XMLSerializer().serializeToString(copy.node())], {type: "image/svg+xml"});
  d3.create("a").attr("href", URL.createObjectURL(file)).attr("download", name + ".svg").node().click();
}

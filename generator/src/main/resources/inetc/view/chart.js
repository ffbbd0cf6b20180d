/** Draws agents and active pairs for each frame. Returns a function that moves the marker. */
function drawChart(svg, frames, onPick) {
  const [width, height, left] = [348, 168, 42];
  const series = [
    {name: "agents", colour: "#1d5fa8", values: frames.map(f => f.agents)},
    {name: "active pairs: the available parallelism", colour: RED, values: frames.map(f => f.pairs)}];
  const x = d3.scaleLinear([0, Math.max(1, frames.length - 1)], [left, width - 8]);
  svg.attr("viewBox", [0, 0, width, height]).attr("font-family", FONT);
  series.forEach(({name, colour, values}, row) => {
    const top = row * height / 2 + 22;
    const most = Math.max(1, d3.max(values) ?? 0);
    const y = d3.scaleLinear([0, most], [top + 54, top]);
    svg.append("text").attr("x", left).attr("y", top - 7).attr("font-size", 12).attr("fill", colour).text(name);
    svg.append("g").attr("transform", `translate(${left},0)`).call(d3.axisLeft(y).tickValues([0, most]).tickFormat(d3.format("d"))).attr("font-size", 12);
    svg.append("path").attr("fill", colour).attr("fill-opacity", 0.15).attr("stroke", colour)
      .attr("d", d3.area((_, i) => x(i), y(0), y).curve(d3.curveStepAfter)(values));
  });
  const marker = svg.append("line").attr("y1", 20).attr("y2", height - 6).attr("stroke", INK).attr("stroke-dasharray", "3 2");
  svg.on("click", event => onPick(Math.round(x.invert(d3.pointer(event)[0]))));
  return index => marker.attr("x1", x(index)).attr("x2", x(index));
}

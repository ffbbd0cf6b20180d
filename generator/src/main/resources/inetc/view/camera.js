/** Labels are 16 pixels high, and at this scale over 11. */
const READABLE = 0.7;

/** Chooses what part of a net is shown, until the user does. */
class Camera {
  static LARGEST = 1.3;
  static MARGIN = 14;

  constructor(svg, layer) {
    this.svg = svg;
    this.following = true;
    this.zoom = d3.zoom().scaleExtent([0.005, 6]).on("zoom", event => {
      layer.attr("transform", event.transform);
      this.following &&= !event.sourceEvent;
    });
    svg.call(this.zoom);
  }

  scaleBy(factor) {
    this.following = false;
    this.svg.call(this.zoom.scaleBy, factor);
  }

  /** Shows all within `bounds`, however small that makes it. */
  fit(bounds, duration) {
    this.following = false;
    this.move(this.framing(bounds, [], 0), duration);
  }

  /**
   * Shows the whole net if it can then be read, and otherwise what is around the agents in `pair`.
   * With `lazily`, the view stays as long as it does that well enough.
   */
  follow(bounds, pair, duration, lazily) {
    const {width, height} = this.svg.node().getBoundingClientRect();
    if (!this.following || width === 0) return;
    const view = this.framing(bounds, pair, READABLE);
    const now = d3.zoomTransform(this.svg.node());
    const shows = (transform, x, y, margin) => {
      const [across, down] = transform.apply([x, y]);
      return across >= margin && down >= margin && across <= width - margin && down <= height - margin;
    };
    const showsAll = transform => shows(transform, bounds[0], bounds[1], 0) && shows(transform, bounds[2], bounds[3], 0);
    const good = showsAll(now) ? now.k > view.k * 0.75 : !showsAll(view) && pair.every(({x, y}) => shows(now, x, y, 110));
    if (!lazily || !good || now.k < READABLE) this.move(view, duration);
  }

  framing([left, top, right, bottom], pair, least) {
    const {width, height} = this.svg.node().getBoundingClientRect();
    const room = [width - 2 * Camera.MARGIN, height - 2 * Camera.MARGIN];
    const scale = Math.max(least, 0.005, Math.min(Camera.LARGEST, room[0] / (right - left), room[1] / (bottom - top)));
    // No part of the window is left empty on one side while the net runs out of it on the other.
    const middle = (from, to, wanted, reach) => to - from <= 2 * reach ? (from + to) / 2 : Math.max(from + reach, Math.min(to - reach, wanted));
    const centre = (places, reach) => d3.max(places) - d3.min(places) < reach ? d3.mean(places) : places[0] ?? 0;
    const reach = room.map(length => length / 2 / scale);
    const x = middle(left, right, centre(pair.map(agent => agent.x), 1.7 * reach[0]), reach[0]);
    const y = middle(top, bottom, centre(pair.map(agent => agent.y), 1.8 * reach[1]), reach[1]);
    return d3.zoomIdentity.translate(width / 2, height / 2).scale(scale).translate(-x, -y);
  }

  move(view, duration) {
    (duration ? this.svg.transition().duration(duration) : this.svg.interrupt()).call(this.zoom.transform, view);
  }
}

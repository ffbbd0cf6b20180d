/** Replays the changes in frames. A sprite is {id, shape, x, y}, and is never changed. */
class Film {
  static KEY_DISTANCE = 200;

  constructor(frames, shapes) {
    this.frames = frames;
    this.shapes = shapes;
    /** The sprites before every KEY_DISTANCE-th frame, as far as the film has been played. */
    this.keys = [new Map()];
  }

  /** The sprites of a frame, by their numbers. */
  at(index) {
    const key = Math.min(Math.floor(index / Film.KEY_DISTANCE), this.keys.length - 1);
    const sprites = new Map(this.keys[key]);
    for (let i = key * Film.KEY_DISTANCE; i <= index; i++) {
      if (i === this.keys.length * Film.KEY_DISTANCE) this.keys.push(new Map(sprites));
      const {gone, put, moved} = this.frames[i];
      for (const id of gone) sprites.delete(id);
      for (let p = 0; p < put.length; p += 4) {
        sprites.set(put[p], {id: put[p], shape: this.shapes[put[p + 1]], x: put[p + 2], y: put[p + 3]});
      }
      for (const [right, down, ...ids] of moved) {
        for (const id of ids) {
          const {shape, x, y} = sprites.get(id);
          sprites.set(id, {id, shape, x: x + right, y: y + down});
        }
      }
    }
    return sprites;
  }
}

/** The point between those of some sprites that there are; undefined if there are none. */
function middleOf(ids, sprites) {
  const found = ids.map(id => sprites.get(id)).filter(Boolean);
  return found.length ? {x: d3.mean(found, s => s.x), y: d3.mean(found, s => s.y)} : undefined;
}

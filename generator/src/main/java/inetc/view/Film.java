package inetc.view;

import inetc.runtime.LimitException;
import inetc.view.Drawing.Point;
import inetc.view.Drawing.Route;
import inetc.view.Drawing.Spot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The steps of a run as a page plays them. Every agent and wire is a <em>sprite</em>: a shape at a
 * place. A frame lists the sprites that differ from the frame before.
 */
final class Film {
  /** A browser still opens a page of this many characters at once. */
  private static final int MAX_SIZE = 30_000_000;

  /**
   * One step.
   *
   * @param rule that led here; -1 if the program has started or added a net
   * @param put the number, shape, x and y of each sprite that is new or has another shape
   * @param moved lists of a distance across, one down, and the sprites that moved so far
   * @param next the two agents that interact next, if any
   * @param bounds left, top, right and bottom
   */
  record Frame(
      int rule,
      boolean endsRound,
      List<Integer> gone,
      List<Integer> put,
      List<List<Integer>> moved,
      List<Integer> next,
      List<Integer> bounds,
      int agents,
      int pairs,
      Reading.Text term,
      List<String> printed) {}

  /** SVG around the origin. {@code kind} is agent, port or wire. */
  record Shape(String kind, boolean active, String svg) {}

  private record Sprite(int number, int shape, Point at) {}

  final List<Frame> frames = new ArrayList<>();
  final List<Shape> shapes = new ArrayList<>();

  private final Labels labels;
  private final Map<Object, Integer> shapeNumbers = new HashMap<>();

  /** By the number of a node, or by an edge. */
  private Map<Object, Sprite> shown = new LinkedHashMap<>();

  private int sprites;
  private long size;

  Film(Labels labels) {
    this.labels = labels;
  }

  void add(Recording.Step step, Drawing drawing) {
    if (size > MAX_SIZE) {
      throw new LimitException("the page would be too large");
    }
    Map<Object, Sprite> now = new LinkedHashMap<>();
    drawing.routes().forEach(r -> now.put(r.edge(), sprite(r.edge(), shape(r), r.points().get(0))));
    drawing
        .spots()
        .forEach(s -> now.put(s.node().id(), sprite(s.node().id(), shape(s), s.middle())));
    List<Integer> put = new ArrayList<>();
    Map<Point, List<Integer>> moved = new LinkedHashMap<>();
    now.forEach(
        (key, sprite) -> {
          Sprite old = shown.remove(key);
          if (old == null || old.shape() != sprite.shape()) {
            put.addAll(List.of(sprite.number(), sprite.shape(), sprite.at().x(), sprite.at().y()));
          } else if (!old.at().equals(sprite.at())) {
            Point by = sprite.at().plus(-old.at().x(), -old.at().y());
            moved
                .computeIfAbsent(by, unused -> new ArrayList<>(List.of(by.x(), by.y())))
                .add(sprite.number());
          }
        });
    Drawing.Bounds bounds = drawing.bounds();
    Frame frame =
        new Frame(
            step.rule(),
            step.endsRound(),
            shown.values().stream().map(Sprite::number).toList(),
            put,
            List.copyOf(moved.values()),
            step.next().stream().map(id -> Objects.requireNonNull(now.get(id)).number()).toList(),
            List.of(bounds.left(), bounds.top(), bounds.right(), bounds.bottom()),
            (int)
                drawing.spots().stream().filter(s -> s.node().kind() != Picture.Kind.FREE).count(),
            step.pairs(),
            step.term(),
            step.printed());
    frames.add(frame);
    size += Json.of(frame).length();
    shown = now;
  }

  private Sprite sprite(Object key, int shape, Point at) {
    Sprite old = shown.get(key);
    return new Sprite(old == null ? sprites++ : old.number(), shape, at);
  }

  private int shape(Route route) {
    Point start = route.points().get(0);
    List<Point> way = route.points().stream().map(p -> p.plus(-start.x(), -start.y())).toList();
    return number(
        List.of(way, route.active()),
        () -> {
          SvgCanvas canvas = new SvgCanvas();
          new Painter(canvas).wire(route, -start.x(), -start.y());
          return new Shape("wire", route.active(), canvas.elements());
        });
  }

  private int shape(Spot spot) {
    Picture.Node node = spot.node();
    return number(
        List.of(node.kind(), node.name(), node.label(), spot.up(), spot.active()),
        () -> {
          SvgCanvas canvas = new SvgCanvas();
          new Painter(canvas).node(spot, new Point(0, 0), false);
          String title = "<title>" + SvgCanvas.escaped(labels.tooltip(node)) + "</title>";
          return new Shape(
              node.kind() == Picture.Kind.FREE ? "port" : "agent",
              spot.active(),
              canvas.elements() + title);
        });
  }

  private int number(Object key, Supplier<Shape> drawn) {
    return shapeNumbers.computeIfAbsent(
        key,
        unused -> {
          Shape shape = drawn.get();
          shapes.add(shape);
          size += Json.of(shape).length();
          return shapes.size() - 1;
        });
  }
}

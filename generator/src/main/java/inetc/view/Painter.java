package inetc.view;

import inetc.view.Canvas.Pen;
import inetc.view.Canvas.Stress;
import inetc.view.Drawing.Bounds;
import inetc.view.Drawing.Point;
import inetc.view.Drawing.Route;
import inetc.view.Drawing.Spot;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.ArrayList;
import java.util.List;

/** Draws agents, nets and rules on a canvas. */
record Painter(Canvas canvas) {
  private static final int LINE = 24;
  private static final int ARROW = 64;
  private static final int MAX_CAPTION = 60;

  /** The agent that is drawn as the evaluation token. */
  private static final String TOKEN = "Eval";

  /** An agent points at its principal ports. */
  void node(Spot spot, Point middle, boolean firing) {
    Node node = spot.node();
    if (node.kind() == Kind.FREE) {
      canvas.text(middle, node.label(), Pen.FREE_PORT);
      return;
    }
    int side = spot.up() ? -1 : 1;
    int shoulder = side * (Box.FLAT - 3);
    List<Point> tips =
        node.kind() == Kind.AMB
            ? List.of(middle.plus(-Box.CELL, side * Box.TIP), middle.plus(Box.CELL, side * Box.TIP))
            : List.of(middle.plus(0, side * Box.TIP));
    List<Point> corners = new ArrayList<>();
    corners.add(middle.plus(-spot.half(), -side * Box.FLAT));
    corners.add(middle.plus(-spot.half(), shoulder));
    corners.add(tips.get(0));
    if (tips.size() > 1) {
      corners.addAll(List.of(middle.plus(0, side * Box.FLAT), tips.get(1)));
    }
    corners.add(middle.plus(spot.half(), shoulder));
    corners.add(middle.plus(spot.half(), -side * Box.FLAT));
    canvas.outline(
        corners,
        node.kind() == Kind.PLACEHOLDER
            ? Pen.PLACEHOLDER
            : node.name().equals(TOKEN) ? Pen.TOKEN : Pen.AGENT,
        firing ? Stress.FIRING : spot.active() ? Stress.ACTIVE : Stress.NONE);
    tips.forEach(canvas::dot);
    canvas.text(middle, node.label(), Pen.LABEL);
  }

  void wire(Route route, int right, int down) {
    canvas.line(
        route.points().stream().map(point -> point.plus(right, down)).toList(),
        route.active() ? Pen.ACTIVE_WIRE : Pen.WIRE);
  }

  /** Puts the top left corner of a net at a point, and returns what it covers. */
  Bounds net(Drawing drawing, List<Integer> firing, int left, int top) {
    Bounds bounds = drawing.bounds();
    int right = left - bounds.left();
    int down = top - bounds.top();
    drawing.routes().forEach(route -> wire(route, right, down));
    for (Spot spot : drawing.spots()) {
      node(spot, spot.middle().plus(right, down), firing.contains(spot.node().id()));
    }
    return new Bounds(left, top, left + bounds.width(), top + bounds.height());
  }

  Bounds caption(String text, int left, int top) {
    canvas.text(new Point(left, top + LINE / 2), text, Pen.CAPTION);
    return new Bounds(left, top, left + Lettering.width(text), top + LINE);
  }

  /** The pair, and an arrow to each right-hand side, one under another. */
  Bounds rule(RulePicture rule, int top) {
    Drawing pair = rule.draw(rule.left());
    List<Drawing> sides = rule.sides().stream().map(side -> rule.draw(side.picture())).toList();
    int pairHeight = pair.bounds().height();
    int firstHeight = sides.get(0).bounds().height();
    int y = top + (sides.size() == 1 ? Math.max(0, pairHeight - firstHeight) / 2 : 0);
    Bounds all = net(pair, List.of(), 0, top + Math.max(0, firstHeight - pairHeight) / 2);
    int left = all.right() + ARROW;
    for (int i = 0; i < sides.size(); i++) {
      String caption = Lettering.shortened(rule.sides().get(i).caption(), MAX_CAPTION);
      if (!caption.isEmpty()) {
        all = all.with(caption(caption, left, y));
        y += LINE;
      }
      Bounds side = net(sides.get(i), List.of(), left, y);
      Point tip = new Point(left - Box.CELL, y + side.height() / 2);
      canvas.line(List.of(tip.plus(2 * Box.CELL - ARROW, 0), tip), Pen.ARROW);
      canvas.line(List.of(tip.plus(-9, -6), tip), Pen.ARROW);
      canvas.line(List.of(tip.plus(-9, 6), tip), Pen.ARROW);
      all = all.with(side);
      y = side.bottom() + Box.CELL;
    }
    return all;
  }
}

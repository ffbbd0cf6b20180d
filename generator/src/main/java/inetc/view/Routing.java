package inetc.view;

import static java.util.Comparator.comparingInt;

import inetc.view.Channel.Passage;
import inetc.view.Channel.Stretch;
import inetc.view.Channel.Terminal;
import inetc.view.Drawing.Point;
import inetc.view.Drawing.Route;
import inetc.view.Drawing.Spot;
import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Leads the wires between placed boxes. They go down through rows in {@link Lanes}, and sideways in
 * the {@link Channel}s between rows, so none can meet a box or run along another.
 */
final class Routing {
  // What makes a picture worse, in cells of wire.
  private static final int ROW_COST = 5;
  private static final int CROSSING_COST = 18;

  /** A wire from its upper end, with a passage for each channel from that end's on. */
  private record Course(Edge edge, End start, End finish, List<Passage> passages) {}

  final Forest forest;
  final List<Channel> channels = new ArrayList<>();
  private final List<Course> courses = new ArrayList<>();

  Routing(Forest forest) {
    this.forest = forest;
    int rows = forest.boxes.stream().mapToInt(box -> box.row + 1).max().orElse(0);
    for (int i = 0; i <= rows; i++) {
      channels.add(new Channel());
    }
    for (Edge edge : forest.net.picture.edges()) {
      boolean down = channel(edge.first()) <= channel(edge.second());
      courses.add(
          new Course(
              edge,
              down ? edge.first() : edge.second(),
              down ? edge.second() : edge.first(),
              new ArrayList<>()));
    }
    courses.sort(comparingInt(course -> channel(course.finish()) - channel(course.start())));
    Lanes lanes = new Lanes(forest.boxes, rows, courses.size());
    for (Course course : courses) {
      int channel = channel(course.start());
      Terminal from = terminal(course.start());
      Terminal last = terminal(course.finish());
      for (int column :
          lanes.take(channel, channel(course.finish()), from.column(), last.column())) {
        course.passages().add(channels.get(channel++).add(from, new Terminal(column, false)));
        from = new Terminal(column, true);
      }
      course.passages().add(channels.get(channel).add(from, last));
    }
    channels.forEach(Channel::assignTracks);
  }

  private int channel(End end) {
    return forest.box(end.node()).channel(end.port());
  }

  private Terminal terminal(End end) {
    Box box = forest.box(end.node());
    return new Terminal(box.column(end.port()), !box.isOnTop(end.port()));
  }

  /** Grows with the length of the wires, their crossings, and the size of the whole. */
  int cost() {
    int cost = 0;
    for (Course course : courses) {
      for (Passage passage : course.passages()) {
        cost += Math.abs(passage.from.column() - passage.to.column());
      }
      cost += ROW_COST * (course.passages().size() - 1);
    }
    for (Channel channel : channels) {
      cost += ROW_COST + CROSSING_COST * channel.crossings();
    }
    return cost
        + forest.boxes.stream().mapToInt(box -> box.x + box.half).max().orElse(0)
        - forest.boxes.stream().mapToInt(box -> box.x - box.half).min().orElse(0);
  }

  /** Where each channel starts, if they are so high. The middle of row 0 is at 0. */
  static int[] tops(int[] heights) {
    int[] tops = new int[heights.length];
    tops[0] = -Box.TIP - heights[0];
    for (int i = 1; i < tops.length; i++) {
      tops[i] = tops[i - 1] + heights[i - 1] + 2 * Box.TIP;
    }
    return tops;
  }

  Drawing draw(int[] heights) {
    int[] tops = tops(heights);
    List<Route> routes = new ArrayList<>();
    Set<Integer> paired = new HashSet<>();
    for (Course course : courses) {
      List<Point> points = new ArrayList<>(List.of(port(course.start(), tops)));
      int channel = channel(course.start());
      for (Passage passage : course.passages()) {
        List<Point> corners = new ArrayList<>();
        for (Stretch stretch : passage.stretches) {
          int y = tops[channel] + channels.get(channel).depth(stretch, heights[channel]);
          corners.add(new Point(stretch.from() * Box.CELL, y));
          corners.add(new Point(stretch.to() * Box.CELL, y));
        }
        if (!passage.from.top()) {
          Collections.reverse(corners);
        }
        points.addAll(corners);
        channel++;
      }
      points.add(port(course.finish(), tops));
      boolean active = forest.net.isActive(course.edge());
      if (active) {
        paired.addAll(List.of(course.start().node(), course.finish().node()));
      }
      routes.add(new Route(course.edge(), active, points));
    }
    return new Drawing(
        forest.boxes.stream()
            .map(b -> new Spot(b.node, b.up, paired.contains(b.node.id()), middle(b, tops)))
            .toList(),
        routes);
  }

  private static Point middle(Box box, int[] tops) {
    return new Point(box.x * Box.CELL, tops[box.row + 1] - Box.TIP);
  }

  private Point port(End end, int[] tops) {
    Box box = forest.box(end.node());
    return middle(box, tops).plus(box.offset(end.port()) * Box.CELL, box.drop(end.port()));
  }
}

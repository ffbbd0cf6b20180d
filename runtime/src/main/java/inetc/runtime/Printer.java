package inetc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a {@link Tree} as text, following the system's {@code print} declarations. */
final class Printer {
  private static final String PLAIN = "";

  /** A tree whose format is partly written. */
  private static final class Frame {
    final Tree tree;
    final List<Piece> pieces;
    final int outerDepth;
    final String style;

    /** How many frames of the same style lie directly under this one. */
    final int depth;

    int next;

    Frame(Tree tree, List<Piece> pieces, int outerDepth, String style, int depth) {
      this.tree = tree;
      this.pieces = pieces;
      this.outerDepth = outerDepth;
      this.style = style;
      this.depth = depth;
    }
  }

  private final Signature signature;
  private final SymbolNames symbols;
  private final StringBuilder out;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Map<String, List<Piece>> defaultFormats = new HashMap<>();

  /** The strings and bare labels printed, with which a symbol's name could be confused. */
  private final Set<String> words = new HashSet<>();

  Printer(Signature signature, SymbolNames symbols, StringBuilder out) {
    this.signature = signature;
    this.symbols = symbols;
    this.out = out;
  }

  static String print(Tree tree, Signature signature, Meter meter) {
    // Which names are taken is known only afterwards, and a clash is rare: try without first.
    Printer printer = new Printer(signature, new SymbolNames(Set.of()), new StringBuilder());
    printer.write(tree, PLAIN, meter);
    if (printer.symbols.clashesWith(printer.words)) {
      printer = new Printer(signature, new SymbolNames(printer.words), new StringBuilder());
      printer.write(tree, PLAIN, meter);
    }
    return printer.out.toString();
  }

  void write(Tree root, String style, Meter meter) {
    start(root, style);
    while (!frames.isEmpty()) {
      meter.tick();
      Frame frame = frames.element();
      if (frame.next < frame.pieces.size()) {
        write(frame.pieces.get(frame.next++), frame.tree);
      } else {
        symbols.unbindTo(frames.pop().outerDepth);
      }
    }
  }

  private void write(Piece piece, Tree tree) {
    switch (piece.kind) {
      case TEXT -> out.append(piece.text);
      case FIELD -> start(tree.child(piece.field), piece.text);
      case SELF -> start(tree, PLAIN);
      case DEPTH -> out.append(frames.element().depth);
      case LETTERS -> out.append(symbols.lettersOf(tree));
      case PORT -> throw new IllegalArgumentException("a format has no free ports");
      case BINDER -> {
        Tree field = tree.child(piece.field);
        if (field instanceof Tree.Symbol) {
          out.append(symbols.bind(field, piece.text));
        } else {
          start(field, PLAIN);
        }
      }
      case LITERAL -> {
        Tree field = tree.child(piece.field);
        if (field instanceof Tree.Leaf leaf && leaf.value instanceof CharSequence text) {
          quote(text.toString());
        } else {
          start(field, PLAIN);
        }
      }
    }
  }

  private void start(Tree tree, String style) {
    Frame outer = frames.peek();
    int depth = outer != null && outer.style.equals(style) ? outer.depth + 1 : 0;
    List<Piece> pieces = null;
    if (tree instanceof Tree.Node node) {
      pieces = signature.formatOf(node.label, style, depth);
    } else if (tree instanceof Tree.Symbol && !symbols.isBound(tree)) {
      pieces = signature.formatOf(Signature.WIRE, style, depth);
    }
    if (pieces == null) {
      pieces = signature.formatOf(Signature.ANY, style, depth);
    }
    if (pieces != null) {
      frames.push(new Frame(tree, pieces, symbols.depth(), style, depth));
    } else if (style.equals("in quotes")
        && tree instanceof Tree.Leaf leaf
        && (leaf.value instanceof Long || leaf.value instanceof CharSequence)) {
      out.append(TextRope.quote(leaf.value));
    } else if (!style.isEmpty()) {
      start(tree, PLAIN);
    } else if (tree instanceof Tree.Node node) {
      frames.push(new Frame(tree, defaultFormat(node), symbols.depth(), style, depth));
    } else if (tree instanceof Tree.Leaf leaf) {
      if (leaf.value instanceof String word) {
        words.add(word);
      }
      out.append(leaf.value);
    } else {
      out.append(symbols.nameOf(tree));
    }
  }

  /** {@code Label{attributes}(ports)}, as in a system's text. */
  private List<Piece> defaultFormat(Tree.Node node) {
    if (node.children.length == 0) {
      words.add(node.label);
      return List.of(Piece.text(node.label));
    }
    List<Piece> pieces = defaultFormats.get(node.label);
    if (pieces == null) {
      pieces = new ArrayList<>(List.of(Piece.text(node.label)));
      addFields(pieces, "{", 0, node.attributes, "}");
      addFields(pieces, "(", node.attributes, node.children.length, ")");
      defaultFormats.put(node.label, pieces);
    }
    return pieces;
  }

  private static void addFields(List<Piece> pieces, String open, int from, int to, String close) {
    for (int i = from; i < to; i++) {
      pieces.add(Piece.text(i == from ? open : ", "));
      pieces.add(new Piece(Piece.Kind.LITERAL, i, PLAIN));
    }
    if (from < to) {
      pieces.add(Piece.text(close));
    }
  }

  private void quote(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    out.append('"').append(escaped).append('"');
  }
}

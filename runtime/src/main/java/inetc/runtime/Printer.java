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
    int next;

    Frame(Tree tree, List<Piece> pieces, int outerDepth) {
      this.tree = tree;
      this.pieces = pieces;
      this.outerDepth = outerDepth;
    }
  }

  private final Signature signature;
  private final SymbolNames symbols;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Map<String, List<Piece>> defaultFormats = new HashMap<>();

  /** The strings and bare labels printed, with which a symbol's name could be confused. */
  private final Set<String> words = new HashSet<>();

  private Printer(Signature signature, Set<String> taken) {
    this.signature = signature;
    this.symbols = new SymbolNames(taken);
  }

  static String print(Tree tree, Signature signature, Meter meter) {
    // Which names are taken is known only afterwards, and a clash is rare: try without first.
    Printer printer = new Printer(signature, Set.of());
    printer.write(tree, meter);
    if (printer.symbols.clashesWith(printer.words)) {
      printer = new Printer(signature, printer.words);
      printer.write(tree, meter);
    }
    return printer.out.toString();
  }

  private void write(Tree root, Meter meter) {
    start(root, PLAIN);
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
        if (field instanceof Tree.Leaf leaf && leaf.value instanceof String text) {
          quote(text);
        } else {
          start(field, PLAIN);
        }
      }
    }
  }

  private void start(Tree tree, String style) {
    List<Piece> pieces = tree instanceof Tree.Node n ? signature.formatOf(n.label, style) : null;
    if (pieces == null) {
      pieces = signature.formatOf(Signature.ANY, style);
    }
    if (pieces != null) {
      frames.push(new Frame(tree, pieces, symbols.depth()));
    } else if (!style.isEmpty()) {
      start(tree, PLAIN);
    } else if (tree instanceof Tree.Node node) {
      frames.push(new Frame(tree, defaultFormat(node), symbols.depth()));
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

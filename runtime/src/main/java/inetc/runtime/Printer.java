package inetc.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a {@link Tree} as text, following the system's {@code print} declarations. It keeps a
 * frame only for a format that has more to write, and one for a whole run of closing brackets.
 */
final class Printer {
  private static final String PLAIN = "";

  /** A format, prepared for use. */
  private static final class Format {
    final Piece[] pieces;

    /** The style of each piece that is a field. */
    final Style[] styles;

    /** The pieces from this one on are all text. */
    int textFrom;

    Format(List<Piece> pieces) {
      this.pieces = pieces.toArray(new Piece[0]);
      this.styles = new Style[this.pieces.length];
    }
  }

  /** The formats of a style that are the same at every depth, by label. */
  private static final class Style {
    final String name;
    final Map<String, Format> formats = new HashMap<>();

    // Most trees have few labels, and looking them up would be much of the work.
    @Nullable String lastLabel;
    Format lastFormat = NONE;
    @Nullable Format ofValues;

    Style(String name) {
      this.name = name;
    }
  }

  /** A tree whose format is partly written. */
  private static final class Frame {
    final @Nullable Frame outer;
    final Tree tree;
    final Format format;
    final int next;
    final Style style;

    /** How many formats of the same style enclose it directly. */
    final int depth;

    final int binders;

    /** How often the rest is written. More than once only if that is all text. */
    int times = 1;

    Frame(
        @Nullable Frame outer,
        Tree tree,
        Format format,
        int next,
        Style style,
        int depth,
        int binders) {
      this.outer = outer;
      this.tree = tree;
      this.format = format;
      this.next = next;
      this.style = style;
      this.depth = depth;
      this.binders = binders;
    }
  }

  private static final Format NONE = new Format(List.of());

  private final Signature signature;
  private final SymbolNames symbols;
  private final StringBuilder out;
  private final Map<String, Style> styles = new HashMap<>();
  private final Style plain = style(PLAIN);
  private final IdentityHashMap<List<Piece>, Format> prepared = new IdentityHashMap<>();
  private final Map<String, Format> defaultFormats = new HashMap<>();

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
    int binders = symbols.depth();
    Format whole = prepare(List.of(Piece.field(0, style)));
    Frame frame = new Frame(null, Tree.node(PLAIN, root), whole, 0, new Style(PLAIN), 0, binders);
    while (frame != null) {
      frame = resume(frame, meter);
    }
    symbols.unbindTo(binders);
  }

  /** Goes on with a frame and what it leads into, until a format ends. Returns the next frame. */
  private @Nullable Frame resume(Frame frame, Meter meter) {
    Frame outer = --frame.times > 0 ? frame : frame.outer;
    Tree tree = frame.tree;
    Format format = frame.format;
    Style style = frame.style;
    int depth = frame.depth;
    int next = frame.next;
    if (next < format.textFrom) {
      symbols.unbindTo(frame.binders);
    }
    while (next < format.pieces.length) {
      meter.tick();
      Style inner = format.styles[next];
      Tree part = write(format.pieces[next++], tree, depth);
      if (part == null) {
        continue;
      }
      int innerDepth = inner == style ? depth + 1 : 0;
      Format found = formatOf(part, inner, innerDepth);
      if (found == NONE && inner != plain) {
        if (part instanceof Tree.Leaf leaf
            && isText(leaf.value)
            && inner.name.equals("in quotes")) {
          out.append(TextRope.quote(leaf.value));
          continue;
        }
        inner = plain;
        innerDepth = plain == style ? depth + 1 : 0;
        found = formatOf(part, plain, innerDepth);
      }
      if (found == NONE && part.size() == 0) {
        writeWord(part);
        continue;
      }
      if (next >= format.textFrom
          && outer != null
          && outer.format == format
          && outer.next == next
          && outer.times < Integer.MAX_VALUE) {
        outer.times++;
      } else if (next < format.pieces.length) {
        outer = new Frame(outer, tree, format, next, style, depth, symbols.depth());
      }
      tree = part;
      format = found == NONE ? defaultFormat(part) : found;
      style = inner;
      depth = innerDepth;
      next = 0;
    }
    return outer;
  }

  private static boolean isText(Object value) {
    return value instanceof Long || value instanceof CharSequence;
  }

  /** Writes a piece, unless it is a tree, which it returns. */
  private @Nullable Tree write(Piece piece, Tree tree, int depth) {
    Piece.Kind kind = piece.kind;
    if (kind == Piece.Kind.TEXT) {
      append(piece.text);
    } else if (kind == Piece.Kind.FIELD) {
      return tree.child(piece.field);
    } else if (kind == Piece.Kind.SELF) {
      return tree;
    } else if (kind == Piece.Kind.DEPTH) {
      out.append(depth);
    } else if (kind == Piece.Kind.LETTERS) {
      out.append(symbols.lettersOf(tree));
    } else if (kind == Piece.Kind.PORT) {
      throw new IllegalArgumentException("a format has no free ports");
    } else {
      Tree field = tree.child(piece.field);
      if (kind == Piece.Kind.BINDER && field instanceof Tree.Symbol) {
        out.append(symbols.bind(field, piece.text));
      } else if (kind == Piece.Kind.LITERAL && field.value() instanceof CharSequence text) {
        quote(text.toString());
      } else {
        return field;
      }
    }
    return null;
  }

  private void append(String text) {
    if (text.length() == 1) {
      out.append(text.charAt(0));
    } else {
      out.append(text);
    }
  }

  private void writeWord(Tree tree) {
    if (tree instanceof Tree.Symbol) {
      out.append(symbols.nameOf(tree));
    } else {
      Object word = tree instanceof Tree.Leaf leaf ? leaf.value : tree.label();
      if (word instanceof String text) {
        words.add(text);
      }
      out.append(word);
    }
  }

  /** The tree's own format in this style, or else the one for any, or else {@link #NONE}. */
  @SuppressWarnings("ReferenceEquality")
  private Format formatOf(Tree tree, Style style, int depth) {
    if (tree.hasLabel()) {
      String label = tree.label();
      return label == style.lastLabel ? style.lastFormat : formatOf(label, style, depth);
    } else if (tree instanceof Tree.Symbol && symbols.boundName(tree) == null) {
      return formatOf(Signature.WIRE, style, depth);
    }
    return style.ofValues != null ? style.ofValues : formatOf(Signature.ANY, style, depth);
  }

  private Format formatOf(String label, Style style, int depth) {
    Format format = style.formats.get(label);
    if (format == null) {
      List<Piece> pieces = signature.formatOf(label, style.name, depth);
      pieces = pieces != null ? pieces : signature.formatOf(Signature.ANY, style.name, depth);
      format = pieces == null ? NONE : prepare(pieces);
      if (!isFixed(label, style) || !isFixed(Signature.ANY, style)) {
        return format;
      }
      style.formats.put(label, format);
    }
    if (label.isEmpty()) {
      style.ofValues = format;
    } else {
      style.lastLabel = label;
      style.lastFormat = format;
    }
    return format;
  }

  /** Whether no format takes over from some depth on. All empty lists are one object. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isFixed(String label, Style style) {
    List<Piece> first = signature.formatOf(label, style.name, 0);
    return first == signature.formatOf(label, style.name, Integer.MAX_VALUE)
        && (first == null || !first.isEmpty());
  }

  private Style style(String name) {
    Style style = styles.get(name);
    if (style == null) {
      style = new Style(name);
      styles.put(name, style);
    }
    return style;
  }

  private Format prepare(List<Piece> pieces) {
    Format format = prepared.get(pieces);
    if (format == null) {
      format = new Format(pieces);
      for (int i = 0; i < pieces.size(); i++) {
        Piece piece = pieces.get(i);
        format.styles[i] = piece.kind == Piece.Kind.FIELD ? style(piece.text) : plain;
        format.textFrom = piece.kind == Piece.Kind.TEXT ? format.textFrom : i + 1;
      }
      prepared.put(pieces, format);
    }
    return format;
  }

  /** {@code Label{attributes}(ports)}, as in a system's text. */
  private Format defaultFormat(Tree tree) {
    Format format = defaultFormats.get(tree.label());
    if (format == null) {
      int attributes = tree instanceof Tree.Node node ? node.attributes : 0;
      List<Piece> pieces = new ArrayList<>(List.of(Piece.text(tree.label())));
      addFields(pieces, "{", 0, attributes, "}");
      addFields(pieces, "(", attributes, tree.size(), ")");
      format = prepare(pieces);
      defaultFormats.put(tree.label(), format);
    }
    return format;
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

package inetc.runtime;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** A format, prepared for use: the pieces that are no text, and the texts around them. */
  private static final class Format {
    final Style style;
    final Piece[] pieces;

    /** The style of each piece that is a field. */
    final Style[] styles;

    final String[] texts;

    /** Whether it stands for a format of another style too, after which the depth starts anew. */
    boolean joined;

    Format(Style style, Piece[] pieces, Style[] styles, String[] texts) {
      this.style = style;
      this.pieces = pieces;
      this.styles = styles;
      this.texts = texts;
    }
  }

  /** What is used in a style whatever the depth, by label. */
  private static final class Style {
    final String name;
    final Map<String, Format> formats = new HashMap<>();

    // Most trees have few labels, and looking them up would be much of the work.
    @Nullable String lastLabel;
    @Nullable Format lastFormat;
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

    /** How many formats of the same style enclose it directly. */
    final int depth;

    final int binders;

    /** How often the rest is written. More than once only if that is all text. */
    int times = 1;

    Frame(@Nullable Frame outer, Tree tree, Format format, int next, int depth, int binders) {
      this.outer = outer;
      this.tree = tree;
      this.format = format;
      this.next = next;
      this.depth = depth;
      this.binders = binders;
    }
  }

  private final Signature signature;
  private final SymbolNames symbols;
  private final StringBuilder out;
  private final Map<String, Style> styles = new HashMap<>();
  private final Style plain = style(PLAIN);
  private final IdentityHashMap<List<Piece>, Format> prepared = new IdentityHashMap<>();
  private final Format none = prepare(new ArrayList<>(), plain);
  private final Format quoted = prepare(new ArrayList<>(), plain);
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
    Format whole = prepare(List.of(Piece.field(0, style)), new Style(PLAIN));
    Frame frame = new Frame(null, Tree.node(PLAIN, root), whole, 0, 0, binders);
    while (frame != null) {
      if (frame.next < frame.format.pieces.length) {
        symbols.unbindTo(frame.binders);
        frame = resume(frame, meter);
      } else {
        append(frame.format.texts[frame.next].repeat(frame.times));
        frame = frame.outer;
      }
    }
    symbols.unbindTo(binders);
  }

  /** Goes on with a frame and what it leads into, until a format ends. Returns the next frame. */
  private @Nullable Frame resume(Frame frame, Meter meter) {
    Frame outer = frame.outer;
    Tree tree = frame.tree;
    Format format = frame.format;
    int depth = frame.depth;
    for (int next = frame.next; ; ) {
      meter.tick();
      append(format.texts[next]);
      if (next == format.pieces.length) {
        return outer;
      }
      Style inner = format.styles[next];
      Piece piece = format.pieces[next++];
      Tree part =
          piece.kind == Piece.Kind.FIELD ? tree.child(piece.field) : write(piece, tree, depth);
      Format found = part == null ? none : formatOf(part, inner, format.style, depth);
      if (part != null && (found == none || found == quoted)) {
        found = writeWord(part, found, format.style, depth);
      }
      if (part == null || found == none) {
        continue;
      }
      boolean ends = next == format.pieces.length;
      if (ends
          && outer != null
          && outer.format == format
          && outer.next == next
          && outer.times < Integer.MAX_VALUE) {
        outer.times++;
      } else if (!ends || !format.texts[next].isEmpty()) {
        outer = new Frame(outer, tree, format, next, depth, symbols.depth());
      }
      tree = part;
      depth = found.style == format.style && !found.joined ? depth + 1 : 0;
      format = found;
      next = 0;
    }
  }

  private static boolean isText(Object value) {
    return value instanceof Long || value instanceof CharSequence;
  }

  /** Writes a piece, unless it is a tree, which it returns. */
  private @Nullable Tree write(Piece piece, Tree tree, int depth) {
    Piece.Kind kind = piece.kind;
    if (kind == Piece.Kind.SELF) {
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
    for (int i = 0; i < text.length(); i++) {
      out.append(text.charAt(i));
    }
  }

  /** Writes what has neither a format nor fields, and returns {@link #none}; or else its format. */
  private Format writeWord(Tree tree, Format found, Style around, int depth) {
    if (found == quoted) {
      if (tree instanceof Tree.Leaf leaf && isText(leaf.value)) {
        out.append(TextRope.quote(leaf.value));
        return none;
      }
      Format unquoted = formatOf(tree, plain, around, depth);
      if (unquoted != none) {
        return unquoted;
      }
    }
    if (tree instanceof Tree.Symbol) {
      append(symbols.nameOf(tree));
    } else if (tree.size() > 0) {
      return defaultFormat(tree);
    } else {
      Object word = tree instanceof Tree.Leaf leaf ? leaf.value : tree.label();
      if (word instanceof String text) {
        words.add(text);
      }
      out.append(word);
    }
    return none;
  }

  /** The format for a tree in a style, inside one of the style {@code around} at this depth. */
  @SuppressWarnings("ReferenceEquality")
  private Format formatOf(Tree tree, Style style, Style around, int depth) {
    String label =
        tree instanceof Tree.Symbol && symbols.boundName(tree) == null
            ? Signature.WIRE
            : tree.label();
    Format format =
        label == style.lastLabel ? style.lastFormat : label.isEmpty() ? style.ofValues : null;
    return format != null ? format : formatOf(label, style, around, depth);
  }

  private Format formatOf(String label, Style style, Style around, int depth) {
    Format format = style.formats.get(label);
    if (format == null) {
      int inner = style == around ? depth + 1 : 0;
      List<Piece> pieces = signature.formatOf(label, style.name, inner);
      pieces = pieces != null ? pieces : signature.formatOf(Signature.ANY, style.name, inner);
      if (pieces != null) {
        format = prepare(pieces, style);
      } else if (style == plain) {
        format = none;
      } else {
        format = style.name.equals("in quotes") ? quoted : formatOf(label, plain, around, depth);
      }
      if (!isFixed(label, style) || !isFixed(label, plain)) {
        return format;
      }
      format = joined(format, label);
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

  /** One format for what only puts text around the plain one, as brackets do. */
  private Format joined(Format format, String label) {
    if (format.style == plain
        || format.pieces.length != 1
        || format.pieces[0].kind != Piece.Kind.SELF) {
      return format;
    }
    Format inner = formatOf(label, plain, format.style, 0);
    String[] texts = inner.texts.clone();
    texts[0] = format.texts[0].concat(texts[0]);
    texts[texts.length - 1] = texts[texts.length - 1].concat(format.texts[1]);
    Format both = new Format(plain, inner.pieces, inner.styles, texts);
    both.joined = true;
    return inner == none ? format : both;
  }

  /** Whether no format takes over from some depth on. All empty lists are one object. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isFixed(String label, Style style) {
    List<Piece> first = signature.formatOf(label, style.name, 0);
    return first == signature.formatOf(label, style.name, Integer.MAX_VALUE)
        && (first == null || !first.isEmpty())
        && (label.isEmpty() || isFixed(Signature.ANY, style));
  }

  private Style style(String name) {
    Style style = styles.get(name);
    if (style == null) {
      style = new Style(name);
      styles.put(name, style);
    }
    return style;
  }

  private Format prepare(List<Piece> all, Style style) {
    Format format = prepared.get(all);
    if (format == null) {
      Piece[] pieces = new Piece[all.size()];
      Style[] inner = new Style[all.size()];
      String[] texts = new String[all.size() + 1];
      Arrays.fill(texts, "");
      int count = 0;
      for (Piece piece : all) {
        if (piece.kind == Piece.Kind.TEXT) {
          texts[count] = texts[count].concat(piece.text);
        } else {
          inner[count] = piece.kind == Piece.Kind.FIELD ? style(piece.text) : plain;
          pieces[count++] = piece;
        }
      }
      format =
          new Format(style, Arrays.copyOf(pieces, count), inner, Arrays.copyOf(texts, count + 1));
      prepared.put(all, format);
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
      format = prepare(pieces, plain);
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

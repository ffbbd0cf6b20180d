package inetc.notation.inet;

import static java.util.stream.Collectors.joining;

import inetc.notation.grammar.InetParser.BinderPieceContext;
import inetc.notation.grammar.InetParser.FieldPieceContext;
import inetc.notation.grammar.InetParser.FormatContext;
import inetc.notation.grammar.InetParser.NameContext;
import inetc.notation.grammar.InetParser.PieceContext;
import inetc.notation.grammar.InetParser.SpecialContext;
import inetc.notation.grammar.InetParser.SpecialPieceContext;
import inetc.notation.grammar.InetParser.TextPieceContext;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.system.Format;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Unnamed;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns parsed {@code print} declarations into the model's. */
record FormatReader(TokenReader tokens) {
  Format format(FormatContext format) {
    int after = 0;
    if (format.word != null) {
      tokens.expect(format.word, "after");
      String digits = format.INTEGER().getText();
      if (digits.length() > 9) {
        throw tokens.at(format.INTEGER().getSymbol()).reject("this depth is too large");
      }
      after = Integer.parseInt(digits);
    }
    return new Format(
        pattern(format), style(format.style), after, pieces(format.piece()), tokens.at(format));
  }

  private @Nullable Pattern pattern(FormatContext format) {
    if (format.special() == null) {
      return format.pattern() == null ? null : tokens.pattern(format.pattern());
    }
    for (Unnamed unnamed : Unnamed.values()) {
      if (unnamed.word().equals(format.special().getText())) {
        Name head = new Name(unnamed.label(), tokens.at(format.special()));
        return new Pattern(head, List.of(), tokens.names(format.names()));
      }
    }
    throw unknown(
        format.special(),
        Arrays.stream(Unnamed.values()).map(Unnamed::word).collect(joining(", ")));
  }

  List<Format.Piece> pieces(List<PieceContext> pieces) {
    return pieces.stream().map(this::piece).toList();
  }

  private Format.Piece piece(PieceContext piece) {
    if (piece instanceof TextPieceContext text) {
      return new Format.Text(tokens.string(text.STRING().getSymbol()));
    } else if (piece instanceof FieldPieceContext field) {
      return new Format.Field(tokens.name(field.field), style(field.style));
    } else if (piece instanceof BinderPieceContext binder) {
      return new Format.Binder(
          tokens.name(binder.name()), tokens.string(binder.STRING().getSymbol()));
    } else if (piece instanceof SpecialPieceContext special) {
      return special(special);
    }
    return new Format.Self(tokens.at(piece));
  }

  private Format.Piece special(SpecialPieceContext piece) {
    Position at = tokens.at(piece);
    String word = piece.special().getText();
    if (word.equals(Unnamed.PORTS.word())) {
      return new Format.Field(new Name(Unnamed.PORTS.label(), at), style(piece.style));
    } else if (piece.style != null) {
      throw tokens.at(piece.style).reject("'" + word + "' takes no style");
    }
    return switch (word) {
      case "@depth" -> new Format.Depth(at);
      case "@letters" -> new Format.Letters(at);
      default -> throw unknown(piece.special(), "@depth, @letters, @ports");
    };
  }

  private RejectedException unknown(SpecialContext special, String known) {
    return tokens
        .at(special)
        .reject("unknown word '" + special.getText() + "'; here there are " + known);
  }

  private String style(@Nullable NameContext style) {
    return style == null ? "" : tokens.name(style).text();
  }
}

package inetc.notation.inet;

import inetc.notation.grammar.InetParser.NameContext;
import inetc.notation.grammar.InetParser.NamesContext;
import inetc.notation.grammar.InetParser.PatternContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Name;
import inetc.system.Pattern;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the small parts that declarations and expressions have in common. */
record TokenReader(Source source) {
  Position at(ParserRuleContext context) {
    return at(context.getStart());
  }

  Position at(Token token) {
    return Position.of(source, token);
  }

  String string(Token token) {
    return Lexemes.readString(token.getText(), at(token));
  }

  Name name(NameContext name) {
    return new Name(Lexemes.readName(name.getText()), at(name));
  }

  List<Name> names(@Nullable NamesContext names) {
    return names == null ? List.of() : names.name().stream().map(this::name).toList();
  }

  Pattern pattern(PatternContext pattern) {
    return new Pattern(
        name(pattern.name(0)),
        pattern.attributes.stream().map(this::name).toList(),
        names(pattern.names()));
  }

  /** Checks a word that is special only where it stands, and may be a name elsewhere. */
  void expect(Token word, String... allowed) {
    if (!List.of(allowed).contains(word.getText())) {
      throw at(word)
          .reject(
              "unexpected '"
                  + word.getText()
                  + "'; expected '"
                  + String.join("' or '", allowed)
                  + "'");
    }
  }
}

package inetc.pipeline;

import inetc.source.RejectedException;
import inetc.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises a text that a reader has refused as being in another language. */
final class Lookalikes {
  /**
   * {@code sign} is found near the start of its texts; {@code ours} is null if inc cannot read it.
   */
  private record Language(
      String name,
      List<String> extensions,
      java.util.regex.Pattern sign,
      @Nullable NetLanguage ours) {}

  /** Enough to get past a licence, and to keep the search short. */
  private static final int HEAD = 20_000;

  private static final List<Language> LANGUAGES =
      List.of(
          readable(
              "an interaction system in .inet notation",
              "\\A\\s*+(#.*+\\s*+){0,200}+inet\\s+\\d+\\s*;",
              NetLanguage.INET),
          foreign(
              "the original INC (codedot/inet)", "^\\$\\$[ \\t]*$|^[ \\t]*\\\\\\w+[^\\n{;]*\\{"),
          foreign(
              "HVM",
              "^@\\w[\\w/.]*(\\(.*\\))?\\s*=|^\\(?Main\\)?\\s*=",
              "hvm",
              "hvm1",
              "hvm2",
              "hvmc",
              "hvml"),
          foreign("Bend", "^def main\\b.*:", "bend"),
          foreign("Vine or Ivy", "^(pub )?fn main\\(|^::\\w[\\w:]* *\\{", "vi", "iv"),
          foreign("inet-lisp or inet-forth", "^\\(?define-(node|rule)\\b", "fth", "lisp"),
          foreign("inet-js", "^node \\w+\\s*\\("),
          readable(
              "a program in the stack language",
              "^(\\* \\(\\S+\\)\\s|! \\(\\S+\\)-\\(|\\+ .*\"$)|\\A\\s*(\\(-\\s|[.*=] )",
              NetLanguage.STACK),
          readable(
              "a program for Inpla",
              "^(?![ \\t]*(rule|#))[^\\n]{1,200}(><|~)[^;]{1,400};|^use \"",
              NetLanguage.INPLA));

  private Lookalikes() {}

  private static Language readable(String name, String sign, NetLanguage language) {
    return new Language(name, List.of(), compile(sign), language);
  }

  private static Language foreign(String name, String sign, String... extensions) {
    return new Language(name, List.of(extensions), compile(sign), null);
  }

  private static java.util.regex.Pattern compile(String sign) {
    return java.util.regex.Pattern.compile(sign, java.util.regex.Pattern.MULTILINE);
  }

  /** A rejection that names the text's language, or else the reader's own. */
  static RejectedException explain(Source source, NetLanguage readAs, RejectedException refusal) {
    String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
    String extension = Source.extensionOf(source.name());
    Optional<Language> found =
        LANGUAGES.stream()
            .filter(language -> language.extensions().contains(extension))
            .findFirst()
            .or(() -> LANGUAGES.stream().filter(l -> l.sign().matcher(head).find()).findFirst());
    if (found.isEmpty() || found.get().ours() == readAs) {
      return refusal;
    }
    NetLanguage ours = found.get().ours();
    if (ours == null) {
      return source
          .start()
          .reject(
              "this is in the language of "
                  + found.get().name()
                  + ", which inc does not read; it reads .inet, .stack and Inpla's .in");
    }
    // A system that lacks only its first line looks much like Inpla.
    return ours != NetLanguage.INET && compile("^\\s*(agent|rule) \\w").matcher(head).find()
        ? refusal
        : source
            .start()
            .reject(
                "this is "
                    + found.get().name()
                    + "; read it with --lang "
                    + ours.name().toLowerCase(Locale.ROOT));
  }
}

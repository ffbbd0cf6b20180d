package inetc.pipeline;

import inetc.frontend.FrontEnd;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.frontend.UsageException;
import inetc.functional.FunctionalFrontEnd;
import inetc.functional.core.Language;
import inetc.lam.LambdaFrontEnd;
import inetc.lam.options.Storage;
import inetc.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The languages that {@code mlc} reads. Each has its name as its extension. */
@SuppressWarnings("ImmutableEnumChecker") // A front end has no state.
public enum SourceLanguage implements InputLanguage {
  LAM(new LambdaFrontEnd(Storage.LAM)),
  BLC(new LambdaFrontEnd(Storage.BLC)),
  BLC8(new LambdaFrontEnd(Storage.BLC8)),
  BNL(new FunctionalFrontEnd(Language.BNL)),
  BLR(new FunctionalFrontEnd(Language.BLR)),
  FUN(new FunctionalFrontEnd(Language.FUN)),
  RHO(new FunctionalFrontEnd(Language.RHO));

  final FrontEnd frontEnd;

  SourceLanguage(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  @Override
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Source read(String name, InputStream in) throws IOException {
    return frontEnd.read(name, in);
  }

  /** Throws {@link UsageException} unless the options suit this language, and each other. */
  public void check(Options options) {
    for (Option<?> option : options.given()) {
      if (lacks(option)) {
        throw new UsageException(
            option.flag() + " is for " + enumerate(takers(option)) + option.instead());
      }
    }
    frontEnd.check(options);
  }

  /** Without those that are for other languages. */
  Options own(Options options) {
    Options own = options;
    for (Option<?> option : options.given()) {
      own = lacks(option) ? own.with(option, null) : own;
    }
    return own;
  }

  private boolean lacks(Option<?> option) {
    return !frontEnd.takes(option) && !takers(option).isEmpty();
  }

  private static List<String> takers(Option<?> option) {
    return Stream.of(values())
        .filter(language -> language != BLC && language != BLC8 && language.frontEnd.takes(option))
        .map(SourceLanguage::extension)
        .toList();
  }

  private static String enumerate(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }
}

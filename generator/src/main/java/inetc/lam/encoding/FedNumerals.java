package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaReader;
import inetc.source.Source;
import java.util.List;
import java.util.function.BiConsumer;

/** The terms from which {@code feed.inet} builds the numeral for a number that a run is given. */
record FedNumerals(Lambda zero, Lambda one, Lambda twice, Lambda next) {
  static final FedNumerals TERMS =
      read("f, x: x\nf, x: f x\nn, f: n (x: f (f x))\nn, f, x: f (n f x)");

  private static FedNumerals read(String lines) {
    List<Lambda> terms = new LambdaReader(false, true).read(new Source("numerals", lines)).terms();
    return new FedNumerals(terms.get(0), terms.get(1), terms.get(2), terms.get(3));
  }

  /** Puts their nets in place of those that {@code feed.inet} leaves to an encoding. */
  void forEachNet(BiConsumer<String, Lambda> define) {
    define.accept("NumeralZero", zero);
    define.accept("NumeralOne", one);
    define.accept("NumeralTwice", twice);
    define.accept("NumeralNext", next);
  }
}

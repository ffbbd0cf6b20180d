package inetc.lam.syntax;

import inetc.lam.syntax.Lambda.Abstraction;
import inetc.lam.syntax.Lambda.Application;
import inetc.lam.syntax.Lambda.Use;
import inetc.source.Position;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Church numerals for decimal literals, in size logarithmic in their value. */
final class Numerals {
  private static final Pattern LITERAL = Pattern.compile("([0-9]+)(?:([kmg])(i?))?");
  private static final int MAX_DIGITS = 1000;

  /** Up to here, spelling a numeral out is about as short as doubling. */
  private static final BigInteger LARGEST_SPELT_OUT = BigInteger.valueOf(16);

  /** Up to here, doubling saves no use of a variable. */
  private static final BigInteger LARGEST_COMPACT = BigInteger.valueOf(3);

  private Numerals() {}

  static boolean isLiteral(String name) {
    return LITERAL.matcher(name).matches();
  }

  /** The numeral that a name spells, if it does. */
  static Optional<Binder> parse(String name, Position at) {
    Matcher literal = LITERAL.matcher(name);
    if (!literal.matches()) {
      return Optional.empty();
    }
    if (literal.group(1).length() > MAX_DIGITS) {
      throw at.reject("a numeral may have at most " + MAX_DIGITS + " digits");
    }
    BigInteger value = new BigInteger(literal.group(1));
    if (literal.group(2) != null) {
      BigInteger base = BigInteger.valueOf(literal.group(3).isEmpty() ? 1000 : 1024);
      value = value.multiply(base.pow(1 + "kmg".indexOf(literal.group(2))));
    }
    return Optional.of(
        new Binder(
            name, at, numeral(value, LARGEST_SPELT_OUT, at), numeral(value, LARGEST_COMPACT, at)));
  }

  /** 2n is {@code λf x. n (λy. f (f y)) x}, and 2n + 1 applies f once more. */
  private static Lambda numeral(BigInteger value, BigInteger spelt, Position at) {
    Binder f = new Binder("f", at);
    Binder x = new Binder("x", at);
    Lambda body;
    if (value.compareTo(spelt) <= 0) {
      body = iterate(f, value.intValue(), new Use(x));
    } else {
      Binder y = new Binder("y", at);
      Lambda twice = new Abstraction(y, iterate(f, 2, new Use(y)));
      Lambda even =
          new Application(
              new Application(numeral(value.shiftRight(1), spelt, at), twice), new Use(x));
      body = iterate(f, value.testBit(0) ? 1 : 0, even);
    }
    return new Abstraction(f, new Abstraction(x, body));
  }

  private static Lambda iterate(Binder f, int times, Lambda start) {
    return times == 0 ? start : new Application(new Use(f), iterate(f, times - 1, start));
  }
}

package inetc.generated.oracle;

import inetc.generated.oracle.Term.Abs;
import inetc.generated.oracle.Term.App;
import inetc.generated.oracle.Term.Bound;
import inetc.generated.oracle.Term.Free;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Terms that are heavy in redexes, duplication and self-application. */
public final class RandomTerms {
  private static final List<Term> DUPLICATORS =
      Stream.of(
              "\\x.x x",
              "\\f.\\x.f (f x)",
              "\\f.\\x.f (f (f x))",
              "\\x.\\y.\\z.x z (y z)",
              "\\f.\\x.f x x")
          .map(Textbook::parse)
          .toList();

  private RandomTerms() {}

  /** Terms whose normal form {@link Normaliser} finds. */
  public static List<Term> withNormalForms(Random random, int count) {
    return Stream.generate(() -> next(random))
        .filter(term -> Normaliser.normalForm(term).isPresent())
        .limit(count)
        .toList();
  }

  public static Term next(Random random) {
    return redex(random, 6 + random.nextInt(30), 0);
  }

  /** A random term whose free names may have become its first binders. */
  public static Term function(Random random) {
    String body = Textbook.print(next(random));
    return Textbook.parse(
        List.of("\\a.\\b.", "\\b.\\a.b ", "\\a.a ", "").get(random.nextInt(4)) + "(" + body + ")");
  }

  /** A term applied to names and to numbers, which are Church numerals. */
  public static Term applied(Term function, List<String> words) {
    return words.stream().map(RandomTerms::termFor).reduce(function, App::new);
  }

  private static Term termFor(String word) {
    if (!Character.isDigit(word.charAt(0))) {
      return new Free(word);
    }
    int n = Integer.parseInt(word);
    return Textbook.parse("\\f.\\x." + "f (".repeat(n) + "x" + ")".repeat(n));
  }

  private static Term redex(Random random, int size, int depth) {
    int left = 1 + random.nextInt(size);
    return new App(new Abs(term(random, left, depth + 1)), term(random, size - left, depth));
  }

  private static Term term(Random random, int size, int depth) {
    if (size <= 1) {
      return leaf(random, depth);
    }
    int choice = random.nextInt(10);
    if (choice < 3) {
      return new Abs(term(random, size - 1, depth + 1));
    } else if (choice < 5) {
      return redex(random, size - 1, depth);
    } else if (choice == 5) {
      Term twice = term(random, size / 2, depth);
      return new App(twice, twice);
    }
    int left = 1 + random.nextInt(size - 1);
    return new App(term(random, left, depth), term(random, size - left, depth));
  }

  /** Mostly one of the nearest variables, so that those are used many times. */
  private static Term leaf(Random random, int depth) {
    int choice = random.nextInt(20);
    if (choice == 0) {
      return new Free(random.nextBoolean() ? "a" : "b");
    } else if (depth == 0 || choice < 3) {
      return DUPLICATORS.get(random.nextInt(DUPLICATORS.size()));
    }
    return new Bound(random.nextInt(random.nextBoolean() ? depth : Math.min(depth, 2)));
  }
}

package inetc.functional.translation;

import inetc.functional.core.Tag;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The constructor fields that are attributes rather than ports. A field can be one if it is given a
 * known integer wherever its constructor is built. That depends on which fields are attributes, so
 * a translation is made on a guess, and shows whether the guess holds.
 */
final class IntegerFields {
  /** No more of a constructor's fields are looked at, so that its attributes stay within limits. */
  private static final int MAX_INDEX = 16;

  /** How many guesses may add fields, and how many there are in all. */
  private static final int GROWING = 3;

  private static final int GUESSES = 7;

  private record Place(Tag tag, int index) {}

  private final Set<Place> guess;
  private final Set<Place> givenIntegers = new HashSet<>();
  private final Set<Place> givenOthers = new HashSet<>();

  private IntegerFields(Set<Place> guess) {
    this.guess = guess;
  }

  /** The translation for the best guess that holds. Only {@code eligible} constructors change. */
  static <T> T search(Predicate<Tag> eligible, Function<IntegerFields, T> translation) {
    IntegerFields fields = new IntegerFields(Set.of());
    T best = translation.apply(fields);
    Set<Place> tried = new HashSet<>();
    for (int round = 0; round < GUESSES; round++) {
      Set<Place> next = new HashSet<>(fields.guess);
      boolean grown = false;
      for (Place place : round < GROWING ? fields.givenIntegers : Set.<Place>of()) {
        if (place.index() < MAX_INDEX && eligible.test(place.tag()) && tried.add(place)) {
          grown |= next.add(place);
        }
      }
      if (!grown && (!next.removeAll(fields.givenOthers) || next.isEmpty())) {
        break;
      }
      fields = new IntegerFields(next);
      T translated = translation.apply(fields);
      best = Collections.disjoint(next, fields.givenOthers) ? translated : best;
    }
    return best;
  }

  boolean contains(Tag tag, int index) {
    return guess.contains(new Place(tag, index));
  }

  void observe(Tag tag, int index, boolean integer) {
    (integer ? givenIntegers : givenOthers).add(new Place(tag, index));
  }
}

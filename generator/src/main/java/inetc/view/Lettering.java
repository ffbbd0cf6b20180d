package inetc.view;

import java.util.ArrayList;
import java.util.List;

/** Measures and shortens text without a font, so that every machine draws the same picture. */
final class Lettering {
  /** The size of a label, in pixels. */
  static final int SIZE = 16;

  private Lettering() {}

  /** In pixels: about what the text takes in DejaVu Sans, the widest of the usual stand-ins. */
  static int width(String text) {
    return text.codePoints().map(Lettering::widthOf).sum();
  }

  private static int widthOf(int letter) {
    if ("ijl.,:;'!| ".indexOf(letter) >= 0) {
      return 5;
    } else if ("ftrI()[]\\/-\"".indexOf(letter) >= 0) {
      return 6;
    } else if ("mwMW@%".indexOf(letter) >= 0 || letter >= 0x2000) {
      return SIZE;
    }
    return Character.isUpperCase(letter) || "&+<=>#^~".indexOf(letter) >= 0 ? 13 : 10;
  }

  static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  /** Lines of about that many pixels, broken at spaces. */
  static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && width(line + " " + word) > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }
}

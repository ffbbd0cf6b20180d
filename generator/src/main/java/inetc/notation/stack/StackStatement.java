package inetc.notation.stack;

import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One of {@code * ! = . +}, and the words up to the next. */
record StackStatement(String kind, List<Name> words, Position at) {
  static final String IMPORT = "+";

  private static final Set<String> KINDS = Set.of("*", "!", "=", ".");

  static boolean starts(String word) {
    return KINDS.contains(word);
  }

  static List<StackStatement> all(Source source) {
    List<Name> words = StackWords.of(source);
    List<StackStatement> statements = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Name word = words.get(i);
      if (starts(word.text()) || startsImport(words, i)) {
        statements.add(new StackStatement(word.text(), new ArrayList<>(), word.at()));
      } else if (statements.isEmpty()) {
        throw word.at()
            .reject(
                word.text().equals(IMPORT)
                    ? "an import is one line, as in '+ zero add \"nat.stack\"'"
                    : "a statement starts with '*', '!', '=' or '.', and a space");
      } else {
        statements.get(statements.size() - 1).words().add(word);
      }
    }
    return statements;
  }

  /**
   * A program may call a word {@code +}, so an import also starts its line and ends in a string.
   */
  private static boolean startsImport(List<Name> words, int index) {
    if (!words.get(index).text().equals(IMPORT)
        || (index > 0 && words.get(index - 1).at().line() == words.get(index).at().line())) {
      return false;
    }
    for (int i = index + 1; i < words.size(); i++) {
      String word = words.get(i).text();
      if (word.startsWith("\"") || word.equals(IMPORT) || starts(word)) {
        return word.startsWith("\"");
      }
    }
    return false;
  }

  /** A node's name may be written with or without its parentheses. */
  static Name bare(Name word) {
    return new Name(word.text().replaceFirst("^\\((.+)\\)$", "$1"), word.at());
  }

  /** The word at an index, which the statement must have. */
  Name word(int index, String what) {
    if (index >= words.size()) {
      throw at.reject("'" + kind + "' is followed by " + what);
    }
    return words.get(index);
  }

  List<Name> from(int index) {
    return words.subList(index, words.size());
  }

  /** The two nodes of a rule. */
  List<Name> pair() {
    String heads = "two nodes, as in '! (zero)-(add)' or '! zero add'";
    Name first = word(0, heads);
    if (!isJoined()) {
      return List.of(bare(first), bare(word(1, heads)));
    }
    int dash = first.text().indexOf(")-(") + 1;
    return List.of(
        bare(new Name(first.text().substring(0, dash), first.at())),
        bare(new Name(first.text().substring(dash + 1), first.at())));
  }

  /** The words of a rule, after its nodes. */
  List<Name> body() {
    return from(isJoined() ? 1 : 2);
  }

  private boolean isJoined() {
    return words.get(0).text().matches("\\(.+\\)-\\(.+\\)");
  }
}

package inetc.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Applies a program's main term to arguments that are given as text. */
final class MainTerm {
  private final Exports exports;
  private final Records records;
  private final Exports.Function function;

  /** Whether the arguments are numbers and names, which have no syntax. */
  private final boolean takesWords;

  /** {@code first} is the word that asked for arguments. */
  MainTerm(Program program, String first) {
    exports = new Exports(program);
    records = new Records(exports);
    Exports.Function main = exports.functions.get(Exports.MAIN);
    if (main == null) {
      throw new IllegalArgumentException(
          "unexpected argument '" + first + "': this program takes no arguments");
    }
    function = main;
    Exports.Data item = main.variadic() ? item(main.parameters().get(0)) : null;
    takesWords = item != null && item.form == Exports.Form.WORD;
  }

  private static Exports.@Nullable Data item(DataType list) {
    return list.data() == null
        ? null
        : list.data().constructors.get(1).fields().get(0).in(list).data();
  }

  /** Whether it is of type {@code String -> String}. */
  boolean isFilter() {
    return function.parameters().size() == 1
        && isText(function.parameters().get(0))
        && isText(function.result());
  }

  private static boolean isText(DataType type) {
    Exports.Data data = type.data();
    return data != null
        && data.form == Exports.Form.VALUE
        && data.constructors.get(0).fields().get(0).is("text");
  }

  String filter(String text, Evaluation evaluation) {
    Arguments input = new Arguments(exports, records, function, List.of(text), false);
    return String.valueOf(
        evaluation.call(function.net(), function.rivals(), input).child(0).value());
  }

  /** Each text is one argument or, if it is a {@code line}, any number of them. */
  String apply(List<String> texts, boolean line, Evaluation evaluation) {
    try {
      List<Object> values = new ArrayList<>();
      for (String text : texts) {
        if (takesWords) {
          Collections.addAll(
              values, (Object[]) (line ? text.strip().split("\\s+", -1) : new String[] {text}));
        } else {
          values.addAll(line ? ArgumentText.values(text) : List.of(ArgumentText.value(text)));
        }
      }
      return evaluation.print(
          evaluation.call(
              function.net(),
              function.rivals(),
              new Arguments(exports, records, function, values, true)));
    } catch (OutOfMemoryError e) {
      throw LimitException.outOfMemory();
    }
  }
}

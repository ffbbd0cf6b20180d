package inetc.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a generated program tells the runtime about its system: names, runs and formats. */
public final class Signature {
  /** Stands for any label in {@link #format}; no agent or form has an empty name. */
  public static final String ANY = "";

  private final List<String> agents = new ArrayList<>();
  private final List<String> rules = new ArrayList<>();
  private final Map<String, Map<String, List<Piece>>> styles = new HashMap<>();
  private int runs;
  private int largestFrame;

  Signature() {}

  /** Names the next agents, in the order of their tags, which start at 1. */
  public void agents(String... names) {
    Collections.addAll(agents, names);
  }

  /** Names the next rules, in the order of their numbers, which start at 0. */
  public void rules(String... names) {
    Collections.addAll(rules, names);
  }

  public void runs(int count) {
    runs = count;
  }

  /** Says how many variables the largest rule holds on the Java stack. */
  public void largestFrame(int variables) {
    largestFrame = variables;
  }

  /** Says how an agent or form prints in a style; the empty string is the plain style. */
  public void format(String label, String style, Piece... pieces) {
    styles.putIfAbsent(style, new HashMap<>());
    styles.getOrDefault(style, Map.of()).put(label, List.of(pieces));
  }

  String agentName(int tag) {
    return agents.get(tag - 1);
  }

  String ruleName(int rule) {
    return rules.get(rule);
  }

  int ruleCount() {
    return rules.size();
  }

  int largestFrame() {
    return largestFrame;
  }

  int runCount() {
    return runs;
  }

  @Nullable
  List<Piece> formatOf(String label, String style) {
    return styles.getOrDefault(style, Map.of()).get(label);
  }
}

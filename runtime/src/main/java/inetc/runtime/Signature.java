package inetc.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What a generated program tells the runtime about its system: names, runs and formats. */
public final class Signature {
  /** Stands for any label in {@link #format}; no agent or form has an empty name. */
  public static final String ANY = "";

  // The labels of what a result may hold besides agents and forms. No name has a control character.
  public static final String WIRE = "\0wire";
  public static final String PORT = "\0port";
  public static final String OPEN = "\0open";
  public static final String PORTS = "\0ports";
  public static final String NONE = "\0none";

  private final List<String> agents = new ArrayList<>();
  private final List<String> rules = new ArrayList<>();
  private final Map<Integer, String> groups = new HashMap<>();
  private final List<Action> actions = new ArrayList<>();

  /** By style, by label, and by the depth from which each applies. */
  private final Map<String, Map<String, TreeMap<Integer, List<Piece>>>> styles = new HashMap<>();

  boolean deepStack;
  boolean acyclic;
  private int largestFrame;
  boolean traced;
  @Nullable Supplier<Agenda> agenda;

  Signature(Program program) {
    Piece first = Piece.field(0, "");
    format(PORT, "", first);
    format(OPEN, "", first);
    format(NONE, "");
    format(
        PORTS,
        "",
        first,
        Piece.text(" ~ "),
        Piece.field(1, ""),
        Piece.text("; "),
        Piece.field(2, ""));
    program.describe(this);
  }

  /** Names the next agents, in the order of their tags, which start at 1. */
  public void agents(String... names) {
    Collections.addAll(agents, names);
  }

  /** Names the next rules, in the order of their numbers, which start at 0. */
  public void rules(String... names) {
    Collections.addAll(rules, names);
  }

  /** Says that statistics add up these rules under a name. */
  public void group(String name, int... ruleNumbers) {
    for (int rule : ruleNumbers) {
      groups.put(rule, name);
    }
  }

  /** Says that all the program does is this many runs. */
  public void runs(int count) {
    actions.clear();
    actions.addAll(Collections.nCopies(count, new Action(Action.Kind.RUN, List.of(), "")));
  }

  /** Adds a run of the next net. A failure names {@code place}, unless that is empty. */
  public void run(String place) {
    actions.add(new Action(Action.Kind.RUN, List.of(), place));
  }

  /** Starts a race, whose entrants follow. */
  public void race(String place) {
    actions.add(new Action(Action.Kind.RACE, List.of(), new ArrayList<>(), place));
  }

  /** Enters the next net in the race. */
  public void entrant(String name, int weight) {
    actions.get(actions.size() - 1).rivals().add(new Action.Rival(name, weight));
  }

  /** Starts a script, whose steps follow. */
  public void script() {
    actions.add(new Action(Action.Kind.SCRIPT, List.of(), ""));
  }

  /** Adds a step that connects the next net to the script's. */
  public void connect(String place) {
    actions.add(new Action(Action.Kind.CONNECT, List.of(), place));
  }

  /** Adds a step that prints texts and free ports. */
  public void print(String place, Piece... pieces) {
    actions.add(new Action(Action.Kind.PRINT, List.of(pieces), place));
  }

  /** Adds a step that forgets a free port or, given {@link #ANY}, all of them. */
  public void free(String port) {
    actions.add(new Action(Action.Kind.FREE, List.of(Piece.port(port, "")), ""));
  }

  /** Says that the program, as a command, prints each step. */
  public void trace() {
    traced = true;
  }

  /** Says that each net is reduced in the order of an agenda from here. */
  public void agenda(Supplier<Agenda> agendas) {
    agenda = agendas;
  }

  /** Says how many variables the largest rule holds on the Java stack. */
  public void largestFrame(int variables) {
    largestFrame = variables;
  }

  /** Says how an agent or form prints in a style; the empty string is the plain style. */
  public void format(String label, String style, Piece... pieces) {
    format(label, style, 0, pieces);
  }

  /** The same, for use once {@code after} formats of this style enclose each other. */
  public void format(String label, String style, int after, Piece... pieces) {
    // No lambdas here: the first one would add tens of milliseconds to every start.
    Map<String, TreeMap<Integer, List<Piece>>> labels = styles.getOrDefault(style, new HashMap<>());
    TreeMap<Integer, List<Piece>> depths = labels.getOrDefault(label, new TreeMap<>());
    depths.put(after, List.of(pieces));
    labels.put(label, depths);
    styles.put(style, labels);
  }

  List<String> agentNames() {
    return agents;
  }

  String agentName(int tag) {
    // Another thread may fire an Amb at any time, and it then has a wire's tag.
    return tag > Wire.TAG ? agents.get(tag - 1) : "an amb agent";
  }

  String ruleName(int rule) {
    return rules.get(rule);
  }

  /** The name of each grouped rule's group, by the rule's number. */
  Map<Integer, String> groups() {
    return groups;
  }

  int ruleCount() {
    return rules.size();
  }

  /** Says that unwinding is dear, so that a large stack is to be used wherever there is one. */
  public void deepStack() {
    deepStack = true;
  }

  /** Says that no call depends on one that is made after it, so that any may be made to wait. */
  public void acyclic() {
    acyclic = true;
  }

  int largestFrame() {
    return largestFrame;
  }

  /** The run or race that is all that the program does, if it is. */
  @Nullable
  Action onlyRun() {
    return actions.size() == 1 && actions.get(0).kind() != Action.Kind.SCRIPT
        ? actions.get(0)
        : null;
  }

  List<Action> actions() {
    return actions;
  }

  @Nullable
  List<Piece> formatOf(String label, String style, int depth) {
    TreeMap<Integer, List<Piece>> depths = styles.getOrDefault(style, Map.of()).get(label);
    Map.Entry<Integer, List<Piece>> format = depths == null ? null : depths.floorEntry(depth);
    return format == null ? null : format.getValue();
  }
}

package inetc.compiler.flow;

import inetc.system.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One Java method. Its parameters are attributes and then ports. Methods compare by identity. */
public final class FlowMethod {
  /** What it stands for. */
  public enum Purpose {
    /** A consumer, which looks at its last parameter. */
    CONSUMER,
    /** A rule, which is given its partner as an object. */
    RULE,
    /** A rule whose partner was never allocated, or a named net. */
    PAIR,
    /** A run, whose parameters are free ports. */
    RUN
  }

  private final Purpose purpose;
  final Actor owner;
  final @Nullable Reaction reaction;
  final List<Slot> attributes = new ArrayList<>();
  final List<Slot> ports = new ArrayList<>();
  final Slot result = new Slot("result");
  @Nullable Logic body;
  List<Declaration> rules = List.of();

  /** Whether it only switches to a method for each rule. */
  boolean table;

  boolean checksDepth;
  boolean tight;

  FlowMethod(Purpose purpose, Actor owner, @Nullable Reaction reaction) {
    this.purpose = purpose;
    this.owner = owner;
    this.reaction = reaction;
  }

  public Purpose purpose() {
    return purpose;
  }

  /** Words to make a name from. */
  public String name() {
    Actor partner = partner();
    return owner.name()
        + (partner != null ? " " + partner.name() : purpose == Purpose.RULE ? " any" : "");
  }

  public Declaration source() {
    return reaction == null ? owner.declaration() : reaction.source;
  }

  /** The rules that a consumer's method has in it. */
  public List<Declaration> rules() {
    return rules;
  }

  public @Nullable Actor partner() {
    return reaction == null ? null : reaction.partner;
  }

  public List<Slot> attributes() {
    return attributes;
  }

  public List<Slot> ports() {
    return ports;
  }

  public Slot result() {
    return result;
  }

  public Logic body() {
    return Objects.requireNonNull(body);
  }

  public boolean isTable() {
    return table;
  }

  /** Whether it must see on entry that the Java stack has room. */
  public boolean checksDepth() {
    return checksDepth;
  }

  public List<Logic.Leaf> leaves() {
    return body().all().stream()
        .filter(Logic.Leaf.class::isInstance)
        .map(Logic.Leaf.class::cast)
        .toList();
  }

  public boolean loops() {
    return leaves().stream().anyMatch(leaf -> leaf.repeat != null);
  }

  /**
   * Whether its loop goes on with what it has just evaluated. The frames of its callers may hold
   * the first of those suspensions, and through it all the others.
   */
  public boolean walksSuspensions() {
    return checksDepth
        && leaves().stream()
            .anyMatch(
                leaf ->
                    leaf.repeat != null
                        && leaf.instructions.stream()
                            .anyMatch(
                                i ->
                                    !i.builds()
                                        && i.target == null
                                        && i.output
                                            == Objects.requireNonNull(leaf.repeat).subject()));
  }

  /** Whether its loop may build a list of any length without consuming one. */
  public boolean generates() {
    return !tight && leaves().stream().anyMatch(leaf -> leaf.appended != null);
  }
}

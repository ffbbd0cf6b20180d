package inetc.compiler.flow;

import inetc.system.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of a method: a tree of tests, with a straight piece of code at each leaf. */
public sealed interface Logic {
  /** What follows it directly. */
  List<Logic> children();

  /** This and all that follows it. */
  default List<Logic> all() {
    List<Logic> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** Names a value. The variable is of whatever type that has. */
  record Bind(Slot variable, Calculation value, Logic rest) implements Logic {
    @Override
    public List<Logic> children() {
      return List.of(rest);
    }
  }

  /** Tests a guard, which may name the fields of trees. */
  record Guard(Calculation test, Map<String, Slot> fields, Logic then, Logic otherwise)
      implements Logic {
    @Override
    public List<Logic> children() {
      return List.of(then, otherwise);
    }
  }

  /** Makes calls, and goes on with their results. */
  record Sequence(Leaf first, Logic rest) implements Logic {
    @Override
    public List<Logic> children() {
      return List.of(first, rest);
    }
  }

  /**
   * Looks at a value.
   *
   * @param peeks whether it neither evaluates nor waits
   * @param waiting what is done if the value is pending; without it, the whole method is called
   *     again once the value is known
   */
  record Match(
      Actor consumer,
      Slot subject,
      List<Arm> arms,
      @Nullable Logic otherwise,
      boolean peeks,
      @Nullable Logic waiting)
      implements Logic {
    Match(Actor consumer, Slot subject, List<Arm> arms, @Nullable Logic otherwise, boolean peeks) {
      this(consumer, subject, arms, otherwise, peeks, null);
    }

    Match waitingBy(Logic instead) {
      return new Match(consumer, subject, arms, otherwise, peeks, instead);
    }

    @Override
    public List<Logic> children() {
      return Stream.concat(
              arms.stream().map(Arm::body), Stream.of(otherwise, waiting).filter(Objects::nonNull))
          .toList();
    }
  }

  /** Takes apart a value whose agent is known. */
  record Open(Slot value, Arm arm) implements Logic {
    @Override
    public List<Logic> children() {
      return List.of(arm.body());
    }
  }

  /** What is done with one agent. */
  record Arm(Actor agent, List<Slot> attributes, List<Slot> ports, Logic body) {}

  /** Ends the run with a message or, without one, because no guard of the rule holds. */
  record Fail(List<Rule> counted, Rule rule, @Nullable Calculation message, List<Slot> attributes)
      implements Logic {
    @Override
    public List<Logic> children() {
      return List.of();
    }
  }

  /** Builds agents, makes calls and, unless it starts a {@link Sequence}, returns. */
  final class Leaf implements Logic {
    final List<Rule> counted;
    List<Instruction> instructions;
    Slot result;

    /** The values that have been taken apart on the way here, outermost first. */
    final Map<Slot, Arm> opened;

    /** Values that are needed before they are made, and so are futures. */
    final Set<Slot> knots = new LinkedHashSet<>();

    /** What sequences have done on the way here. */
    List<Instruction> done = List.of();

    boolean returns = true;
    @Nullable Instruction repeat;
    @Nullable Instruction appended;

    Leaf(List<Rule> counted, List<Instruction> instructions, Slot result, Map<Slot, Arm> opened) {
      this.counted = new ArrayList<>(counted);
      this.instructions = instructions;
      this.result = result;
      this.opened = opened;
    }

    @Override
    public List<Logic> children() {
      return List.of();
    }

    /** The rules whose interactions it counts. */
    public List<Rule> counted() {
      return counted;
    }

    /** In the order in which they are done. */
    public List<Instruction> instructions() {
      return instructions;
    }

    public Slot result() {
      return result;
    }

    public List<Instruction> done() {
      return done;
    }

    /** What has been done on the way here, and then its own instructions. */
    List<Instruction> path() {
      return Stream.concat(done.stream(), instructions.stream()).toList();
    }

    public Set<Slot> knots() {
      return knots;
    }

    /** The call of the method itself that is the next round of its loop, if there is one. */
    public @Nullable Instruction repeat() {
      return repeat;
    }

    /** The agent that is returned, if the next round fills one of its ports. */
    public @Nullable Instruction appended() {
      return appended;
    }
  }
}

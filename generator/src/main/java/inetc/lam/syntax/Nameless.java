package inetc.lam.syntax;

import inetc.lam.options.Display;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A term with de Bruijn indices, as a list of its nodes with each before its parts, and the ways to
 * write it. Writing does not recurse, so a result may have any depth.
 */
public final class Nameless {
  // A node is one of these, an index, or a free name counted down from FIRST_NAME.
  private static final int ABSTRACTION = 0;
  private static final int APPLICATION = -1;
  private static final int FIRST_NAME = -2;

  // What is left to write of the nodes that have been begun.
  private static final char HEAD = 'h';
  private static final char OPERAND = 'o';
  private static final char BODY = 'b';
  private static final char UNBIND = 'u';
  private static final char CLOSE = ')';

  private int[] nodes = new int[16];
  private int size;
  private final List<String> names = new ArrayList<>();

  /** With its definitions as redexes. */
  public static Nameless of(Lambda term) {
    Nameless nameless = new Nameless();
    nameless.add(Redexes.of(term), new HashMap<>(), 0);
    return nameless;
  }

  private void add(Lambda term, Map<Binder, Integer> levels, int depth) {
    if (term instanceof Lambda.Use use) {
      addIndex(depth - Objects.requireNonNull(levels.get(use.variable())));
    } else if (term instanceof Lambda.Abstraction abstraction) {
      addAbstraction();
      levels.put(abstraction.parameter(), depth);
      add(abstraction.body(), levels, depth + 1);
    } else if (term instanceof Lambda.Application call) {
      addApplication();
      add(call.function(), levels, depth);
      add(call.argument(), levels, depth);
    } else {
      addName(((Lambda.Free) term).name());
    }
  }

  public void addAbstraction() {
    append(ABSTRACTION);
  }

  public void addApplication() {
    append(APPLICATION);
  }

  /** The nearest abstraction is 1. */
  public void addIndex(int index) {
    append(index);
  }

  public void addName(String name) {
    append(FIRST_NAME - names.size());
    names.add(name);
  }

  private void append(int node) {
    nodes = size < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * size);
    nodes[size++] = node;
  }

  /** A free variable, if there is one. BLC cannot write it. */
  public Optional<String> freeName() {
    return names.stream().findFirst();
  }

  /** The BLC of a closed term. */
  public String bits() {
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < size; i++) {
      appendBits(nodes[i], bits);
    }
    return bits.toString();
  }

  private static void appendBits(int node, StringBuilder bits) {
    bits.append(node == ABSTRACTION ? "00" : node == APPLICATION ? "01" : "1".repeat(node) + "0");
  }

  /** The same in bytes, of which the last is filled with zeros. */
  public byte[] bytes() {
    String bits = bits();
    byte[] bytes = new byte[(bits.length() + 7) / 8];
    for (int i = 0; i < bits.length(); i++) {
      bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
    }
    return bytes;
  }

  /** With the largest closed parts that have a name, or are numerals, as free names. */
  public Nameless abbreviated(Map<String, String> byCode) {
    int longest = byCode.keySet().stream().mapToInt(String::length).max().orElse(0);
    Nameless shorter = new Nameless();
    for (int at = 0; at < size; ) {
      int node = nodes[at];
      int end = node == ABSTRACTION ? abbreviate(at, byCode, longest, shorter) : at;
      if (end > at) {
        at = end;
        continue;
      } else if (node <= FIRST_NAME) {
        shorter.addName(names.get(FIRST_NAME - node));
      } else {
        shorter.append(node);
      }
      at++;
    }
    return shorter;
  }

  /** Adds the name of the abstraction at {@code start}, if it has one, and returns its end. */
  private int abbreviate(int start, Map<String, String> byCode, int longest, Nameless shorter) {
    StringBuilder bits = new StringBuilder();
    int end = start;
    int missing = 1;
    for (; missing > 0 && bits.length() < longest && nodes[end] > FIRST_NAME; end++) {
      missing += nodes[end] == APPLICATION ? 1 : nodes[end] == ABSTRACTION ? 0 : -1;
      appendBits(nodes[end], bits);
    }
    String name = missing == 0 ? byCode.get(bits.toString()) : null;
    if (name == null && nodes[start + 1] == ABSTRACTION) {
      end = start + 2;
      while (nodes[end] == APPLICATION && nodes[end + 1] == 2) {
        end += 2;
      }
      name = nodes[end++] == 1 ? String.valueOf((end - start - 3) / 2) : null;
    }
    if (name == null) {
      return start;
    }
    shorter.addName(name);
    return end;
  }

  /** In MLC, textbook or de Bruijn notation. Binders are named by depth, around the free names. */
  public String write(Display notation) {
    Set<String> taken = new HashSet<>(names);
    List<String> binders = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    StringBuilder pending = new StringBuilder().append(BODY);
    for (int at = 0, depth = 0, number = 0; pending.length() > 0; ) {
      char place = pending.charAt(pending.length() - 1);
      pending.setLength(pending.length() - 1);
      if (place == UNBIND || place == CLOSE) {
        depth -= place == UNBIND ? 1 : 0;
        text.append(place == CLOSE ? ")" : "");
        continue;
      }
      int node = nodes[at++];
      text.append(place == OPERAND ? " " : "");
      if (node == ABSTRACTION ? place != BODY : node == APPLICATION && place == OPERAND) {
        text.append('(');
        pending.append(CLOSE);
      }
      if (node == APPLICATION) {
        pending.append(OPERAND).append(HEAD);
      } else if (node == ABSTRACTION) {
        while (binders.size() <= depth) {
          if (!taken.contains("v" + ++number)) {
            binders.add("v" + number);
          }
        }
        text.append(binder(binders.get(depth++), nodes[at] == ABSTRACTION, notation));
        pending.append(UNBIND).append(BODY);
      } else if (node <= FIRST_NAME) {
        text.append(names.get(FIRST_NAME - node));
      } else {
        text.append(
            notation == Display.DE_BRUIJN ? String.valueOf(node) : binders.get(depth - node));
      }
    }
    return text.toString();
  }

  private static String binder(String name, boolean nested, Display notation) {
    return switch (notation) {
      case MLC -> name + (nested ? ", " : ": ");
      case DE_BRUIJN -> "λ";
      default -> "\\" + name + ".";
    };
  }
}

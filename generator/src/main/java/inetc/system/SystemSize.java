package inetc.system;

import inetc.source.ParseLimits;
import inetc.source.Position;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Adds up the declarations of a system, and rejects the first that makes it too large. */
public final class SystemSize {
  private int agents;
  private int rules;
  private int exports;
  private int variants;
  private long parts;
  private long derivedParts;

  /** For the rules that are derived from so many. */
  public static SystemSize withRules(int count) {
    SystemSize size = new SystemSize();
    size.rules = count;
    return size;
  }

  public void add(Declaration declaration) {
    if (declaration instanceof Constructor constructor) {
      Position at = constructor.name().at();
      expect(++agents, SizeLimits.AGENTS, "agents and named nets", at);
      addParts(constructor.ports().size(), at);
      if (constructor instanceof NamedNet net) {
        add(net.net().subterms(), at);
      }
    } else if (declaration instanceof Rule rule) {
      Position at = rule.left().head().at();
      expect(++rules, SizeLimits.RULES, "rules", at);
      addParts(rule.branches().size(), at);
      add(rule.subterms(), at);
    } else if (declaration instanceof Format format) {
      addParts(1 + format.pieces().size(), format.at());
    } else if (declaration instanceof Data data) {
      variants += data.variants().size();
      expect(variants, SizeLimits.VARIANTS, "constructors in its data types", data.name().at());
    } else if (declaration instanceof Job job) {
      exports += job instanceof Export ? 1 : 0;
      expect(exports, SizeLimits.EXPORTS, "exports", job.at());
      addParts(job instanceof Script script ? script.steps().size() : 1, job.at());
      add(job.subterms(), job.at());
    }
  }

  /** Counts the case for one agent of a rule for any. */
  public void addCase(Rule general) {
    expectDerived(++rules, SizeLimits.RULES, "rules", general);
  }

  /** Counts a rule that has been written out for such cases. These have a limit of their own. */
  public void addInstance(Rule general, Rule instance) {
    derivedParts += instance.subterms().count();
    expectDerived(derivedParts, SizeLimits.PARTS, "parts", general);
  }

  private static void expectDerived(long count, int limit, String what, Rule general) {
    expect(
        count,
        limit,
        "with this rule written out for each agent, ",
        what,
        general.left().head().at());
  }

  /** The terms are in written order, so the ports that are still open tell the depth. */
  private void add(Stream<Term> terms, Position at) {
    List<Term> all = terms.toList();
    addParts(all.size(), at);
    int[] open = new int[all.size() > ParseLimits.NESTING ? all.size() : 0];
    for (int i = 0, depth = 0; i < open.length; i++) {
      expect(depth + 1, ParseLimits.NESTING, "levels in one term", at);
      open[depth++] = all.get(i) instanceof Term.Node node ? node.ports().size() : 0;
      while (depth > 0 && open[depth - 1]-- == 0) {
        depth--;
      }
    }
  }

  private void addParts(int more, Position at) {
    parts += more;
    expectParts(parts, at);
  }

  /** For a stage that can foresee the size. */
  public static void expectParts(long parts, Position at) {
    expect(parts, SizeLimits.PARTS, "parts (ports, and agents and wires in nets)", at);
  }

  private static void expect(long count, int limit, String what, Position at) {
    expect(count, limit, "", what, at);
  }

  private static void expect(long count, int limit, String when, String what, Position at) {
    if (count > limit) {
      throw at.reject(
          String.format(
              Locale.ROOT,
              "the interaction system is too large: %sit has over %,d %s",
              when,
              limit,
              what));
    }
  }
}

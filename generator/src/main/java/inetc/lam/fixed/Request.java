package inetc.lam.fixed;

import static inetc.lam.fixed.CodeTree.number;

import inetc.lam.encoding.Encoding;
import inetc.lam.encoding.Soundness;
import inetc.lam.options.Io;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LocalDefinitions;
import inetc.runtime.Tree;
import java.util.Locale;

/**
 * A call of the {@link FixedSystem}: the export, and its one argument. Making one recurses over the
 * term.
 */
public record Request(String export, Tree argument) {
  private static final Tree NOTHING = number(0);

  /** For a normal form. The default races call-by-need against an encoding that shares more. */
  public static Request normalForm(Lambda term, Encoding encoding, boolean eta) {
    boolean racing = encoding == Encoding.AUTO;
    boolean proved = (racing || encoding == Encoding.ABSTRACT) && Soundness.isProved(term);
    Encoding other = !racing ? encoding : proved ? Encoding.ABSTRACT : Encoding.CLOSED;
    Tree code =
        racing || encoding == Encoding.NEED
            ? CodeTree.of(new Scoping(term, Encoding.NEED))
            : NOTHING;
    Tree graph =
        encoding == Encoding.NEED ? NOTHING : GraphTree.of(new Scoping(term, other), other);
    return new Request(
        (racing ? "need_or_" : "") + other.name().toLowerCase(Locale.ROOT),
        Tree.node("Job", number(eta ? 1 : 0), number(proved ? 1 : 0), code, graph));
  }

  /** For a program from standard input to standard output. */
  public static Request transfer(Lambda program, Io io) {
    Tree code = CodeTree.of(new Scoping(LocalDefinitions.recover(program), Encoding.NEED));
    return new Request(
        "transfer", Tree.node("Job", number(io == Io.BYTES ? 1 : 0), NOTHING, code, NOTHING));
  }
}

package inetc.functional.translation;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.lowering.Code;
import inetc.system.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a variable is known to hold while a net is written. Values compare by identity. */
abstract sealed class Known {
  /** What to call its wire or attribute; null until a variable names it. */
  @Nullable String hint;

  /** Something that is known only at run time, and comes on a wire. */
  static final class Port extends Known {
    /** Whether it is certainly no suspension. */
    final boolean evaluated;

    Port(boolean evaluated) {
      this.evaluated = evaluated;
    }
  }

  /** A scalar that is a literal, or the name of an attribute or a {@code let}. */
  static final class Atom extends Known {
    final Scalar type;
    final Expression expression;

    Atom(Scalar type, Expression expression) {
      this.type = type;
      this.expression = expression;
    }
  }

  /** A constructor that a rule has taken apart. If it is needed whole, it is built again. */
  static final class Parts extends Known {
    final Tag tag;
    final List<Known> fields;

    Parts(Tag tag, List<Known> fields) {
      this.tag = tag;
      this.fields = fields;
    }
  }

  /** A suspension that is not yet in the net. If it is forced first, or unused, it never is. */
  static final class Deferred extends Known {
    /** A {@link Code.Delay}, or a {@link Code.Enter} that suspends. */
    final Code code;

    final Environment environment;

    /** Whether forcing it may write its code out in place. */
    boolean open;

    @Nullable Known written;

    Deferred(Code code, Environment environment, boolean open) {
      this.code = code;
      this.environment = environment;
      this.open = open;
    }
  }
}

package inetc.functional.lowering;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that is called by name. It may use variables from around its definition. */
public final class Subroutine {
  /** Where code comes from, which its agents are named after. */
  public record Origin(String name, @Nullable Code body, @Nullable Shown shown) {
    public static final Origin MAIN = new Origin("main", null, null);

    @SuppressWarnings("ReferenceEquality") // Equal code elsewhere is not the body.
    public boolean isBody(Code code) {
      return code == body;
    }

    /** Whether the body starts with this code, apart from sending tokens to its variables. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isStart(Code code) {
      return code == start();
    }

    public boolean startsByWaiting() {
      Code start = start();
      return start instanceof Code.Switch
          || start instanceof Code.If
          || start instanceof Code.Compute;
    }

    private @Nullable Code start() {
      Code start = body;
      while (start instanceof Code.Let let
          && (let.value() instanceof Code.Force || let.value() instanceof Code.Use)) {
        start = let.body();
      }
      return start;
    }
  }

  /** What pictures write for a call that waits for its {@code subject}. */
  public record Shown(Quotation text, Variable subject) {}

  private final String name;
  private final List<Variable> parameters;
  private final List<Code> curried = new ArrayList<>();
  private @Nullable Code body;
  private @Nullable Quotation quotation;
  private @Nullable Shown shown;

  Subroutine(String name, List<Variable> parameters) {
    this.name = name;
    this.parameters = parameters;
    Code rest = enter(Code.Mode.CALL, parameters.stream().<Code>map(Code.Use::new).toList());
    for (int i = parameters.size() - 1; i >= 0; i--) {
      rest = new Code.Closure(parameters.get(i), rest, null);
      curried.add(rest);
    }
  }

  /** The body comes later, since it may call this. */
  void define(Code code, @Nullable Quotation asText) {
    body = code;
    quotation = asText;
  }

  void showAs(Expr term, Variable subject) {
    shown = new Shown(Quotation.of(term), subject);
  }

  Code enter(Code.Mode mode, List<Code> arguments) {
    return new Code.Enter(mode, this, arguments);
  }

  String name() {
    return name;
  }

  public Origin origin() {
    return new Origin(name, body, shown);
  }

  public List<Variable> parameters() {
    return parameters;
  }

  public Code body() {
    return requireNonNull(body);
  }

  /** How a suspended call prints. */
  public @Nullable Quotation quotation() {
    return quotation;
  }

  /** This as a function value, once the first {@code given} parameters are bound. */
  public Code curried(int given) {
    return curried.get(parameters.size() - 1 - given);
  }
}

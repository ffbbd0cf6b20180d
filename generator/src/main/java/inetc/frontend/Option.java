package inetc.frontend;

/**
 * A choice that some stage reads. The stage declares it, and the commands and the library set it.
 *
 * @param flag how a command line spells it
 * @param absent its value unless it is set
 * @param instead what is said after "FLAG is for LANGUAGES", to one who gives it for another
 */
public record Option<T>(String flag, Class<T> type, T absent, String instead) {
  public static final Option<Boolean> LINES = flag("--lines");
  public static final Option<Boolean> WEAK_HEAD = flag("--whnf");
  public static final Option<Boolean> NO_PRELUDE = flag("--no-prelude");
  public static final Option<Boolean> LETTERS = flag("--letters");
  public static final Option<Stage> EMIT = of("--emit", Stage.INET);

  /** One that is off unless it is set. */
  public static Option<Boolean> flag(String flag) {
    return new Option<>(flag, Boolean.class, false, "");
  }

  public static <E extends Enum<E>> Option<E> of(String flag, E absent) {
    return new Option<>(flag, absent.getDeclaringClass(), absent, "");
  }

  public Option<T> orElse(String advice) {
    return new Option<>(flag, type, absent, "; " + advice);
  }
}

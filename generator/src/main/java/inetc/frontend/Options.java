package inetc.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that have been set. Immutable.
 *
 * <pre>{@code
 * Options options = Options.NONE.with(Option.LINES, true);
 * }</pre>
 */
public final class Options {
  public static final Options NONE = new Options(Map.of());

  private final Map<Option<?>, Object> values;

  private Options(Map<Option<?>, Object> values) {
    this.values = values;
  }

  /** Null leaves the option unset, and so does false. */
  public <T> Options with(Option<T> option, @Nullable T value) {
    Map<Option<?>, Object> changed = new LinkedHashMap<>(values);
    if (value == null || value.equals(false)) {
      changed.remove(option);
    } else {
      changed.put(option, value);
    }
    return new Options(changed);
  }

  public <T> T get(Option<T> option) {
    return option.type().cast(values.getOrDefault(option, option.absent()));
  }

  /** Null unless it is set. */
  public <T> @Nullable T ifSet(Option<T> option) {
    return has(option) ? get(option) : null;
  }

  public boolean has(Option<?> option) {
    return values.containsKey(option);
  }

  /** In the order in which they were set. */
  public List<Option<?>> given() {
    return List.copyOf(values.keySet());
  }
}

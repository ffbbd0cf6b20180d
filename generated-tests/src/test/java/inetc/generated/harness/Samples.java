package inetc.generated.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** How much the tests try. As a hook, this multiplies the tries of a class's properties. */
public final class Samples implements AroundPropertyHook {
  /** {@code -Dbatches=N} tries N times as many random inputs. */
  public static final int BATCHES = Integer.getInteger("batches", 1);

  /** Skips a test, visibly, unless there are several batches. */
  public static void assumeLargerSample() {
    assumeTrue(BATCHES > 1 || LARGE, "this is a part of the larger samples, -Dbatches=2");
  }

  /** {@code -Dlarge} tries long inputs whole. */
  public static final boolean LARGE = Boolean.getBoolean("large");

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    context.attributes().setTries(BATCHES * context.attributes().tries().orElseThrow());
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}

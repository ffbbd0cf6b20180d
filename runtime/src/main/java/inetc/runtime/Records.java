package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the records of a program's data types, and takes them apart. Thread-safe. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class Records {
  /** Each takes and gives plain objects; the constructor takes an array of them. */
  private record Access(MethodHandle constructor, MethodHandle[] components) {}

  private final Exports exports;
  private final Map<Class<?>, Access> known = new ConcurrentHashMap<>();

  Records(Exports exports) {
    this.exports = exports;
  }

  Object make(Class<?> type, @Nullable Object[] components) {
    return requireNonNull(invoke(access(type).constructor, components));
  }

  @Nullable
  Object[] components(Object record) {
    MethodHandle[] getters = access(record.getClass()).components;
    @Nullable Object[] components = new Object[getters.length];
    for (int i = 0; i < getters.length; i++) {
      components[i] = invoke(getters[i], record);
    }
    return components;
  }

  private static @Nullable Object invoke(MethodHandle handle, Object argument) {
    try {
      return handle.invoke(argument);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Access access(Class<?> type) {
    Access access = known.get(type);
    if (access == null) {
      MethodHandles.Lookup lookup = requireNonNull(exports.lookup);
      RecordComponent[] components = type.getRecordComponents();
      MethodHandle[] getters = new MethodHandle[components.length];
      try {
        for (int i = 0; i < getters.length; i++) {
          getters[i] = lookup.unreflect(components[i].getAccessor());
        }
        MethodHandle constructor = lookup.unreflectConstructor(type.getConstructors()[0]);
        access = new Access(constructor.asSpreader(Object[].class, getters.length), getters);
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
      known.put(type, access);
    }
    return access;
  }
}

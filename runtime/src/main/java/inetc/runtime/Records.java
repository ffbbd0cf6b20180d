package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the records of a program's data types, and takes them apart. Thread-safe. */
final class Records {

  private final Exports exports;

  /** The constructor, which takes an array of plain objects, and then the accessors. */
  private final Map<Class<?>, MethodHandle[]> known = new ConcurrentHashMap<>();

  Records(Exports exports) {
    this.exports = exports;
  }

  Object make(Class<?> type, @Nullable Object[] components) {
    return requireNonNull(invoke(access(type)[0], components));
  }

  @Nullable
  Object[] components(Object record) {
    MethodHandle[] access = access(record.getClass());
    @Nullable Object[] components = new Object[access.length - 1];
    for (int i = 0; i < components.length; i++) {
      components[i] = invoke(access[i + 1], record);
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

  private MethodHandle[] access(Class<?> type) {
    MethodHandle[] access = known.get(type);
    if (access == null) {
      MethodHandles.Lookup lookup = requireNonNull(exports.lookup);
      RecordComponent[] components = type.getRecordComponents();
      access = new MethodHandle[components.length + 1];
      try {
        for (int i = 0; i < components.length; i++) {
          access[i + 1] = lookup.unreflect(components[i].getAccessor());
        }
        MethodHandle constructor = lookup.unreflectConstructor(type.getConstructors()[0]);
        access[0] = constructor.asSpreader(Object[].class, components.length);
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
      known.put(type, access);
    }
    return access;
  }
}

package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The lists that calls return, and the steps by which generated code converts any list. A chain is
 * immutable and shares its tail, so a later call takes it and extends it in constant time.
 */
public final class Chain extends AbstractList<@Nullable Object> implements RandomAccess {
  /** An item this near the front is found without an index. */
  private static final int NEAR = 16;

  private static final Chain EMPTY = new Chain(null, null);

  private final @Nullable Object head;
  private final @Nullable Chain tail;
  private final int size;

  /** Soft, since each of a chain's tails may have been given an index of its own. */
  private volatile @Nullable SoftReference<@Nullable Object[]> index;

  private Chain(@Nullable Object head, @Nullable Chain tail) {
    this.head = head;
    this.tail = tail;
    this.size = tail == null ? 0 : tail.size + 1;
  }

  public static Object empty() {
    return EMPTY;
  }

  public static Object cons(Machine m, @Nullable Object head, Object chain) {
    return Call.made(m, new Chain(head, (Chain) chain));
  }

  /** The items of one chain backwards, and then another. */
  public static Object reversed(Object chain, Object rest) {
    Chain all = (Chain) rest;
    for (Chain cell = (Chain) chain; cell.tail != null; cell = cell.tail) {
      all = new Chain(cell.head, all);
    }
    return all;
  }

  public static @Nullable Object head(Object list) {
    return list instanceof Chain chain ? chain.head : ((List<?>) list).get(0);
  }

  public static Object tail(Object list) {
    if (list instanceof Chain chain) {
      return requireNonNull(chain.tail);
    }
    List<?> items = list instanceof RandomAccess ? (List<?>) list : new ArrayList<>((List<?>) list);
    return items.subList(1, items.size());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable Object get(int place) {
    Chain cell = this;
    if (Objects.checkIndex(place, size) < NEAR) {
      for (int i = 0; i < place; i++) {
        cell = requireNonNull(cell.tail);
      }
      return cell.head;
    }
    SoftReference<@Nullable Object[]> known = index;
    @Nullable Object[] items = known == null ? null : known.get();
    if (items == null) {
      items = new Object[size];
      for (int i = 0; cell.tail != null; cell = cell.tail) {
        items[i++] = cell.head;
      }
      index = new SoftReference<>(items);
    }
    return items[place];
  }
}

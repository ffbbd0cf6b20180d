package inetc.benchmarks;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The classic programs as plain methods. Lists are linked, and sorted in place. */
public final class PlainJava {
  private static final class Cell {
    int item;
    @Nullable Cell next;

    Cell(int item, @Nullable Cell next) {
      this.item = item;
      this.next = next;
    }
  }

  /** Ackermann's function goes too deep for the main thread. */
  private static final long STACK_BYTES = 1 << 26;

  private PlainJava() {}

  /** The argument is the name of a {@link Classic}. */
  public static void main(String[] args) {
    Classic program = Classic.valueOf(args[0]);
    new Thread(null, null, "plain", STACK_BYTES) {
      @Override
      public void run() {
        System.out.println(result(program));
      }
    }.start();
  }

  private static String result(Classic program) {
    return switch (program) {
      case FIB -> Long.toString(fib(38));
      case ACKERMANN -> Long.toString(ackermann(3, 11));
      case QUEENS -> Long.toString(queens(12, 12, null));
      case BUBBLE_SORT -> ascending(bubbleSort(numbers(20_000), 20_000));
      case INSERTION_SORT -> ascending(insertionSort(numbers(20_000)));
      case QUICKSORT -> ascending(quicksort(numbers(800_000)));
      case MERGE_SORT -> ascending(mergeSort(numbers(800_000)));
    };
  }

  private static long fib(long n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  private static long ackermann(long m, long n) {
    return m == 0 ? n + 1 : ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1));
  }

  private static long queens(int size, int rows, @Nullable Cell board) {
    if (rows == 0) {
      return 1;
    }
    long count = 0;
    for (int column = size; column > 0; column--) {
      if (!attacked(board, column, 0) && !attacked(board, column, 1)) {
        count += queens(size, rows - 1, new Cell(column, board));
      }
    }
    return count;
  }

  private static boolean attacked(@Nullable Cell board, int column, int slope) {
    int offset = slope;
    for (Cell queen = board; queen != null; queen = queen.next, offset += slope) {
      if (Math.abs(queen.item - column) == offset) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Cell numbers(int count) {
    SplittableRandom random = new SplittableRandom(0);
    Cell before = new Cell(0, null);
    Cell last = before;
    for (int i = 0; i < count; i++) {
      last = append(last, new Cell(random.nextInt(10_000), null));
    }
    return before.next;
  }

  /** Returns the new last cell. */
  private static Cell append(Cell last, Cell cell) {
    last.next = cell;
    return cell;
  }

  private static String ascending(@Nullable Cell list) {
    for (Cell cell = list; cell != null && cell.next != null; cell = cell.next) {
      if (cell.item > cell.next.item) {
        return "False";
      }
    }
    return "True";
  }

  private static @Nullable Cell bubbleSort(@Nullable Cell list, int length) {
    for (int places = length - 1; places > 0; places--) {
      Cell cell = list;
      for (int i = 0; i < places && cell != null && cell.next != null; i++, cell = cell.next) {
        int held = cell.item;
        if (held > cell.next.item) {
          cell.item = cell.next.item;
          cell.next.item = held;
        }
      }
    }
    return list;
  }

  private static @Nullable Cell insertionSort(@Nullable Cell list) {
    Cell before = new Cell(0, null);
    for (Cell cell = list; cell != null; cell = cell.next) {
      Cell place = before;
      while (place.next != null && place.next.item < cell.item) {
        place = place.next;
      }
      place.next = new Cell(cell.item, place.next);
    }
    return before.next;
  }

  private static @Nullable Cell quicksort(@Nullable Cell pivot) {
    if (pivot == null) {
      return null;
    }
    Cell low = new Cell(0, null);
    Cell high = new Cell(0, null);
    Cell lastLow = low;
    Cell lastHigh = high;
    for (Cell cell = pivot.next; cell != null; cell = cell.next) {
      if (cell.item < pivot.item) {
        lastLow = append(lastLow, cell);
      } else {
        lastHigh = append(lastHigh, cell);
      }
    }
    lastLow.next = null;
    lastHigh.next = null;
    pivot.next = quicksort(high.next);
    low.next = quicksort(low.next);
    Cell last = low;
    while (last.next != null) {
      last = last.next;
    }
    last.next = pivot;
    return low.next;
  }

  private static @Nullable Cell mergeSort(@Nullable Cell odd) {
    if (odd == null || odd.next == null) {
      return odd;
    }
    Cell even = odd.next;
    for (Cell cell = odd; cell.next != null; ) {
      Cell next = cell.next;
      cell.next = next.next;
      cell = next;
    }
    return merge(mergeSort(odd), mergeSort(even));
  }

  private static @Nullable Cell merge(@Nullable Cell first, @Nullable Cell second) {
    Cell before = new Cell(0, null);
    Cell last = before;
    Cell a = first;
    Cell b = second;
    while (a != null && b != null) {
      if (a.item <= b.item) {
        last = append(last, a);
        a = a.next;
      } else {
        last = append(last, b);
        b = b.next;
      }
    }
    last.next = a != null ? a : b;
    return before.next;
  }
}

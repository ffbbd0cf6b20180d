package inetc.runtime;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * What {@code getbyte} and {@code putbyte} read and write. Output is flushed before a read that may
 * wait, and after each batch of interactions.
 */
final class ByteStreams {
  private final InputStream in;
  private final OutputStream out;
  private final byte[] buffer = new byte[4096];
  private int next;
  private int end;
  private volatile boolean unflushed;

  /** Whether the program has ended its output, so that no result is printed. */
  boolean ended;

  /** It gives the terminal up once the program uses that. */
  @Nullable Progress progress;

  ByteStreams(InputStream in, OutputStream out) {
    this.in = in;
    this.out = new BufferedOutputStream(out);
  }

  synchronized long read() {
    if (next == end) {
      flush();
      endProgress();
      next = 0;
      try {
        end = in.read(buffer);
      } catch (IOException e) {
        throw new ReductionException("cannot read standard input: " + e.getMessage());
      }
    }
    return end < 0 ? -1 : buffer[next++] & 0xFF;
  }

  synchronized void write(long value) {
    if (value < -1 || value > 0xFF) {
      throw new ReductionException("putbyte needs a number from -1 to 255, not " + value);
    }
    ended |= value < 0;
    if (ended) {
      return;
    }
    endProgress();
    unflushed = true;
    try {
      out.write((int) value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() {
    if (unflushed) {
      unflushed = false;
      try {
        out.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void endProgress() {
    if (progress != null) {
      progress.erase(true);
      progress = null;
    }
  }
}

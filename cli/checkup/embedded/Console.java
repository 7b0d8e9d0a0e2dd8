package foolcheckup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Stands in for the standard streams, and keeps the end of what is printed. */
final class Console extends OutputStream {
  private static final int KEPT_CHARACTERS = 4000;
  private static final long MOST_BYTES = 16 << 20;
  private static final int BYTES_FOR_A_WRITE = 64; // short lines reach the limit soon too

  private final StringBuilder kept = new StringBuilder();
  private long written;
  private StackTraceElement[] firstPrinter;

  void install() {
    PrintStream stream = new PrintStream(this, true, UTF_8);
    System.setOut(stream);
    System.setErr(stream);
    System.setIn(InputStream.nullInputStream());
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int length) {
    if (firstPrinter == null) firstPrinter = new Throwable().getStackTrace();
    kept.append(new String(bytes, start, length, UTF_8));
    if (kept.length() > 2 * KEPT_CHARACTERS) kept.delete(0, kept.length() - KEPT_CHARACTERS);
    written += Math.max(length, BYTES_FOR_A_WRITE);
    if (written > MOST_BYTES) throw new Stop("it prints without end", false);
  }

  /** The calls that led to the first output since take(); null if there was none. */
  synchronized StackTraceElement[] firstPrinter() {
    return firstPrinter;
  }

  synchronized void forgetFirstPrinter() {
    firstPrinter = null;
  }

  synchronized String take() {
    String text = kept.toString();
    kept.setLength(0);
    written = 0;
    firstPrinter = null;
    return text;
  }
}

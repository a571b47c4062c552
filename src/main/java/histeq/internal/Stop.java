package histeq.internal;

import java.util.concurrent.CancellationException;

/** A notebook's Stop button only interrupts the thread, so long loops have to look. */
public final class Stop {
  private Stop() {}

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void ifAsked() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("stopped");
    }
  }
}

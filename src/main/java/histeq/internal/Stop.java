package histeq.internal;

import java.util.concurrent.CancellationException;

/** A notebook's Stop button only interrupts the thread, so long loops have to look. */
public final class Stop {
  /** The thread that a helper is working for. */
  static final ThreadLocal<Thread> CALLER = new ThreadLocal<>();

  private Stop() {}

  /** Throws {@link CancellationException} if the thread that asked for this work is interrupted. */
  public static void ifAsked() {
    if (caller().isInterrupted()) {
      throw new CancellationException("stopped");
    }
  }

  static Thread caller() {
    Thread caller = CALLER.get();
    return caller == null ? Thread.currentThread() : caller;
  }
}

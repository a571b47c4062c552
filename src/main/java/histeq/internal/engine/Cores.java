package histeq.internal.engine;

import histeq.internal.Stop;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares a loop among the cores. A parallel stream will not do: its workers cannot see that the
 * caller was interrupted. The trick: waking a thread can take as long as a small image's whole
 * loop, so helpers are woken once for two loops, and a thread waits a little before it sleeps.
 */
public final class Cores {
  /** The system property that sets the number of threads. The default is one for each core. */
  public static final String PROPERTY = "histeq.threads";

  private static final int AVAILABLE = Runtime.getRuntime().availableProcessors();
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "histeq");
            thread.setDaemon(true);
            return thread;
          });

  private static final long NANOS_AWAKE = 200_000;

  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable Throwable> failure;
  private final Loop loop;

  /** Tasks 0 to {@code count} − 1. */
  record Loop(int count, IntConsumer task) {
    /** 0 to {@code length}, in parts of this size. */
    static Loop inParts(int length, int size, Part part) {
      return new Loop(
          (int) ((length + (long) size - 1) / size),
          i -> part.run(i * size, (int) Math.min(length, (i + 1L) * size)));
    }
  }

  /** A part of a loop. */
  @FunctionalInterface
  interface Part {
    void run(int from, int to);
  }

  private Cores(Loop loop, AtomicReference<@Nullable Throwable> failure) {
    this.loop = loop;
    this.failure = failure;
  }

  static int count() {
    return Math.max(1, Integer.getInteger(PROPERTY, AVAILABLE));
  }

  /** Runs tasks 0 to {@code count} − 1, and returns when all have ended. */
  public static void each(int count, IntConsumer task) {
    inTurn(new Loop(count, task));
  }

  /** Runs each loop when the one before it has ended, and returns when the last has. */
  static void inTurn(Loop... loops) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Cores[] turns = new Cores[loops.length];
    int most = 0;
    for (int i = 0; i < loops.length; i++) {
      turns[i] = new Cores(loops[i], failure);
      most = Math.max(most, loops[i].count);
    }
    Runnable work =
        () -> {
          for (int i = 0; i < turns.length; i++) {
            if (i > 0) {
              turns[i - 1].await();
            }
            turns[i].work();
          }
        };
    for (int helper = 1; helper < Math.min(most, count()); helper++) {
      HELPERS.execute(Stop.handedOn(work));
    }
    work.run();
    turns[turns.length - 1].await();
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Runs 0 to {@code length} in parts of this size. */
  static void inParts(int length, int size, Part part) {
    inTurn(Loop.inParts(length, size, part));
  }

  private void work() {
    for (int i = next.getAndIncrement(); i < loop.count; i = next.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          Stop.ifAsked();
          loop.task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      if (done.incrementAndGet() == loop.count) {
        sleepers.forEach(LockSupport::unpark);
      }
    }
  }

  /** It parks, because a latch or a future would hide an interrupt from the helpers. */
  private void await() {
    long start = System.nanoTime();
    while (done.get() < loop.count && System.nanoTime() - start < NANOS_AWAKE) {
      Thread.onSpinWait();
    }
    sleepers.add(Thread.currentThread());
    while (done.get() < loop.count) {
      LockSupport.park(this);
    }
  }
}

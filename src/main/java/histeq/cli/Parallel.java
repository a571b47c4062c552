package histeq.cli;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs tasks several at a time. */
final class Parallel {
  private Parallel() {}

  /** The results, under the tasks' keys and in their order. */
  static <K, V> Map<K, V> all(Map<K, Callable<V>> tasks, int atOnce)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      Iterator<Future<V>> futures = pool.invokeAll(tasks.values()).iterator();
      Map<K, V> results = new LinkedHashMap<>();
      for (K key : tasks.keySet()) {
        results.put(key, futures.next().get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }
}

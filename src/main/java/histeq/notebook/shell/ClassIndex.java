package histeq.notebook.shell;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * JShell starts by listing every class of the JDK and of the jar, in the background. Only
 * completion needs the list, so this holds the work back until somebody asks for one.
 */
public final class ClassIndex {
  private static final CompletableFuture<Boolean> WANTED = new CompletableFuture<>();

  private static Executor indexer = Runnable::run;

  private ClassIndex() {}

  /** Call it before the first JShell is made. It needs {@code jdk.jshell} to be opened. */
  public static synchronized void holdBack() {
    try {
      Field field = Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("INDEXER");
      field.setAccessible(true);
      indexer = (Executor) field.get(null);
      indexer.execute(WANTED::join);
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      // This JShell lists them at once, which costs only time.
    }
  }

  /** Lets the listing start, and waits until it is done. */
  public static synchronized void await() {
    WANTED.complete(true);
    CompletableFuture.runAsync(() -> {}, indexer).join();
  }
}

package histeq.internal;

import java.util.List;
import java.util.function.Supplier;

/** What a notebook has declared. The kernel supplies it, and the assignments' checks read it. */
public final class Declarations {
  private static volatile Supplier<List<Declaration>> source = List::of;

  /** A method, variable, class or imported name, with the code that declares it. */
  public record Declaration(String name, boolean isMethod, String source) {}

  private Declarations() {}

  public static void comeFrom(Supplier<List<Declaration>> kernel) {
    source = kernel;
  }

  public static List<Declaration> current() {
    return source.get();
  }
}

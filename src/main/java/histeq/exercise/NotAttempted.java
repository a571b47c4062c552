package histeq.exercise;

/** Thrown by {@link Check#todo}, the body of an exercise that nobody has touched. */
final class NotAttempted extends UnsupportedOperationException {
  private static final long serialVersionUID = 1L;

  NotAttempted() {
    super("this is not attempted yet: replace todo() with your answer");
  }
}

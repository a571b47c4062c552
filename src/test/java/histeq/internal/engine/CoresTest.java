package histeq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.internal.engine.Cores.Loop;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CoresTest {
  private final AtomicInteger done = new AtomicInteger();

  @BeforeEach
  void useSeveralThreads() {
    System.setProperty(Cores.PROPERTY, "5");
  }

  @AfterEach
  void useAllCoresAgain() {
    System.clearProperty(Cores.PROPERTY);
  }

  @Test
  void aLoopWaitsForTheSlowestTaskOfTheOneBefore() {
    Loop slow =
        new Loop(
            3,
            i -> {
              LockSupport.parkNanos(i * 5_000_000L); // long enough for the others to fall asleep
              done.incrementAndGet();
            });
    Cores.inTurn(slow, new Loop(9, i -> assertThat(done.getAndIncrement()).isGreaterThan(2)));
    assertThat(done).hasValue(12);
  }

  @Test
  void aFailureSkipsTheLaterLoop() {
    Loop failing =
        new Loop(
            3,
            i -> {
              throw new IllegalStateException("task " + i);
            });
    assertThatThrownBy(() -> Cores.inTurn(failing, new Loop(9, i -> done.incrementAndGet())))
        .isInstanceOf(IllegalStateException.class);
    assertThat(done).hasValue(0);
  }
}

package histeq.notebook;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.Loop;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.reply.HistoryReply;
import java.lang.reflect.Field;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import java.util.logging.Logger;
import org.zeromq.ZMQ;

/**
 * IJava's connection, with the parts of Jupyter's protocol that it leaves out: dropping a bad
 * message, {@code stop_on_error}, and an answer about the history.
 */
final class Connection extends JupyterConnection {
  /** How long the next cell of a Run All may take to arrive. */
  private static final int ON_THE_WAY_MILLIS = 100;

  private final AtomicLong quietLooks = new AtomicLong();

  Connection(KernelConnectionProperties ports) throws GeneralSecurityException {
    super(ports);
  }

  /** Starts to answer. The handlers must have been set. */
  void open() throws ReflectiveOperationException {
    // Without an answer, JupyterLab shows the kernel's state as unknown.
    setHandler(
        MessageType.HISTORY_REQUEST,
        (reply, request) -> {
          reply.setBusyDeferIdle();
          reply.reply(new HistoryReply(List.of()));
        });
    connect();
    for (ShellChannel channel : List.of(shell, control)) {
      Loop loop = (Loop) Kernel.privateField(ShellChannel.class, "ioloop").get(channel);
      // A badly signed message would end the thread that reads them all.
      loop.onError(Connection::drop);
      if (channel.equals(shell)) {
        Field body = Kernel.privateField(Loop.class, "loopBody");
        body.set(loop, alert((LongSupplier) body.get(loop)));
      }
    }
  }

  /**
   * IJava sleeps for 50 ms after each look for a request, which a run of a notebook would pay at
   * every cell. This sleeps a millisecond after a request, and longer as the silence lasts.
   */
  private LongSupplier alert(LongSupplier look) {
    return () -> {
      long usual = look.getAsLong();
      return Math.min(usual, 1 + quietLooks.incrementAndGet() / 20);
    };
  }

  @Override
  public ShellReplyEnvironment prepareReplyEnv(ShellChannel channel, MessageContext request) {
    quietLooks.set(0);
    return super.prepareReplyEnv(channel, request);
  }

  /** Answers a cell that has failed, and then the cells that were waiting, as aborted. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // IJava has no type for an aborted reply
  void abortAfter(ShellReplyEnvironment failed) {
    // They are read first, because a cell that is sent in answer to the failure must run.
    List<Message<?>> waiting = waiting();
    failed.resolveDeferrals();
    for (Message<?> request : waiting) {
      ShellReplyEnvironment reply = prepareReplyEnv(shell, request);
      ShellHandler handler = getHandler(request.getHeader().getType());
      if (MessageType.EXECUTE_REQUEST.equals(request.getHeader().getType())) {
        reply.setBusyDeferIdle();
        reply.reply(new Message(request, MessageType.EXECUTE_REPLY, Map.of("status", "aborted")));
      } else if (handler != null) {
        handler.handle(reply, request);
      }
      reply.resolveDeferrals();
      if (reply.isMarkedForShutdown()) {
        failed.markForShutdown();
      }
    }
  }

  private List<Message<?>> waiting() {
    List<Message<?>> waiting = new ArrayList<>();
    for (int quiet = 0; quiet < ON_THE_WAY_MILLIS; quiet++) {
      if ((shell.getEvents() & ZMQ.Poller.POLLIN) == 0) {
        LockSupport.parkNanos(1_000_000);
        continue;
      }
      quiet = 0;
      try {
        waiting.add(shell.readMessage());
      } catch (RuntimeException e) {
        drop(e);
      }
    }
    return waiting;
  }

  /** Returns how many milliseconds to wait before reading on. */
  private static long drop(Throwable why) {
    Logger.getLogger("histeq").warning("dropped a message: " + why);
    return 1;
  }
}

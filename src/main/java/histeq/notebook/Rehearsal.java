package histeq.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import histeq.internal.Resources;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMsg;

/**
 * Starts a kernel and sends it some typical cells, as Jupyter would, so that Java can note which
 * classes a notebook loads. It exits with 0 if every cell has run.
 */
final class Rehearsal {
  private static final int PATIENCE_MILLIS = 120_000;

  private Rehearsal() {}

  public static void main(String[] args) throws Exception {
    KernelConnectionProperties ports = freePorts();
    Kernel.start(ports);
    ZMQ.Socket shell = new ZContext().createSocket(SocketType.DEALER);
    shell.setReceiveTimeOut(PATIENCE_MILLIS);
    shell.setHandshakeIvl(2000); // JeroMQ now and then stalls in a handshake, until this is up
    shell.connect("tcp://127.0.0.1:" + ports.getShellPort());
    ask(shell, ports, "kernel_info_request", Map.of());
    boolean sound = true;
    for (String cell : Resources.text("jupyter/rehearsal.jsh").split("\\R\\R", -1)) {
      sound &= ask(shell, ports, "execute_request", Map.of("code", cell)).contains("\"ok\"");
    }
    System.exit(sound ? 0 : 1);
  }

  private static KernelConnectionProperties freePorts() throws IOException {
    List<ServerSocket> held = new ArrayList<>();
    int[] ports = new int[5];
    for (int i = 0; i < ports.length; i++) {
      held.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
      ports[i] = held.get(i).getLocalPort();
    }
    for (ServerSocket socket : held) {
      socket.close();
    }
    String key = UUID.randomUUID().toString();
    return new KernelConnectionProperties(
        "127.0.0.1", ports[0], ports[1], ports[2], ports[3], ports[4], "tcp", "hmac-sha256", key);
  }

  /** The content of the reply, as JSON. */
  private static String ask(
      ZMQ.Socket shell, KernelConnectionProperties ports, String type, Map<String, String> content)
      throws Exception {
    Map<String, String> header =
        Map.of("msg_id", type, "msg_type", type, "session", "", "username", "", "version", "5.3");
    byte[][] parts =
        Stream.of(header, Map.of(), Map.of(), content)
            .map(part -> new Gson().toJson(part).getBytes(UTF_8))
            .toArray(byte[][]::new);
    ZMsg request =
        ZMsg.newStringMsg("<IDS|MSG>", ports.createHMACGenerator().calculateSignature(parts));
    Stream.of(parts).forEach(request::add);
    request.send(shell);
    ZMsg reply = ZMsg.recvMsg(shell);
    return reply == null || reply.isEmpty() ? "" : reply.getLast().getString(UTF_8);
  }
}

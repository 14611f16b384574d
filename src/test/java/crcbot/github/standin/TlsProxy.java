package crcbot.github.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A proxy on loopback that wants a login. Every tunnel ends, after TLS, at the stand-in. */
public final class TlsProxy implements AutoCloseable {
  public static final String HOST = "github.test";
  public static final String LOGIN = "me:hunter2";

  private static final String STORE_PASSWORD = "not-secret";

  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket listener = new ServerSocket(0, 50, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final SSLContext tls = SSLContext.getInstance("TLS");
  private final Path store;
  private final int standInPort;

  /** Makes a certificate for {@link #HOST} in {@code folder}. */
  public TlsProxy(Path folder, int standInPort) throws IOException, GeneralSecurityException {
    this.store = folder.resolve("proxy.p12");
    this.standInPort = standInPort;
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=" + HOST));
    keytool.addAll(List.of("-keystore", store.toString(), "-storepass", STORE_PASSWORD));
    new ProcessBuilder(keytool).start().onExit().join();
    char[] password = STORE_PASSWORD.toCharArray();
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(store.toFile(), password), password);
    tls.init(keys.getKeyManagers(), null, null);
    threads.submit(this::accept);
  }

  public String url(String login) {
    return "http://" + login + "@127.0.0.1:" + listener.getLocalPort();
  }

  /** The options with which a JVM trusts the certificate. */
  public List<String> trustOptions() {
    return List.of(
        "-Djavax.net.ssl.trustStore=" + store,
        "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD);
  }

  /** Ends with an exception when the listener is closed. */
  private Void accept() throws IOException {
    while (true) {
      Socket client = listener.accept();
      threads.submit(() -> serve(client));
    }
  }

  private Void serve(Socket client) throws IOException {
    try (client) {
      String request = head(client.getInputStream());
      if (!request.contains(Base64.getEncoder().encodeToString(LOGIN.getBytes(UTF_8)))) {
        answer(
            client,
            "407 Login\r\nProxy-Authenticate: Basic realm=\"p\"\r\nContent-Length: 0\r\nConnection: close");
        return null;
      }
      answer(client, "200 OK");
      try (Socket secure = tls.getSocketFactory().createSocket(client, null, true);
          Socket standIn = new Socket(loopback, standInPort)) {
        threads.submit(() -> secure.getInputStream().transferTo(standIn.getOutputStream()));
        standIn.getInputStream().transferTo(secure.getOutputStream());
      }
      return null;
    }
  }

  private static String head(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (head.append((char) c).toString().endsWith("\r\n\r\n")) {
        break;
      }
    }
    return head.toString();
  }

  private static void answer(Socket client, String head) throws IOException {
    client.getOutputStream().write(("HTTP/1.1 " + head + "\r\n\r\n").getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    listener.close();
    threads.shutdownNow();
  }
}

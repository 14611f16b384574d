package crcbot.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import crcbot.http.ProxySettings;
import crcbot.http.Retries;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.JDKHttpConnectionFactory;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Opens transports to one URL, and sees to it that the token goes nowhere else. */
final class GitConnection {
  private static final int TIMEOUT_SECONDS = 60;
  private static final Pattern DENIED =
      Pattern.compile("not authorized|not permitted|Authentication is required");

  static {
    // Looking for SHA-1 collisions is half the work of a fetch, and the server has done it.
    System.setProperty("org.eclipse.jgit.util.sha1.implementation", "jdkNative");
    SystemReader.setInstance(new WithoutConfigFiles(SystemReader.getInstance()));
  }

  private final String url;
  private final String token;
  private final String credentials;
  private final ProxySettings proxies;

  /** Something done over a transport, with the empty repository that it fetches into. */
  @FunctionalInterface
  interface Read<T> {
    T run(Transport transport, Repository repository) throws IOException;
  }

  GitConnection(String url, String token, ProxySettings proxies) {
    this.proxies = proxies;
    this.url = url;
    this.token = token;
    this.credentials =
        Base64.getEncoder().encodeToString(("x-access-token:" + token).getBytes(UTF_8));
  }

  Transport open(Repository repository) throws IOException {
    Transport transport;
    try {
      transport = Transport.open(repository, new URIish(url));
    } catch (URISyntaxException e) {
      throw new IOException(url + " is not a git URL", e);
    }
    transport.setTimeout(TIMEOUT_SECONDS);
    transport.setTagOpt(TagOpt.NO_TAGS);
    if (transport instanceof TransportHttp http) {
      http.setAdditionalHeaders(Map.of("Authorization", "Basic " + credentials));
      http.setHttpConnectionFactory(
          new JDKHttpConnectionFactory() {
            @Override
            public HttpConnection create(URL target, Proxy ignored) throws IOException {
              return super.create(target, proxies.forUrlConnection(URI.create(target.toString())));
            }
          });
    }
    return transport;
  }

  /** Tries once more after a fault that may pass. */
  <T> T read(Read<T> read) throws IOException {
    return Retries.SLEEPING.run(
        attempt -> {
          Repository repository = emptyRepository();
          try (Transport transport = open(repository)) {
            return read.run(transport, repository);
          }
        },
        (failure, attempt) ->
            attempt == 1 && failure instanceof TransportException e && !isLasting(e)
                ? Optional.of(Duration.ZERO)
                : Optional.empty());
  }

  private static Repository emptyRepository() {
    Repository repository =
        new InMemoryRepository(new DfsRepositoryDescription()) {
          /** A file: URL is resolved with it. */
          @Override
          public FS getFS() {
            return FS.DETECTED;
          }
        };
    // JGit would send the token's header on to wherever a redirect leads.
    repository.getConfig().setString("http", null, "followRedirects", "false");
    return repository;
  }

  /** Whether neither another attempt nor another way to fetch would help. */
  static boolean isLasting(TransportException failure) {
    return isDenied(failure) || isTimeout(failure);
  }

  static boolean isDenied(TransportException failure) {
    return DENIED.matcher(String.valueOf(failure.getMessage())).find();
  }

  private static boolean isTimeout(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof InterruptedIOException || (cause != null && isTimeout(cause));
  }

  String describe(TransportException failure) {
    return String.valueOf(failure.getMessage()).replace(credentials, "***").replace(token, "***");
  }

  /**
   * The machine's git settings could rewrite the URL. Looking for them also starts processes and
   * times the file system, which takes seconds in a new container.
   */
  private static final class WithoutConfigFiles extends SystemReader.Delegate {
    WithoutConfigFiles(SystemReader reader) {
      super(reader);
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
      return empty(parent, fs);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
      return empty(parent, fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
      return empty(parent, fs);
    }

    private static FileBasedConfig empty(Config parent, FS fs) {
      return new FileBasedConfig(parent, null, fs) {
        @Override
        public void load() {}

        /** Claims the coarsest timestamps there are, so that JGit does not measure them. */
        @Override
        public @Nullable String getString(String section, String subsection, String name) {
          return name.equals("timestampResolution")
              ? "2 seconds"
              : super.getString(section, subsection, name);
        }

        @Override
        public boolean isOutdated() {
          return false;
        }
      };
    }
  }
}

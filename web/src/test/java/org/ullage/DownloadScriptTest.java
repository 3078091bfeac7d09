package org.ullage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ullage.testing.Needs;
import org.ullage.testing.Running;

/** {@code osm-data/download}, against a mirror on this machine. */
class DownloadScriptTest {
  private static final String EXTRACT = "/europe/isle-of-man-latest.osm.pbf";

  /** Of "abc", from RFC 1321. */
  private static final String CHECKSUM =
      "900150983cd24fb0d6963f7d28e17f72  isle-of-man-latest.osm.pbf\n";

  private final Map<String, String> served =
      new ConcurrentHashMap<>(Map.of(EXTRACT, "abc", EXTRACT + ".md5", CHECKSUM));
  private HttpServer mirror;

  @TempDir Path folder;

  @BeforeEach
  void serve() throws IOException {
    mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mirror.createContext(
        "/",
        exchange -> {
          String body = served.get(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
          exchange.getResponseBody().write(String.valueOf(body).getBytes(UTF_8));
          exchange.close();
        });
    mirror.start();
  }

  @AfterEach
  void stop() {
    mirror.stop(0);
  }

  private String download(String area, int status) throws IOException, InterruptedException {
    Needs.program("curl");
    Map<String, String> environment =
        Map.of("OSM_MIRROR", "http://127.0.0.1:" + mirror.getAddress().getPort() + "/");
    try (Running script =
        new Running(folder, environment, Needs.checkout().resolve("osm-data/download"), area)) {
      assertThat(script.exitStatus()).as(script.said()).isEqualTo(status);
      return script.said();
    }
  }

  @Test
  void anExtractIsFetchedOnceAndADamagedOneNeverReplacesIt() throws Exception {
    assertThat(download("europe/isle-of-man", 0)).contains("Saved isle-of-man.osm.pbf");
    served.put(EXTRACT, "ab");
    assertThat(download("europe/isle-of-man", 0)).contains("up to date");
    served.put(EXTRACT + ".md5", CHECKSUM.replace("900", "111"));
    assertThat(download("europe/isle-of-man", 1)).contains("does not match its checksum");

    assertThat(folder.resolve("isle-of-man.osm.pbf")).hasContent("abc");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void anUnknownAreaOrOptionIsExplained() throws Exception {
    assertThat(download("europe/atlantis", 1)).contains("There is no extract at");
    assertThat(download("--help", 2)).startsWith("usage:");
  }
}

package org.ullage.http;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;

/**
 * How the operator runs the server.
 *
 * @param publicAddress where users reach it, if that is through a proxy; it ends with a slash
 * @param fetchFrom the hosts from which inputs by reference may be fetched
 */
public record Hosting(
    InetAddress address,
    int port,
    @Nullable URI publicAddress,
    int mostBodyBytes,
    List<String> fetchFrom,
    BaseLayer baseLayer) {

  /** Tidied to the spelling in which a browser names its origin. */
  public static URI publicAddress(String text) {
    String fix =
        "\""
            + text
            + "\" is not a public address. Write it as https://HOST/ or https://HOST/PATH/.";
    try {
      URI given = new URI(text.endsWith("/") ? text : text + "/");
      if (!text.matches("https?://[^@?#;]+") || given.getHost() == null) {
        throw new BadInputException(fix);
      }
      int usual = given.getScheme().equals("https") ? 443 : 80;
      return new URI(
          given.getScheme(),
          null,
          given.getHost().toLowerCase(Locale.ROOT),
          given.getPort() == usual ? -1 : given.getPort(),
          given.getPath(),
          null,
          null);
    } catch (URISyntaxException e) {
      throw new BadInputException(fix, e);
    }
  }

  /** Whether only this machine can reach the server. A proxy opens it to others. */
  boolean isLocal() {
    return address.isLoopbackAddress() && publicAddress == null;
  }

  /** The name by which this machine reaches it. */
  String ownHost() {
    String numbers = address.getHostAddress();
    return address.isAnyLocalAddress() || address.equals(InetAddress.getLoopbackAddress())
        ? "localhost"
        : numbers.contains(":") ? "[" + numbers + "]" : numbers;
  }
}

package org.ullage.http.execution;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.ullage.region.BadInputException;

/**
 * Fetches inputs that are given by reference, from the hosts that the operator has listed and no
 * others. A redirect is not followed, since it could lead anywhere.
 */
final class References {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final List<String> hosts;

  References(List<String> hosts) {
    this.hosts = List.copyOf(hosts);
  }

  /** Messages name the input and not its address, which may hold a key. */
  byte[] fetch(String input, String address, int mostBytes) {
    String subject = "The reference in the input " + input;
    try {
      URI uri = new URI(address.strip());
      if (!isListed(uri)) {
        throw new BadInputException(
            subject
                + " is not to a host that this server may fetch from. Send the data itself, or have the host listed with --fetch-from.");
      }
      HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) PATIENCE.toMillis());
      connection.setReadTimeout((int) PATIENCE.toMillis());
      connection.setRequestProperty("Accept", "*/*");
      try {
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
          throw new BadInputException(
              subject
                  + " answers "
                  + connection.getResponseCode()
                  + ". Give the address of the data itself.");
        }
        return read(connection.getInputStream(), mostBytes, subject);
      } finally {
        connection.disconnect();
      }
    } catch (URISyntaxException | IOException e) {
      throw new BadInputException(subject + " could not be fetched. Check its address.", e);
    }
  }

  /** A host that is listed with no port stands for the usual one. */
  private boolean isListed(URI uri) {
    boolean secure = "https".equals(uri.getScheme());
    if ((!secure && !"http".equals(uri.getScheme()))
        || uri.getHost() == null
        || uri.getUserInfo() != null) {
      return false;
    }
    int usual = secure ? 443 : 80;
    int port = uri.getPort() < 0 ? usual : uri.getPort();
    return hosts.stream()
        .anyMatch(
            host ->
                host.equalsIgnoreCase(uri.getHost() + ":" + port)
                    || (port == usual && host.equalsIgnoreCase(uri.getHost())));
  }

  private static byte[] read(InputStream in, int mostBytes, String subject) throws IOException {
    Instant until = Instant.now().plus(PATIENCE);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      all.write(buffer, 0, count);
      if (all.size() > mostBytes || Instant.now().isAfter(until)) {
        throw new BadInputException(
            subject + " is larger than a request may be, or too slow. Send less, or zip it.");
      }
    }
    return all.toByteArray();
  }
}

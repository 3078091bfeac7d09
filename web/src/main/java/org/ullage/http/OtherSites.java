package org.ullage.http;

import java.net.URI;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/**
 * Keeps another site's page from using a planner's browser to get in.
 *
 * <p>Such a request names that site as its Origin; or as its Host, where the site has pointed its
 * own name at this machine. An image or a link has neither, but the browser marks it as cross-site.
 * That matters because WPS runs a process on a plain GET.
 */
final class OtherSites {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::|(0:){7})1])(:\\d+)?");
  private static final Set<String> FOREIGN = Set.of("cross-site", "same-site");

  private static final Set<String> PAGES = Set.of("/", "/driver");

  private OtherSites() {}

  static void refuse(Request request, Hosting hosting) {
    HttpFields headers = request.getHeaders();
    String host = String.valueOf(headers.get(HttpHeader.HOST));
    if (hosting.isLocal() && !LOOPBACK.matcher(host).matches()) {
      throw new Refusal(
          403,
          "This server answers only as localhost. Behind a proxy, start it with --public-url.");
    }
    String origin = headers.get(HttpHeader.ORIGIN);
    URI outside = hosting.publicAddress();
    boolean own =
        origin == null
            || origin.equalsIgnoreCase("http://" + host)
            || (outside != null
                && origin.equals(outside.getScheme() + "://" + outside.getRawAuthority()));
    boolean linkToPage =
        request.getMethod().equals("GET")
            && PAGES.contains(Objects.toString(request.getHttpURI().getPath(), ""));
    if (!own || (FOREIGN.contains(String.valueOf(headers.get("Sec-Fetch-Site"))) && !linkToPage)) {
      throw new Refusal(
          403,
          "This server answers only its own pages. Behind a proxy, start it with --public-url.");
    }
  }
}

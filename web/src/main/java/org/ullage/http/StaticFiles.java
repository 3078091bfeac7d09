package org.ullage.http;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** The page's own files and Leaflet's, from the class path. */
final class StaticFiles {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "svg",
          "image/svg+xml");

  private StaticFiles() {}

  static List<Route> routes() {
    return List.of(
        Route.get("/", (request, parts) -> file("/org/ullage/map/index", "html")),
        Route.get(
            "/map/([a-z-]+)\\.(js|css|svg)",
            (request, parts) -> file("/org/ullage/map/" + parts.get(0), parts.get(1))),
        Route.get(
            "/leaflet\\.(js|css)",
            (request, parts) ->
                file("/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet", parts.get(0))));
  }

  private static Reply file(String name, String ending) throws IOException {
    try (InputStream in = StaticFiles.class.getResourceAsStream(name + "." + ending)) {
      return in == null
          ? Reply.notFound()
          : new Reply(200, requireNonNull(TYPES.get(ending)), in.readAllBytes());
    }
  }
}

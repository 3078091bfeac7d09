package org.ullage.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** The page's own files and its libraries', from the class path. */
public final class StaticFiles {
  private static final String PAGE = "/org/ullage/map/";
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private StaticFiles() {}

  /** Open to strangers, who need them to log in. */
  static List<Endpoint> routes() {
    return List.of(
        Endpoint.open("GET", "/", call -> file(PAGE, "index.html")),
        Endpoint.open("GET", "/driver", call -> file(PAGE, "driver.html")),
        // A service worker serves only addresses beside or below its own.
        Endpoint.open("GET", "/driver-worker.js", call -> file(PAGE, "driver-worker.js")),
        Endpoint.open("GET", "/map/uplot.js", call -> read(UPLOT + "uPlot.iife.min.js")),
        Endpoint.open("GET", "/map/uplot.css", call -> read(UPLOT + "uPlot.min.css")),
        Endpoint.open("GET", "/map/{file}", call -> file(PAGE, call.part("file"))),
        Endpoint.open("GET", "/leaflet.js", call -> file(LEAFLET, "leaflet.js")),
        Endpoint.open("GET", "/leaflet.css", call -> file(LEAFLET, "leaflet.css")));
  }

  /** The name may come from a request: it cannot leave the folder. */
  public static Reply file(String folder, String name) throws IOException {
    if (!name.matches("[a-z-]+\\.[a-z]+")) {
      throw Refusal.notFound();
    }
    return read(folder + name);
  }

  private static Reply read(String resource) throws IOException {
    String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
    try (InputStream in = StaticFiles.class.getResourceAsStream(resource)) {
      if (in == null || type == null) {
        throw Refusal.notFound();
      }
      return new Reply(200, type, in.readAllBytes());
    }
  }
}

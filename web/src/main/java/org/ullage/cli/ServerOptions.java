package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.ullage.http.BaseLayer;
import org.ullage.http.MapServer;
import org.ullage.jobs.RoadLibrary;
import org.ullage.store.Store;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that serve the map, and the serving itself. */
final class ServerOptions {
  @Mixin Home home;
  @Mixin private StoreOptions database;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}; 0 takes a free one.")
  private int port = 8080;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description =
          "A base map, as https://HOST/{z}/{x}/{y}.png (default: the region's own roads).")
  private @Nullable String tiles;

  /** Work to do before the first request. Returns what to add to the printed address. */
  interface Preparation {
    String run(Store store, RoadLibrary library) throws IOException;
  }

  /** Serves until the program is ended, or this thread is interrupted. */
  void serve(PrintWriter out, PrintWriter err, Preparation preparation) throws IOException {
    BaseLayer baseLayer = tiles == null ? BaseLayer.OWN_ROADS : BaseLayer.tiles(tiles);
    try (Store store = database.open(home);
        RoadLibrary library = new RoadLibrary(store, home.roadCache(), err::println);
        MapServer server = new MapServer(store, library, baseLayer, port)) {
      String page = preparation.run(store, library);
      server.start();
      out.println("The map is at " + server.address() + page);
      Thread.currentThread().join();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}

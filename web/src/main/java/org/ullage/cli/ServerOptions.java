package org.ullage.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.address.AddressPoint;
import org.ullage.dispatch.BusinessClock;
import org.ullage.dispatch.Dispatch;
import org.ullage.dispatch.RoadLibrary;
import org.ullage.http.BaseLayer;
import org.ullage.http.Hosting;
import org.ullage.http.WebServer;
import org.ullage.jobs.Catalogue;
import org.ullage.jobs.JobQueue;
import org.ullage.jobs.Worker;
import org.ullage.region.BadInputException;
import org.ullage.store.Store;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that serve, and the serving itself. */
final class ServerOptions {
  @Mixin Home home;
  @Mixin private StoreOptions database;
  @Mixin ClockOption time;
  @Mixin private AddressOptions addresses;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: ${DEFAULT-VALUE}; 0 takes a free one.")
  private int port = 8080;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: loopback). Any other needs users.")
  private InetAddress listen = InetAddress.getLoopbackAddress();

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "Where users reach the server through a proxy. It needs users.")
  private @Nullable String publicUrl;

  @Option(
      names = "--tiles",
      paramLabel = "URL",
      description =
          "A base map, as https://HOST/{z}/{x}/{y}.png (default: the region's own roads).")
  private @Nullable String tiles;

  @Option(
      names = "--tiles-attribution",
      paramLabel = "TEXT",
      description = "The credit that the provider of --tiles asks for (default: its host's name).")
  private @Nullable String attribution;

  @Option(
      names = "--tiles-attribution-link",
      paramLabel = "URL",
      description = "The page that this credit links to (default: that host).")
  private @Nullable String attributionLink;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description =
          "Jobs that the server does at once (default: ${DEFAULT-VALUE}); 0 leaves them to workers.")
  private int jobs = 2;

  @Option(
      names = "--queue",
      paramLabel = "N",
      description = "The most jobs that may wait or run (default: ${DEFAULT-VALUE}).")
  private int queue = 100;

  @Option(
      names = "--keep-days",
      paramLabel = "N",
      description = "How long a job's results are kept (default: ${DEFAULT-VALUE}).")
  private int keepDays = 7;

  @Option(
      names = "--max-body-mb",
      paramLabel = "N",
      description = "The largest request (default: ${DEFAULT-VALUE}).")
  private int mostBodyMb = 50;

  @Option(
      names = "--fetch-from",
      split = ",",
      paramLabel = "HOST[:PORT]",
      description = "Hosts from which inputs by reference may be fetched (default: none).")
  private List<String> fetchFrom = new ArrayList<>();

  /** Work to do before the first request. */
  interface Preparation {
    Greeting run(Dispatch dispatch) throws IOException;
  }

  /**
   * What is printed once the server listens.
   *
   * @param page what to add to the map's address
   * @param driversPage the path of one driver's page, or nothing
   */
  record Greeting(String page, String driversPage) {
    void print(PrintWriter out, String address) {
      out.println("The map is at " + address + page);
      if (!driversPage.isEmpty()) {
        out.println("A driver's page is at " + address + driversPage);
        out.println("Each truck under Today has a link to its own.");
      }
    }
  }

  static int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(
          option + " is " + value + ". Give " + least + " to " + most + ".");
    }
    return value;
  }

  /** Serves until the program is told to stop, or this thread is interrupted. */
  void serve(PrintWriter out, PrintWriter err, Preparation preparation) throws IOException {
    Hosting hosting =
        new Hosting(
            listen,
            port,
            publicUrl == null ? null : Hosting.publicAddress(publicUrl),
            within("--max-body-mb", mostBodyMb, 1, 500) << 20,
            fetchFrom,
            tiles == null
                ? BaseLayer.OWN_ROADS
                : BaseLayer.tiles(tiles, attribution, attributionLink));
    within("--jobs", jobs, database.isEmbedded() ? 1 : 0, WorkerCommand.MOST_JOBS);
    within("--queue", queue, 1, 1000);
    Duration keep = Duration.ofDays(within("--keep-days", keepDays, 1, 3650));
    BusinessClock clock = time.clock();
    List<AddressPoint> points = addresses.read(err);
    try (Store store = database.open(home);
        RoadLibrary library = new RoadLibrary(store, home.roadCache(), err::println);
        JobQueue waiting = new JobQueue(store, queue, keep)) {
      library.addresses().offer(points);
      serve(out, err, preparation, new Dispatch(store, library, clock), waiting, hosting);
    }
  }

  private void serve(
      PrintWriter out,
      PrintWriter err,
      Preparation preparation,
      Dispatch dispatch,
      JobQueue waiting,
      Hosting hosting)
      throws IOException {
    try (WebServer server = new WebServer(dispatch, waiting, hosting)) {
      Greeting greeting = preparation.run(dispatch);
      try (Worker worker =
          jobs == 0
              ? null
              : new Worker(dispatch.store(), Catalogue.of(dispatch), jobs, err::println)) {
        server.start();
        Lifetime.await(() -> greeting.print(out, server.address()));
        err.println("Stopping");
      }
    }
  }
}

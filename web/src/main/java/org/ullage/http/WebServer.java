package org.ullage.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.ullage.dispatch.Dispatch;
import org.ullage.http.desk.DeskRoutes;
import org.ullage.http.execution.Executions;
import org.ullage.http.ogc.OgcApi;
import org.ullage.http.v1.RegionApi;
import org.ullage.http.wps.Wps;
import org.ullage.jobs.JobQueue;
import org.ullage.region.BadInputException;
import org.ullage.store.Store;

/** Serves the page, and the fronts for GIS clients. */
public final class WebServer implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 10_000;

  /** Each caller who waits for a process holds one, so there are more than a queue may hold. */
  private static final int MOST_THREADS = 1200;

  private final Server jetty = new Server(new QueuedThreadPool(MOST_THREADS));
  private final ServerConnector connector;
  private final Hosting hosting;
  private final JobQueue queue;
  private final List<Front> fronts;

  /**
   * Takes the port at once, so that one in use is found before any work; 0 takes a free one. It
   * answers only after {@link #start}.
   */
  public WebServer(Dispatch dispatch, JobQueue queue, Hosting hosting) {
    Store store = dispatch.store();
    if (!hosting.isLocal() && store.accounts().isEmpty()) {
      throw new BadInputException(
          "Others could reach this server, and it has no users. Add one first: ullage user add NAME --role planner");
    }
    this.hosting = hosting;
    this.queue = queue;
    Logins logins = new Logins(store.accounts(), hosting);
    Metrics metrics = new Metrics(store.jobs());
    List<Endpoint> own = new ArrayList<>(StaticFiles.routes());
    own.addAll(logins.routes());
    own.addAll(DeskRoutes.of(dispatch, queue, hosting.baseLayer()));
    own.addAll(new JobStatusRoutes(store.jobs()).routes());

    own.addAll(new RoadTiles(store, dispatch.library()).routes());
    own.add(metrics.route());
    own.add(Endpoint.open("GET", "/health", call -> health(store)));
    Executions executions = new Executions(store, queue, hosting);
    List<Endpoint> v1 = RegionApi.routes(dispatch, queue);
    fronts =
        List.of(
            Wps.front(executions),
            OgcApi.front(dispatch, executions, v1),
            new Front("/v1", v1, Front.BEARER, WebServer::problems),
            new Front("", own, Front.BEARER, WebServer::problems));
    jetty.setHandler(
        new GracefulHandler(
            new RequestHandler(fronts, hosting, logins, new TokenLimits(store), metrics)));
    jetty.setStopTimeout(PATIENCE_MILLIS);
    connector = listen();
  }

  public List<Endpoint> routes() {
    return fronts.stream().flatMap(front -> front.routes().stream()).toList();
  }

  /** Where it listens. */
  public String address() {
    return "http://" + hosting.ownHost() + ":" + connector.getLocalPort() + "/";
  }

  public void start() {
    LifeCycle.start(jetty);
  }

  /** Takes no more requests, and lets those under way end. */
  @Override
  public void close() {
    // Sends away those who wait for a job, which outlives the server.
    queue.close();
    LifeCycle.stop(jetty);
    connector.close();
  }

  private ServerConnector listen() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector made = new ServerConnector(jetty, new HttpConnectionFactory(http));
    made.setHost(hosting.address().getHostAddress());
    made.setPort(hosting.port());
    made.setShutdownIdleTimeout(200);
    try {
      made.open();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "Port "
              + hosting.port()
              + " is in use, or not allowed on "
              + made.getHost()
              + ". Give another with --port.",
          e);
    }
    jetty.addConnector(made);
    return made;
  }

  /** With no worker the server can still take facts, so it is not to be restarted for that. */
  private static Reply health(Store store) {
    int waiting = store.jobs().countWithoutWorker(Instant.now());
    ObjectNode json = Reply.JSON.createObjectNode().put("status", "ready");
    if (waiting > 0) {
      json.put("jobs_without_worker", waiting)
          .put(
              "warning",
              "Jobs are waiting, and no worker is taking them. Start one with: ullage worker");
    }
    return Reply.json(200, json);
  }

  private static Reply problems(Refusal refusal) {
    return Reply.json(refusal.status, Map.of("problems", refusal.problems));
  }
}

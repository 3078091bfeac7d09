package org.ullage.http;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.ullage.jobs.PlanningQueue;
import org.ullage.jobs.RoadLibrary;
import org.ullage.jobs.WeekPlanning;
import org.ullage.region.BadInputException;
import org.ullage.store.Store;

/** Serves the map, on loopback only: it has no login. */
public final class MapServer implements AutoCloseable {
  private final Server jetty = new Server();
  private final ServerConnector connector;
  private final PlanningQueue queue;

  /**
   * Takes the port at once, so that one in use is found before any work; 0 takes a free one. It
   * answers only after {@link #start}.
   */
  public MapServer(Store store, RoadLibrary library, BaseLayer baseLayer, int port) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost("127.0.0.1");
    connector.setPort(port);
    try {
      connector.open();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "Port " + port + " is in use, or not allowed. Give another with --port.", e);
    }
    jetty.addConnector(connector);
    queue = new PlanningQueue(new WeekPlanning(store, library));
    List<Route> routes = new ArrayList<>(StaticFiles.routes());
    routes.addAll(new RegionRoutes(store, queue, baseLayer).routes());
    routes.add(PlanRoutes.route(store.plans()));
    routes.add(new RoadTiles(store, library).route());
    routes.add(
        Route.get(
            "/health",
            (request, parts) -> Reply.json(200, Map.of("regions", store.regions().list().size()))));
    jetty.setHandler(new Dispatcher(routes, baseLayer));
  }

  public String address() {
    return "http://localhost:" + connector.getLocalPort() + "/";
  }

  public void start() {
    org.eclipse.jetty.util.component.LifeCycle.start(jetty);
  }

  @Override
  public void close() {
    org.eclipse.jetty.util.component.LifeCycle.stop(jetty);
    connector.close();
    queue.close();
  }
}

package org.ullage.http.desk;

import java.util.List;
import java.util.stream.Stream;
import org.ullage.dispatch.Dispatch;
import org.ullage.http.BaseLayer;
import org.ullage.http.Endpoint;
import org.ullage.jobs.JobQueue;

/** All the routes of the planner's page and the driver's. */
public final class DeskRoutes {
  private DeskRoutes() {}

  public static List<Endpoint> of(Dispatch dispatch, JobQueue queue, BaseLayer baseLayer) {
    Desk desk = new Desk(dispatch);
    return Stream.of(
            new RegionRoutes(desk, baseLayer).routes(),
            new RoadRoutes(desk).routes(),
            new PlacingRoutes(desk).routes(),
            new TankRoutes(desk).routes(),
            new StateRoutes(desk).routes(),
            new TodayRoutes(desk).routes(),
            new DriverRoutes(desk, baseLayer).routes(),
            new HistoryRoutes(desk).routes(),
            new TableRoutes(desk).routes(),
            new ImportRoutes(desk).routes(),
            new VersionRoutes(desk, queue).routes(),
            new PlanRoutes(desk).routes())
        .flatMap(List::stream)
        .toList();
  }
}

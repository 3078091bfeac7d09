package org.ullage.http.desk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ullage.dispatch.RegionState;
import org.ullage.files.output.json.MonitorJson;
import org.ullage.forecast.Monitors;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.FillCalendar;

/** What sets some tanks apart: a hold, a site, a calendar or a monitor. */
final class TankTerms {
  private TankTerms() {}

  /** For the list of all tanks, which is long, so what a tank lacks is left out. */
  static ObjectNode inShort(ObjectNode json, Customer tank, LocalDate today) {
    if (tank.hold().covers(today)) {
      json.put("held", true);
    }
    if (!tank.site().isEmpty()) {
      json.put("site", tank.site());
    }
    if (tank.calendar().isAgreed()) {
      json.put("everyDays", tank.calendar().everyDays());
    }
    return tank.monitor().exists() ? json.put("monitor", tank.monitor().serial()) : json;
  }

  /** For one tank's panel. The tickets are its own. */
  static void inFull(ObjectNode json, RegionState state, Customer tank, List<Delivery> tickets) {
    ArrayNode others = json.putArray("atSite");
    state.stored().customers().stream()
        .filter(
            each -> !tank.site().isEmpty() && each.site().equals(tank.site()) && !each.equals(tank))
        .forEach(each -> others.addObject().put("id", each.id()).put("sizeL", each.tank().sizeL()));
    json.put(
            "nextFill",
            nextFill(tank.calendar(), tickets, state.today()).map(LocalDate::toString).orElse(null))
        .set(
            "monitor",
            new Monitors(state.stored(), state.today(), List.of(tank))
                .of(tank.id())
                .map(MonitorJson::of)
                .orElse(null));
  }

  private static Optional<LocalDate> nextFill(
      FillCalendar stated, List<Delivery> tickets, LocalDate today) {
    FillCalendar calendar = stated;
    for (Delivery ticket : tickets) {
      calendar =
          ticket.filled() && !ticket.date().isAfter(today)
              ? calendar.filledOn(ticket.date())
              : calendar;
    }
    return Optional.ofNullable(calendar.lastFill())
        .filter(last -> stated.isAgreed())
        .map(last -> last.plusDays(stated.everyDays()));
  }
}

package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.ullage.duty.Interval;
import org.ullage.duty.Pay;
import org.ullage.duty.Rest;
import org.ullage.plan.Crew;
import org.ullage.plan.Departure;
import org.ullage.plan.Drive;
import org.ullage.plan.LoadCorrection;
import org.ullage.plan.Reason;
import org.ullage.plan.Reload;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.plan.Trip;
import org.ullage.region.TimeOfDay;

/**
 * A shift in {@code plan.json}. Every time is written as a clock shows it, and one that is past its
 * shift's date has that day beside it.
 */
final class ShiftJson {
  private ShiftJson() {}

  static void write(ObjectNode node, Shift shift, Set<String> fillOrders) {
    TimeOfDay pause = shift.breakStart();
    LocalDate date = shift.date();
    node.put("date", date.toString())
        .put("vehicle", shift.vehicle())
        .put("depot", shift.depot())
        .put("break_start", pause == null ? null : pause.toString());
    if (shift.end().equals(TimeOfDay.END_OF_DAY)) {
      node.put("end", shift.end().toString());
    } else {
      putTime(node, "end", "end_date", shift.end(), date);
    }
    putCrew(node, shift.crew(), date);
    Departure departure = shift.departure();
    if (departure != null) {
      putDrive(
          node.putObject("departure").put("start", departure.time().toString()),
          "",
          departure.drive());
    }
    ArrayNode trips = node.putArray("trips");
    shift.trips().forEach(trip -> putTrip(trips.addObject(), trip, date, fillOrders));
    Reload reload = shift.reload();
    if (reload != null) {
      ObjectNode own = node.putObject("reload").put("depot", reload.depot());
      putDrive(putTime(own, "start", "date", reload.start(), date), "return_", reload.home());
    }
  }

  static Shift read(JsonNode node) {
    LocalDate date = LocalDate.parse(node.required("date").asText());
    JsonNode departure = node.get("departure");
    JsonNode reload = node.get("reload");
    return new Shift(
        date,
        node.required("vehicle").asText(),
        node.required("depot").asText(),
        node.hasNonNull("break_start") ? time(node, "break_start") : null,
        time(node, "end", "end_date", date),
        node.path("trips").valueStream().map(trip -> trip(trip, date)).toList(),
        crew(node, date),
        departure == null ? null : new Departure(time(departure, "start"), drive(departure, "")),
        reload == null
            ? null
            : new Reload(
                reload.required("depot").asText(),
                time(reload, "start", "date", date),
                drive(reload, "return_")));
  }

  static TimeOfDay time(JsonNode node, String name) {
    String text = node.required(name).asText();
    return text.startsWith("24")
        ? TimeOfDay.END_OF_DAY
        : new TimeOfDay(LocalTime.parse(text).toSecondOfDay());
  }

  private static TimeOfDay time(JsonNode node, String name, String dayName, LocalDate date) {
    long days =
        node.has(dayName)
            ? ChronoUnit.DAYS.between(date, LocalDate.parse(node.required(dayName).asText()))
            : 0;
    return TimeOfDay.ofMinutes(time(node, name).minutes() + Interval.DAY * (double) days);
  }

  private static ObjectNode putTime(
      ObjectNode node, String name, String dayName, TimeOfDay time, LocalDate date) {
    node.put(name, time.clock().toString());
    return time.day() == 0 ? node : node.put(dayName, date.plusDays(time.day()).toString());
  }

  private static ObjectNode putDrive(ObjectNode node, String prefix, Drive drive) {
    return node.put(prefix + "km", drive.km()).put(prefix + "minutes", drive.minutes());
  }

  private static Drive drive(JsonNode node, String prefix) {
    return new Drive(
        node.required(prefix + "km").asDouble(), node.required(prefix + "minutes").asDouble());
  }

  private static void putCrew(ObjectNode node, Crew crew, LocalDate date) {
    if (!crew.driver().isEmpty()) {
      node.put("driver", crew.driver());
    }
    Pay pay = crew.pay();
    if (pay != null) {
      ObjectNode own =
          node.putObject("pay").put("minute", pay.perMinute()).put("night", pay.perNight());
      if (Double.isFinite(pay.overtimeAfter())) {
        own.put("overtime_after", pay.overtimeAfter())
            .put("overtime_minute", pay.perOvertimeMinute());
      }
    }
    Interval delay = crew.delay();
    if (delay != null) {
      putTime(node.putObject("delay"), "start", "date", TimeOfDay.ofMinutes(delay.from()), date)
          .put("minutes", Json.rounded(delay.minutes(), 3));
    }
    for (Rest rest : crew.rests()) {
      ObjectNode own =
          node.withArrayProperty("rests").addObject().put("kind", rest.night() ? "night" : "break");
      putTime(own, "start", "date", TimeOfDay.ofMinutes(rest.start()), date)
          .put("minutes", Json.rounded(rest.minutes(), 3));
    }
  }

  private static Crew crew(JsonNode node, LocalDate date) {
    JsonNode pay = node.get("pay");
    double wage = node.path("pay").path("minute").asDouble();
    Crew crew =
        new Crew(
                node.path("driver").asText(),
                pay == null
                    ? null
                    : new Pay(
                        wage,
                        pay.path("overtime_after").asDouble(Double.POSITIVE_INFINITY),
                        pay.path("overtime_minute").asDouble(wage),
                        pay.path("night").asDouble()),
                List.of())
            .resting(
                node.path("rests")
                    .valueStream()
                    .map(
                        rest ->
                            new Rest(
                                time(rest, "start", "date", date).minutes(),
                                rest.required("minutes").asDouble(),
                                rest.path("kind").asText().equals("night")))
                    .toList());
    JsonNode delay = node.get("delay");
    if (delay == null) {
      return crew;
    }
    double from = time(delay, "start", "date", date).minutes();
    return crew.delayed(new Interval(from, from + delay.required("minutes").asDouble()));
  }

  private static void putTrip(ObjectNode node, Trip trip, LocalDate date, Set<String> fillOrders) {
    if (trip.loads()) {
      putTime(node, "load_start", "load_date", trip.loadStart(), date);
    } else {
      node.putNull("load_start").put("sets_off", trip.loadStart().toString());
    }
    if (!trip.source().isEmpty()) {
      node.put("load_at", trip.source());
    }
    ArrayNode stops = node.putArray("stops");
    trip.stops().forEach(stop -> putStop(stops.addObject(), stop, date, fillOrders));
    putDrive(node, "return_", trip.back());
    LoadCorrection correction = trip.correction();
    if (!correction.equals(LoadCorrection.NONE)) {
      node.putObject("load_correction")
          .put("by_tickets_l", correction.byTicketsL())
          .put("by_report_l", correction.byReportL());
    }
    if (trip.ranShort()) {
      node.put("ran_short", true);
    }
  }

  private static Trip trip(JsonNode node, LocalDate date) {
    boolean loads = !node.has("sets_off");
    return new Trip(
        loads ? time(node, "load_start", "load_date", date) : time(node, "sets_off"),
        node.path("stops").valueStream().map(stop -> stop(stop, date)).toList(),
        drive(node, "return_"),
        node.path("ran_short").asBoolean(),
        node.path("load_at").asText(),
        loads,
        new LoadCorrection(
            node.at("/load_correction/by_tickets_l").asDouble(),
            node.at("/load_correction/by_report_l").asDouble()));
  }

  private static void putStop(ObjectNode node, Stop stop, LocalDate date, Set<String> fillOrders) {
    node.put("customer", stop.customer());
    if (stop.order() != null) {
      node.put("order", stop.order());
    }
    putTime(node, "start", "date", stop.start(), date).put("litres", stop.litres());
    putDrive(node, "", stop.drive()).put("reason", Json.word(stop.reason()));
    if (stop.levelL() != null) {
      node.put("level_l", stop.levelL());
    }
    if (stop.order() != null && fillOrders.contains(stop.order())) {
      node.put("fill_order", true);
    }
    if (stop.isRunOut()) {
      node.put("leak_check", true);
    }
    if (stop.partial()) {
      node.put("partial", true);
    }
  }

  private static Stop stop(JsonNode node, LocalDate date) {
    return new Stop(
        node.required("customer").asText(),
        node.path("order").textValue(),
        time(node, "start", "date", date),
        node.required("litres").asDouble(),
        node.path("partial").asBoolean(),
        node.has("level_l") ? node.required("level_l").asDouble() : null,
        Json.constant(Reason.class, node.required("reason").asText()),
        drive(node, ""));
  }
}

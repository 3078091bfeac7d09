package org.ullage.dispatch;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ullage.plan.Shift;
import org.ullage.plan.Stop;
import org.ullage.region.Delivery;
import org.ullage.region.Order;
import org.ullage.region.TicketNumbers;
import org.ullage.region.TimeOfDay;
import org.ullage.region.schema.DeliveryColumns;
import org.ullage.region.schema.ReadingColumns;
import org.ullage.store.Author;
import org.ullage.store.RowChange;

/** Makes a ticket, and a reading, of what a driver has entered for a stop. */
record CabTicket(
    RegionWrite write,
    Shift shift,
    CabEntry.StopOutcome outcome,
    Set<String> known,
    Author author) {
  /** It leaves a second for the reading. */
  private static final int LAST_SECOND = TimeOfDay.END_OF_DAY.seconds() - 2;

  /**
   * A second entry for the stop corrects the first. One that the office has typed from the driver's
   * word gives way to it, but one with a number of its own stands.
   *
   * @param age how long ago it was entered
   */
  void record(Duration age) {
    RegionState state = write.state();
    List<Stop> lines =
        shift.stops().stream().filter(stop -> stop.customer().equals(outcome.customer())).toList();
    LocalDate date = shift.dateOf(lines.get(0));
    List<Delivery> ofDay =
        state.stored().deliveries().stream()
            .filter(
                ticket ->
                    ticket.date().equals(date) && ticket.customer().equals(outcome.customer()))
            .toList();
    List<Delivery> ofStop =
        ofDay.stream()
            .filter(
                ticket ->
                    !known.contains(ticket.ticket())
                        && (ticket.vehicle().isEmpty() || ticket.vehicle().equals(shift.vehicle())))
            .toList();
    Optional<Delivery> earlier = ofStop.stream().filter(TicketNumbers::isFromPhone).findFirst();
    long second = ChronoUnit.SECONDS.between(date.atStartOfDay(), state.now().minus(age));
    TimeOfDay time =
        earlier
            .filter(ticket -> ticket.litres() > 0)
            .map(Delivery::time)
            .orElse(new TimeOfDay((int) Math.max(0, Math.min(LAST_SECOND, second))));
    if (ofStop.stream()
        .allMatch(ticket -> TicketNumbers.isMadeUp(ticket) || ticket.litres() == 0)) {
      Delivery numbered =
          earlier.orElseGet(
              () ->
                  TicketNumbers.fromPhone(
                      Delivery.builder(outcome.customer(), date, 0).build(),
                      number -> ofDay.stream().noneMatch(each -> each.ticket().equals(number))));
      write.rows(
          DeliveryColumns.SCHEMA,
          ofStop.stream()
              .filter(each -> TicketNumbers.isMadeUp(each) && !each.equals(numbered))
              .map(each -> new RowChange<>(each, null))
              .toList(),
          author);
      put(numbered, time, lines);
    }
    recordGauge(date, time);
  }

  private void put(Delivery numbered, TimeOfDay time, List<Stop> lines) {
    RegionState state = write.state();
    String order =
        lines.size() == 1
            ? state.stored().order(lines.get(0).order()).map(Order::id).orElse("")
            : "";
    write.put(
        DeliveryColumns.SCHEMA,
        List.of(
            Map.of(
                "ticket",
                numbered.ticket(),
                "customer",
                outcome.customer(),
                "date",
                numbered.date().toString(),
                "time",
                time.toString(),
                "vehicle",
                shift.vehicle(),
                "litres",
                String.format(Locale.ROOT, "%.2f", outcome.litres()),
                "filled",
                outcome.filled() && outcome.litres() > 0 ? "yes" : "no",
                "order",
                order,
                "reason",
                outcome.reason())),
        author);
  }

  private void recordGauge(LocalDate date, TimeOfDay time) {
    Double gauge = outcome.gaugePct();
    if (gauge != null) {
      write.put(
          ReadingColumns.SCHEMA,
          List.of(
              Map.of(
                  "customer",
                  outcome.customer(),
                  "date",
                  date.toString(),
                  "time",
                  new TimeOfDay(time.seconds() + 1).toString(),
                  "level_pct",
                  String.format(Locale.ROOT, "%.1f%%", gauge))),
          author);
    }
  }
}

package org.ullage.region.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Function;
import org.ullage.region.Dates;

/** The three columns that give a row's {@link Dates}. */
public final class DatesColumns<R> {
  public final Column<R, LocalDate> date;
  public final Column<R, LocalDate> until;
  public final Column<R, Set<DayOfWeek>> days;

  DatesColumns(Function<R, Dates> dates) {
    date =
        Column.<R>date("date", row -> dates.apply(row).date())
            .alsoCalled("from, first day, start date")
            .help(
                "The day for which the row holds, or the first of them. With none it holds every week.");
    until =
        Column.<R>date("until", row -> dates.apply(row).until())
            .alsoCalled("to, last day, end date")
            .help("The last of those days.");
    days =
        Column.<R>days("days", row -> dates.apply(row).days())
            .alsoCalled("weekdays, weekday")
            .help("The weekdays on which it holds.");
  }

  Dates of(Cells<R> cells) {
    return new Dates(cells.find(date), cells.find(until), cells.get(days));
  }
}

package org.ullage.store;

import java.time.LocalDate;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Position;

/** What drivers' phones have sent, each once. */
public final class DriverEntries {
  private final Jdbi database;

  /** What an entry tells of. */
  public enum Topic {
    TICKET,
    /** The driver has seen a route. */
    ROUTE,
    /** The driver says where a tank is. */
    PIN,
    /** A planner has taken or refused such a position. */
    ANSWER
  }

  /**
   * One entry.
   *
   * @param id one that its author's phone has made up
   * @param date with the truck and the driver, the shift that it is about
   * @param route the mark of the route that was seen; otherwise empty
   */
  public record Received(
      String author,
      String id,
      Topic topic,
      LocalDate date,
      String vehicle,
      String driver,
      String customer,
      String route,
      @Nullable Position pin) {}

  DriverEntries(Jdbi database) {
    this.database = database;
  }

  /** Returns false, and stores nothing, if the locked region has had it before. */
  public boolean add(RegionEntry region, Received entry) {
    Position pin = entry.pin;
    return database.withHandle(
        handle ->
            handle
                    .select(
                        "SELECT seq FROM driver_entry WHERE region_id = ? AND author = ? AND id = ?",
                        region.id(),
                        entry.author,
                        entry.id)
                    .mapTo(Long.class)
                    .findOne()
                    .isEmpty()
                && handle
                        .createUpdate(
                            "INSERT INTO driver_entry (region_id, author, id, kind, on_date, vehicle, driver, customer, route, lon, lat) VALUES (?, ?, ?, ?, CAST(? AS date), ?, ?, ?, ?, ?, ?)")
                        .bind(0, region.id())
                        .bind(1, entry.author)
                        .bind(2, entry.id)
                        .bind(3, entry.topic.name())
                        .bind(4, entry.date.toString())
                        .bind(5, entry.vehicle)
                        .bind(6, entry.driver)
                        .bind(7, entry.customer)
                        .bind(8, entry.route)
                        .bind(9, pin == null ? null : Double.valueOf(pin.lon()))
                        .bind(10, pin == null ? null : Double.valueOf(pin.lat()))
                        .execute()
                    == 1);
  }

  /** Those about shifts from a date on, oldest first. */
  public List<Received> since(RegionEntry region, Topic topic, LocalDate date) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT * FROM driver_entry WHERE region_id = ? AND kind = ? AND on_date >= CAST(? AS date) ORDER BY seq",
                    region.id(),
                    topic.name(),
                    date.toString())
                .map(
                    (row, context) ->
                        new Received(
                            row.getString("author"),
                            row.getString("id"),
                            topic,
                            SqlValues.date(row, "on_date"),
                            row.getString("vehicle"),
                            row.getString("driver"),
                            row.getString("customer"),
                            row.getString("route"),
                            row.getObject("lon") == null
                                ? null
                                : new Position(row.getDouble("lon"), row.getDouble("lat"))))
                .list());
  }

  /** It rises with every entry. */
  public long last(RegionEntry region) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT COALESCE(max(seq), 0) FROM driver_entry WHERE region_id = ?",
                    region.id())
                .mapTo(Long.class)
                .one());
  }

  /** Forgets the positions that drivers have given for a customer. */
  public void dropPins(RegionEntry region, String customer) {
    database.useHandle(
        handle ->
            handle.execute(
                "UPDATE driver_entry SET lon = NULL, lat = NULL WHERE region_id = ? AND customer = ?",
                region.id(),
                customer));
  }

  /** Removes those about shifts before a date, but for positions that have had no answer. */
  public void removeBefore(RegionEntry region, LocalDate date) {
    database.useHandle(
        handle ->
            handle.execute(
                "DELETE FROM driver_entry WHERE region_id = ? AND on_date < CAST(? AS date) AND lon IS NULL",
                region.id(),
                date.toString()));
  }
}

package org.ullage.store;

import static org.ullage.store.Columns.date;
import static org.ullage.store.Columns.days;
import static org.ullage.store.Columns.hours;
import static org.ullage.store.Columns.list;
import static org.ullage.store.Columns.mask;
import static org.ullage.store.Columns.point;
import static org.ullage.store.Columns.position;
import static org.ullage.store.Columns.words;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.ullage.region.Access;
import org.ullage.region.Closure;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Level;
import org.ullage.region.Order;
import org.ullage.region.Profile;
import org.ullage.region.Region;
import org.ullage.region.Service;
import org.ullage.region.StatedDistance;
import org.ullage.region.Tank;
import org.ullage.region.Usage;
import org.ullage.region.Vehicle;

/**
 * Which record of a region goes in which columns. The tables themselves are made in {@code sql/}.
 */
final class RegionSchema {
  private static final List<String> MONTHS =
      names("jan feb mar apr may jun jul aug sep oct nov dec");

  static final StoredTable<Customer> CUSTOMERS =
      new StoredTable<>(
          "customer",
          "customers",
          1,
          names(
              "id name geom tank_l fill_pct safety_pct service level_l level_date usage_l_yr profile days opens closes truck_types equipment"),
          RegionSchema::values,
          RegionSchema::customer);

  static final StoredTable<Depot> DEPOTS =
      new StoredTable<>(
          "depot",
          "depots",
          1,
          names("id name geom opens closes gates"),
          depot ->
              List.of(
                  depot.id(),
                  depot.name(),
                  point(depot.position()),
                  depot.hours().opens().seconds(),
                  depot.hours().closes().seconds(),
                  depot.gates()),
          row ->
              new Depot(
                  row.getString("id"),
                  row.getString("name"),
                  position(row),
                  hours(row),
                  row.getInt("gates")));

  static final StoredTable<Vehicle> VEHICLES =
      new StoredTable<>(
          "vehicle",
          "vehicles",
          1,
          names("id depot capacity_l type equipment days opens closes break_min"),
          truck ->
              List.of(
                  truck.id(),
                  truck.depot(),
                  truck.capacityL(),
                  truck.type(),
                  list(truck.equipment()),
                  mask(truck.days()),
                  truck.hours().opens().seconds(),
                  truck.hours().closes().seconds(),
                  truck.breakMinutes()),
          row ->
              new Vehicle(
                  row.getString("id"),
                  row.getString("depot"),
                  row.getDouble("capacity_l"),
                  row.getString("type"),
                  words(row, "equipment"),
                  days(row),
                  hours(row),
                  row.getDouble("break_min")));

  private static final StoredTable<Profile> PROFILES =
      new StoredTable<>(
          "usage_profile",
          "profiles",
          1,
          names("id " + String.join(" ", MONTHS)),
          profile ->
              Stream.<Object>concat(Stream.of(profile.name()), profile.weights().stream()).toList(),
          RegionSchema::profile);

  private static final StoredTable<Order> ORDERS =
      new StoredTable<>(
          "customer_order",
          "orders",
          1,
          names("id customer placed earliest latest litres"),
          order ->
              Arrays.asList(
                  order.id(),
                  order.customer(),
                  order.placed(),
                  order.earliest(),
                  order.latest(),
                  order.litres()),
          row ->
              new Order(
                  row.getString("id"),
                  row.getString("customer"),
                  date(row, "placed"),
                  date(row, "earliest"),
                  date(row, "latest"),
                  row.getDouble("litres")));

  private static final StoredTable<Closure> CLOSURES =
      new StoredTable<>(
          "closure",
          "closures",
          3,
          names("on_date vehicle depot"),
          closure ->
              List.of(
                  closure.date(),
                  Objects.toString(closure.vehicle(), ""),
                  Objects.toString(closure.depot(), "")),
          row ->
              new Closure(
                  date(row, "on_date"),
                  unlessEmpty(row.getString("vehicle")),
                  unlessEmpty(row.getString("depot"))));

  private static final StoredTable<StatedDistance> DISTANCES =
      new StoredTable<>(
          "distance",
          "distances",
          2,
          names("from_id to_id km minutes"),
          drive -> List.of(drive.from(), drive.to(), drive.km(), drive.minutes()),
          row ->
              new StatedDistance(
                  row.getString("from_id"),
                  row.getString("to_id"),
                  row.getDouble("km"),
                  row.getDouble("minutes")));

  static final StoredTable<Map.Entry<String, String>> SETTINGS =
      new StoredTable<>(
          "setting",
          "settings",
          1,
          names("id content"),
          setting -> List.of(setting.getKey(), setting.getValue()),
          row -> Map.entry(row.getString("id"), row.getString("content")));

  private RegionSchema() {}

  static Region load(Handle handle, long id) {
    return HistorySchema.load(handle, id)
        .customers(CUSTOMERS.load(handle, id))
        .depots(DEPOTS.load(handle, id))
        .vehicles(VEHICLES.load(handle, id))
        .profiles(PROFILES.load(handle, id))
        .orders(ORDERS.load(handle, id))
        .closures(CLOSURES.load(handle, id))
        .distances(DISTANCES.load(handle, id))
        .settings(settings(handle, id))
        .build();
  }

  static Map<String, String> settings(Handle handle, long id) {
    return SETTINGS.load(handle, id).stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** If it is known what is stored, the tables that are the same there are not even read. */
  static List<Changes.Table> update(
      Handle handle, long id, Region region, @Nullable Region stored) {
    List<Changes.Table> changes = new ArrayList<>();
    BiConsumer<Function<Region, Object>, Supplier<Changes.Table>> write =
        (table, update) -> {
          if (stored == null || !table.apply(stored).equals(table.apply(region))) {
            changes.add(update.get());
          }
        };
    write.accept(Region::customers, () -> CUSTOMERS.update(handle, id, region.customers()));
    write.accept(Region::depots, () -> DEPOTS.update(handle, id, region.depots()));
    write.accept(Region::vehicles, () -> VEHICLES.update(handle, id, region.vehicles()));
    write.accept(Region::profiles, () -> PROFILES.update(handle, id, region.profiles()));
    write.accept(Region::orders, () -> ORDERS.update(handle, id, region.orders()));
    write.accept(Region::closures, () -> CLOSURES.update(handle, id, region.closures()));
    write.accept(
        Region::deliveries, () -> HistorySchema.updateDeliveries(handle, id, region.deliveries()));
    write.accept(
        Region::readings, () -> HistorySchema.updateReadings(handle, id, region.readings()));
    write.accept(Region::weather, () -> HistorySchema.WEATHER.update(handle, id, region.weather()));
    write.accept(Region::distances, () -> DISTANCES.update(handle, id, region.distances()));
    write.accept(
        Region::settings,
        () -> SETTINGS.update(handle, id, List.copyOf(region.settings().entrySet())));
    return changes;
  }

  private static List<@Nullable Object> values(Customer customer) {
    Level level = customer.level();
    Usage usage = customer.usage();
    Access access = customer.access();
    return Arrays.asList(
        customer.id(),
        customer.name(),
        point(customer.position()),
        customer.tank().sizeL(),
        customer.tank().fillPct(),
        customer.tank().safetyPct(),
        customer.isManaged() ? "vmi" : "will-call",
        level == null ? null : level.litres(),
        level == null ? null : level.date(),
        Usage.litresOf(usage),
        usage == null ? null : usage.profile(),
        mask(access.days()),
        access.hours().opens().seconds(),
        access.hours().closes().seconds(),
        list(access.truckTypes()),
        list(access.equipment()));
  }

  private static Customer customer(ResultSet row) throws SQLException {
    return new Customer(
        row.getString("id"),
        row.getString("name"),
        position(row),
        new Tank(row.getDouble("tank_l"), row.getDouble("fill_pct"), row.getDouble("safety_pct")),
        row.getString("service").equals("vmi") ? Service.VMI : Service.WILL_CALL,
        row.getObject("level_l") == null
            ? null
            : new Level(row.getDouble("level_l"), date(row, "level_date")),
        Usage.stated(
            row.getObject("usage_l_yr", Double.class),
            Objects.toString(row.getString("profile"), "")),
        new Access(days(row), hours(row), words(row, "truck_types"), words(row, "equipment")));
  }

  private static Profile profile(ResultSet row) throws SQLException {
    List<Double> weights = new ArrayList<>();
    for (String month : MONTHS) {
      weights.add(row.getDouble(month));
    }
    return new Profile(row.getString("id"), weights);
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  private static List<String> names(String list) {
    return List.of(list.split(" ", -1));
  }
}

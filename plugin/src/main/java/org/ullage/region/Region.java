package org.ullage.region;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a distributor knows about one area. It is immutable, and its tables keep the
 * order in which they were given.
 */
public final class Region {
  private final Map<String, Customer> customersById;
  private final Map<String, Depot> depotsById;
  private final Map<String, Vehicle> vehiclesById;
  private final Map<String, Profile> profilesByName;
  private final Map<String, Driver> driversById;
  private final Builder tables;

  /** Worked out when first asked for, since most regions are only passed on. */
  private volatile @Nullable Map<String, Site> sharedSites;

  private volatile @Nullable Rota rota;
  private volatile @Nullable UsageSchedules usageSchedules;
  private volatile @Nullable Map<String, Order> ordersById;

  private Region(Builder tables) {
    this.tables = tables;
    customersById = index("customer", tables.customers, Customer::id);
    depotsById = index("depot", tables.depots, Depot::id);
    vehiclesById = index("vehicle", tables.vehicles, Vehicle::id);
    profilesByName = index("profile", tables.profiles, Profile::name);
    driversById = index("driver", tables.drivers, Driver::id);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this region's tables. */
  public Builder toBuilder() {
    return tables.copy();
  }

  public List<Customer> customers() {
    return tables.customers;
  }

  public List<Depot> depots() {
    return tables.depots;
  }

  public List<Vehicle> vehicles() {
    return tables.vehicles;
  }

  public List<Profile> profiles() {
    return tables.profiles;
  }

  public List<Order> orders() {
    return tables.orders;
  }

  /** The ids of the orders that ask for a full tank. */
  public Set<String> fillOrders() {
    return orders().stream().filter(Order::isFill).map(Order::id).collect(Collectors.toSet());
  }

  public List<Closure> closures() {
    return tables.closures;
  }

  public List<Delivery> deliveries() {
    return tables.deliveries;
  }

  public List<Reading> readings() {
    return tables.readings;
  }

  public List<Weather> weather() {
    return tables.weather;
  }

  /** Empty where the region is planned on roads. */
  public List<StatedDistance> distances() {
    return tables.distances;
  }

  public List<RoadRule> roadRules() {
    return tables.roadRules;
  }

  public List<Driver> drivers() {
    return tables.drivers;
  }

  public List<OpenHours> openingHours() {
    return tables.openingHours;
  }

  public List<StatedUsage> statedUsage() {
    return tables.statedUsage;
  }

  /** It is no table: whoever knows the days before a plan puts it here. */
  public Handover handover() {
    return tables.handover;
  }

  public Rota rota() {
    Rota known = rota;
    if (known == null) {
      known = new Rota(this);
      rota = known;
    }
    return known;
  }

  public UsageSchedules usageSchedules() {
    UsageSchedules known = usageSchedules;
    if (known == null) {
      known = new UsageSchedules(statedUsage());
      usageSchedules = known;
    }
    return known;
  }

  /** Nothing for an id that is null, or that no order has. */
  public Optional<Order> order(@Nullable String id) {
    Map<String, Order> known = ordersById;
    if (known == null) {
      known =
          orders().stream()
              .collect(Collectors.toMap(Order::id, order -> order, (first, last) -> last));
      ordersById = known;
    }
    return Optional.ofNullable(known.get(id));
  }

  /** Null for an id that is empty, or that no driver has. */
  public @Nullable Driver driver(String id) {
    return driversById.get(id);
  }

  /**
   * Whether the truck keeps what is left on board between shifts, as one must that cannot load at
   * home.
   */
  public boolean keepsLoad(Vehicle truck) {
    return truck.loadL() != null || !depot(truck.depot()).loads(truck, false);
  }

  /** The region's own settings, as text and sorted by name. */
  public Map<String, String> settings() {
    return tables.settings;
  }

  public boolean hasCustomer(String id) {
    return customersById.containsKey(id);
  }

  public boolean hasDepot(String id) {
    return depotsById.containsKey(id);
  }

  public boolean hasVehicle(String id) {
    return vehiclesById.containsKey(id);
  }

  public Customer customer(String id) {
    return find("customer", customersById, id);
  }

  /** The customer with those that share its stop. */
  public Site site(Customer customer) {
    Site site = customer.site().isEmpty() ? null : sharedSites().get(customer.id());
    return site == null ? Site.of(customer) : site;
  }

  /** Where a truck stops for the customer, and on what terms: see {@link Site#stop}. */
  public Customer stopAt(String customer) {
    return site(customer(customer)).stop();
  }

  /** Whether both are of one site with several tanks. */
  public boolean shareStop(String customer, String other) {
    Site site = site(customer(customer));
    return site.isShared() && site.has(other);
  }

  public Depot depot(String id) {
    return find("depot", depotsById, id);
  }

  public Vehicle vehicle(String id) {
    return find("vehicle", vehiclesById, id);
  }

  public Profile profile(String name) {
    return find("profile", profilesByName, name);
  }

  /**
   * Whether the date is one of the vehicle's days, no closure keeps it at home, and it has a
   * driver.
   */
  public boolean works(Vehicle vehicle, LocalDate date) {
    return rota().works(vehicle, date);
  }

  /** Those in which both the vehicle and its depot work. They may end before they begin. */
  public Hours workingHours(Vehicle vehicle) {
    return vehicle.hours().and(depot(vehicle.depot()).hours());
  }

  /** Where a plan starts unless told otherwise: today, or the newest level or ticket if later. */
  public LocalDate defaultStart(LocalDate today) {
    LocalDate start = today;
    for (Customer customer : customers()) {
      Level level = customer.level();
      if (level != null && level.date().isAfter(start)) {
        start = level.date();
      }
    }
    return Stream.of(
            Stream.of(start),
            deliveries().stream().map(Delivery::date),
            readings().stream().map(Reading::date))
        .flatMap(dates -> dates)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** That of its first depot, which tells when its winter is. */
  public double latitude() {
    return depots().isEmpty() ? 0 : depots().get(0).position().lat();
  }

  private Map<String, Site> sharedSites() {
    Map<String, Site> sites = sharedSites;
    if (sites == null) {
      sites = Site.shared(customers(), vehicles());
      sharedSites = sites;
    }
    return sites;
  }

  private static <T> Map<String, T> index(String kind, List<T> rows, Function<T, String> id) {
    Map<String, T> byId = new HashMap<>();
    for (T row : rows) {
      if (byId.put(id.apply(row), row) != null) {
        throw new BadInputException(
            "There is more than one " + kind + " \"" + id.apply(row) + "\". Give each its own id.");
      }
    }
    return byId;
  }

  private static <T> T find(String kind, Map<String, T> byId, String id) {
    T row = byId.get(id);
    if (row == null) {
      throw new BadInputException("The region has no " + kind + " \"" + id + "\".");
    }
    return row;
  }

  /** Collects a region's tables. A table that is not given is empty. */
  public static final class Builder {
    private List<Customer> customers = List.of();
    private List<Depot> depots = List.of();
    private List<Vehicle> vehicles = List.of();
    private List<Profile> profiles = List.of();
    private List<Order> orders = List.of();
    private List<Closure> closures = List.of();
    private List<Delivery> deliveries = List.of();
    private List<Reading> readings = List.of();
    private List<Weather> weather = List.of();
    private List<StatedDistance> distances = List.of();
    private List<RoadRule> roadRules = List.of();
    private List<Driver> drivers = List.of();
    private List<OpenHours> openingHours = List.of();
    private List<StatedUsage> statedUsage = List.of();
    private Handover handover = Handover.NONE;
    private Map<String, String> settings = Map.of();

    private Builder() {}

    public Builder customers(List<Customer> rows) {
      customers = List.copyOf(rows);
      return this;
    }

    public Builder depots(List<Depot> rows) {
      depots = List.copyOf(rows);
      return this;
    }

    public Builder vehicles(List<Vehicle> rows) {
      vehicles = List.copyOf(rows);
      return this;
    }

    public Builder profiles(List<Profile> rows) {
      profiles = List.copyOf(rows);
      return this;
    }

    public Builder orders(List<Order> rows) {
      orders = List.copyOf(rows);
      return this;
    }

    public Builder closures(List<Closure> rows) {
      closures = List.copyOf(rows);
      return this;
    }

    public Builder deliveries(List<Delivery> rows) {
      deliveries = List.copyOf(rows);
      return this;
    }

    public Builder readings(List<Reading> rows) {
      readings = List.copyOf(rows);
      return this;
    }

    public Builder weather(List<Weather> rows) {
      weather = List.copyOf(rows);
      return this;
    }

    public Builder distances(List<StatedDistance> rows) {
      distances = List.copyOf(rows);
      return this;
    }

    public Builder roadRules(List<RoadRule> rows) {
      roadRules = List.copyOf(rows);
      return this;
    }

    public Builder drivers(List<Driver> rows) {
      drivers = List.copyOf(rows);
      return this;
    }

    public Builder openingHours(List<OpenHours> rows) {
      openingHours = List.copyOf(rows);
      return this;
    }

    public Builder statedUsage(List<StatedUsage> rows) {
      statedUsage = List.copyOf(rows);
      return this;
    }

    public Builder handover(Handover value) {
      handover = value;
      return this;
    }

    public Builder settings(Map<String, String> values) {
      settings = Collections.unmodifiableMap(new TreeMap<>(values));
      return this;
    }

    public Region build() {
      return new Region(copy());
    }

    private Builder copy() {
      return new Builder()
          .customers(customers)
          .depots(depots)
          .vehicles(vehicles)
          .profiles(profiles)
          .orders(orders)
          .closures(closures)
          .deliveries(deliveries)
          .readings(readings)
          .weather(weather)
          .distances(distances)
          .roadRules(roadRules)
          .drivers(drivers)
          .openingHours(openingHours)
          .statedUsage(statedUsage)
          .handover(handover)
          .settings(settings);
    }
  }
}

package org.ullage.region;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A customer and their one tank.
 *
 * @param name empty where none is known, as the other texts are
 * @param position {@link Position#UNKNOWN} until it {@linkplain #isPlaced is placed}
 * @param level the last known level; a managed tank needs one, or a history, to be planned
 * @param usage likewise
 * @param entry where the truck stops, if the road nearest to the tank is the wrong one
 * @param account its number in the billing system, where that is not its id
 * @param site the same for tanks that stand together
 * @param stopMinutes the fixed part of a stop here; null for that of the settings
 * @param minDropL the least drop here; null for that of the settings
 * @param remote whether a shift that serves it may have a night away
 */
public record Customer(
    String id,
    String name,
    Position position,
    Tank tank,
    Service service,
    @Nullable Level level,
    @Nullable Usage usage,
    Access access,
    String address,
    String phone,
    String notes,
    @Nullable Position entry,
    String account,
    String site,
    DeliveryHold hold,
    Monitor monitor,
    FillCalendar calendar,
    @Nullable Double stopMinutes,
    @Nullable Double minDropL,
    boolean remote)
    implements Place {

  @Override
  public Position entrance() {
    return entry == null || !isPlaced() ? position : entry;
  }

  /** Whether the distributor answers for this tank's level, as it does for one on a calendar. */
  public boolean isManaged() {
    return service == Service.VMI || calendar.isAgreed();
  }

  /** Whether it is managed and has the level and usage from which its level can be followed. */
  public boolean isTracked() {
    return isManaged() && level != null && usage != null && usage.hasLitres();
  }

  /** Whether it takes deliveries on the date: on its weekdays, and with no hold. */
  public boolean isOpenOn(LocalDate date) {
    return access.days().contains(date.getDayOfWeek()) && !hold.covers(date);
  }

  /**
   * As it is taken to be after a plan. Nobody knows when a hold with no last day will be lifted, so
   * its tank is followed only as far as any other.
   */
  public Customer afterThePlan() {
    return hold.isOpenEnded() ? toBuilder().hold(DeliveryHold.NONE).build() : this;
  }

  /** Only a calendar needs to remember a fill. */
  public Customer filledOn(LocalDate date) {
    return calendar.isAgreed() ? toBuilder().calendar(calendar.filledOn(date)).build() : this;
  }

  /** As it is known on a date. */
  public Customer withoutLevelAfter(LocalDate date) {
    return level != null && level.date().isAfter(date) ? with(null, usage) : this;
  }

  public Customer withLevel(Level newLevel) {
    return toBuilder().level(newLevel).build();
  }

  public Customer with(@Nullable Level newLevel, @Nullable Usage newUsage) {
    return toBuilder().level(newLevel).usage(newUsage).build();
  }

  /** What a plan allows for; nothing where the usage is stated. */
  public Caution caution() {
    Estimate estimate = usage == null ? null : usage.estimate();
    return estimate == null ? Caution.NONE : estimate.caution();
  }

  public static Builder builder(String id, Position position, Tank tank) {
    return new Builder(id, position, tank);
  }

  public Builder toBuilder() {
    return builder(id, position, tank)
        .name(name)
        .service(service)
        .level(level)
        .usage(usage)
        .access(access)
        .address(address)
        .phone(phone)
        .notes(notes)
        .entry(entry)
        .account(account)
        .site(site)
        .hold(hold)
        .monitor(monitor)
        .calendar(calendar)
        .stopMinutes(stopMinutes)
        .minDropL(minDropL)
        .remote(remote);
  }

  /** Collects the parts. One that is not given is as its blank cell would make it. */
  public static final class Builder {
    private String id;
    private Position position;
    private Tank tank;
    private String name = "";
    private Service service = Service.VMI;
    private @Nullable Level level;
    private @Nullable Usage usage;
    private Access access = Access.ANY;
    private String address = "";
    private String phone = "";
    private String notes = "";
    private @Nullable Position entry;
    private String account = "";
    private String site = "";
    private DeliveryHold hold = DeliveryHold.NONE;
    private Monitor monitor = Monitor.NONE;
    private FillCalendar calendar = FillCalendar.NONE;
    private @Nullable Double stopMinutes;
    private @Nullable Double minDropL;
    private boolean remote;

    private Builder(String id, Position position, Tank tank) {
      this.id = id;
      this.position = position;
      this.tank = tank;
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder position(Position value) {
      position = value;
      return this;
    }

    public Builder tank(Tank value) {
      tank = value;
      return this;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder service(Service value) {
      service = value;
      return this;
    }

    public Builder level(@Nullable Level value) {
      level = value;
      return this;
    }

    public Builder usage(@Nullable Usage value) {
      usage = value;
      return this;
    }

    public Builder access(Access value) {
      access = value;
      return this;
    }

    public Builder address(String value) {
      address = value;
      return this;
    }

    public Builder phone(String value) {
      phone = value;
      return this;
    }

    public Builder notes(String value) {
      notes = value;
      return this;
    }

    public Builder entry(@Nullable Position value) {
      entry = value;
      return this;
    }

    public Builder account(String value) {
      account = value;
      return this;
    }

    public Builder site(String value) {
      site = value;
      return this;
    }

    public Builder hold(DeliveryHold value) {
      hold = value;
      return this;
    }

    public Builder calendar(FillCalendar value) {
      calendar = value;
      return this;
    }

    public Builder stopMinutes(@Nullable Double value) {
      stopMinutes = value;
      return this;
    }

    public Builder minDropL(@Nullable Double value) {
      minDropL = value;
      return this;
    }

    public Builder monitor(Monitor value) {
      monitor = value;
      return this;
    }

    public Builder remote(boolean value) {
      remote = value;
      return this;
    }

    public Customer build() {
      return new Customer(
          id,
          name,
          position,
          tank,
          service,
          level,
          usage,
          access,
          address,
          phone,
          notes,
          entry,
          account,
          site,
          hold,
          monitor,
          calendar,
          stopMinutes,
          minDropL,
          remote);
    }
  }
}

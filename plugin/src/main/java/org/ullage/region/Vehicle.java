package org.ullage.region;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tanker, whose shifts start and end at its own depot.
 *
 * @param type empty where none is stated
 * @param days all seven where there is no restriction
 * @param breakMinutes the midday break; zero for none
 * @param pumpLMin null for the pump of the settings
 * @param loadL what it has on board; null for a truck that starts each shift empty
 * @param loadDate the morning on which it had that; null for that of any plan
 */
public record Vehicle(
    String id,
    String depot,
    double capacityL,
    String type,
    Set<String> equipment,
    Set<DayOfWeek> days,
    Hours hours,
    double breakMinutes,
    TruckSize size,
    @Nullable Double pumpLMin,
    @Nullable Double loadL,
    @Nullable LocalDate loadDate) {
  public Vehicle {
    equipment = Sorted.copyOf(equipment);
    days = Sorted.copyOf(days);
  }

  public static Builder builder(String id, String depot, double capacityL) {
    return new Builder(id, depot, capacityL);
  }

  public Builder toBuilder() {
    return builder(id, depot, capacityL)
        .type(type)
        .equipment(equipment)
        .days(days)
        .hours(hours)
        .breakMinutes(breakMinutes)
        .size(size)
        .pumpLMin(pumpLMin)
        .loadL(loadL)
        .loadDate(loadDate);
  }

  /** Collects the parts. One that is not given is as its blank cell would make it. */
  public static final class Builder {
    private String id;
    private String depot;
    private double capacityL;
    private String type = "";
    private Set<String> equipment = Set.of();
    private Set<DayOfWeek> days = Access.ANY.days();
    private Hours hours = Hours.ALL_DAY;
    private double breakMinutes;
    private TruckSize size = TruckSize.STANDARD;
    private @Nullable Double pumpLMin;
    private @Nullable Double loadL;
    private @Nullable LocalDate loadDate;

    private Builder(String id, String depot, double capacityL) {
      this.id = id;
      this.depot = depot;
      this.capacityL = capacityL;
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder depot(String value) {
      depot = value;
      return this;
    }

    public Builder capacityL(double value) {
      capacityL = value;
      return this;
    }

    public Builder type(String value) {
      type = value;
      return this;
    }

    public Builder equipment(Set<String> value) {
      equipment = value;
      return this;
    }

    public Builder days(Set<DayOfWeek> value) {
      days = value;
      return this;
    }

    public Builder hours(Hours value) {
      hours = value;
      return this;
    }

    public Builder breakMinutes(double value) {
      breakMinutes = value;
      return this;
    }

    public Builder size(TruckSize value) {
      size = value;
      return this;
    }

    public Builder pumpLMin(@Nullable Double value) {
      pumpLMin = value;
      return this;
    }

    public Builder loadL(@Nullable Double value) {
      loadL = value;
      return this;
    }

    public Builder loadDate(@Nullable LocalDate value) {
      loadDate = value;
      return this;
    }

    public Vehicle build() {
      return new Vehicle(
          id,
          depot,
          capacityL,
          type,
          equipment,
          days,
          hours,
          breakMinutes,
          size,
          pumpLMin,
          loadL,
          loadDate);
    }
  }
}

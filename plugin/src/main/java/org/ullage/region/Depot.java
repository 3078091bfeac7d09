package org.ullage.region;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where trucks load, or are kept. Its gas never runs out.
 *
 * @param gates how many trucks can load at once, or {@link #ANY_GATES}
 * @param loadMinutes null for those of the settings
 * @param admits the ids or types of the trucks that may load here; empty where it names none
 */
public record Depot(
    String id,
    String name,
    Position position,
    Hours hours,
    int gates,
    DepotKind kind,
    @Nullable Double loadMinutes,
    Set<String> admits)
    implements Place {
  /** No limit on the trucks that load at once. */
  public static final int ANY_GATES = 0;

  public Depot {
    admits = Sorted.copyOf(admits);
  }

  /**
   * Whether the truck may load here. {@code anywhere} opens every depot to the trucks of the
   * others.
   */
  public boolean loads(Vehicle truck, boolean anywhere) {
    if (kind == DepotKind.BASE) {
      return false;
    }
    return admits.isEmpty()
        ? anywhere || kind == DepotKind.TERMINAL || id.equals(truck.depot())
        : admits.stream()
            .anyMatch(
                word -> word.equalsIgnoreCase(truck.id()) || word.equalsIgnoreCase(truck.type()));
  }

  public static Builder builder(String id, Position position) {
    return new Builder(id, position);
  }

  public Builder toBuilder() {
    return builder(id, position)
        .name(name)
        .hours(hours)
        .gates(gates)
        .kind(kind)
        .loadMinutes(loadMinutes)
        .admits(admits);
  }

  /** Collects the parts. One that is not given is as its blank cell would make it. */
  public static final class Builder {
    private String id;
    private Position position;
    private String name = "";
    private Hours hours = Hours.ALL_DAY;
    private int gates = ANY_GATES;
    private DepotKind kind = DepotKind.BOTH;
    private @Nullable Double loadMinutes;
    private Set<String> admits = Set.of();

    private Builder(String id, Position position) {
      this.id = id;
      this.position = position;
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder position(Position value) {
      position = value;
      return this;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder hours(Hours value) {
      hours = value;
      return this;
    }

    public Builder gates(int value) {
      gates = value;
      return this;
    }

    public Builder kind(DepotKind value) {
      kind = value;
      return this;
    }

    public Builder loadMinutes(@Nullable Double value) {
      loadMinutes = value;
      return this;
    }

    public Builder admits(Set<String> value) {
      admits = value;
      return this;
    }

    public Depot build() {
      return new Depot(id, name, position, hours, gates, kind, loadMinutes, admits);
    }
  }
}

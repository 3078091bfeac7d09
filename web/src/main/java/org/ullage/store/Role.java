package org.ullage.store;

import java.util.Arrays;
import java.util.Locale;
import org.ullage.region.BadInputException;

/** What a user may do. Each role may do all that those before it may. */
public enum Role {
  /** Sees their own shifts, and records how those go. */
  DRIVER,
  /** Reads everything. */
  VIEWER,
  /** Also runs processes and changes things. */
  PLANNER;

  public static Role named(String name) {
    return Arrays.stream(values())
        .filter(role -> role.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no role \"" + name + "\". Choose viewer, planner or driver."));
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

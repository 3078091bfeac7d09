package org.ullage.store;

import org.ullage.plan.Shift;

/**
 * Whose shifts a driver's page shows: those of one driver, or of one truck. The other id is empty.
 */
public record Seat(String region, String driver, String vehicle) {
  public boolean has(Shift shift) {
    return driver.isEmpty()
        ? shift.vehicle().equals(vehicle)
        : shift.crew().driver().equals(driver);
  }
}

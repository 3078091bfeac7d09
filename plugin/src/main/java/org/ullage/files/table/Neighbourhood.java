package org.ullage.files.table;

import java.util.List;
import org.ullage.files.sheet.Cell;
import org.ullage.region.Customer;
import org.ullage.region.Depot;
import org.ullage.region.Place;
import org.ullage.region.Position;

/**
 * Checks that customers and depots lie together. A swapped longitude and latitude is often a real
 * place, in the sea off Somalia for Britain, so only its neighbours can give it away.
 */
final class Neighbourhood {
  /** Farther than a tanker goes and comes back in a shift. */
  private static final double FAR_KM = 400;

  private Neighbourhood() {}

  static void checkCustomer(Row row, Position position, List<Depot> depots) {
    if (depots.isEmpty() || !row.isGood() || !position.isKnown() || isNear(position, depots)) {
      return;
    }
    String far = "%s is more than 400 km from every depot".formatted(numbers(position));
    if (isNear(swapped(position), depots)) {
      row.reject(
          far
              + ", but near one the other way round. Are lon and lat swapped, here or in the depots?");
    } else {
      row.warn("customers far from every depot", far + ". Check its position, and the file's CRS.");
    }
  }

  static void checkDepots(List<Depot> depots, List<Customer> customers, InputProblems findings) {
    for (Depot depot : depots) {
      if (customers.isEmpty() || isNear(depot.position(), customers)) {
        continue;
      }
      String far =
          "Depot %s, at %s, is more than 400 km from every customer"
              .formatted(InputProblems.quote(depot.id()), numbers(depot.position()));
      if (isNear(swapped(depot.position()), customers)) {
        findings.problem(far + ", but near them the other way round. Are its lon and lat swapped?");
      } else {
        findings.warn(far + ". Check its position, and the file's CRS.");
      }
    }
  }

  private static boolean isNear(Position position, List<? extends Place> places) {
    return places.stream().anyMatch(place -> place.position().straightKmTo(position) <= FAR_KM);
  }

  private static Position swapped(Position position) {
    return new Position(position.lat(), position.lon());
  }

  private static String numbers(Position position) {
    return "lon " + Cell.of(position.lon()).text() + ", lat " + Cell.of(position.lat()).text();
  }
}

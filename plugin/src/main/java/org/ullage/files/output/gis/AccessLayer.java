package org.ullage.files.output.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ullage.files.output.json.Json;
import org.ullage.plan.Cause;
import org.ullage.region.Customer;
import org.ullage.region.Units;
import org.ullage.region.Vehicle;
import org.ullage.roads.Approach;

/**
 * The customers that a class of truck cannot reach, or reaches only by a last resort, as a layer.
 */
public final class AccessLayer {

  private AccessLayer() {}

  public static Layer of(List<Approach> entries, Units units) {
    return new Layer(
        "access",
        "POINT",
        Layer.attributes(
            "customer name class trucks access cause reason limit tag rule way spot_lon:decimal spot_lat:decimal"),
        entries.stream()
            .filter(entry -> !entry.causes().isEmpty())
            .map(entry -> feature(entry, units))
            .toList());
  }

  private static Layer.Feature feature(Approach entry, Units units) {
    Customer customer = entry.customer();
    Cause cause = entry.causes().get(0);
    Cause.RoadLimit limit = cause instanceof Cause.RoadLimit known ? known : null;
    List<@Nullable Object> values =
        new ArrayList<>(
            List.of(
                customer.id(),
                customer.name(),
                entry.size().text(),
                entry.trucks().stream().map(Vehicle::id).collect(Collectors.joining(";")),
                entry.isPossible() ? "last-resort" : "unreachable",
                cause.word(),
                entry.text(cause, units)));
    values.addAll(
        limit == null
            ? Collections.<@Nullable Object>nCopies(6, null)
            : List.<Object>of(
                Json.word(limit.limit()),
                limit.tag(),
                limit.rule(),
                String.valueOf(limit.way()),
                limit.lon(),
                limit.lat()));
    return new Layer.Feature(Layer.point(customer.position()), values);
  }
}

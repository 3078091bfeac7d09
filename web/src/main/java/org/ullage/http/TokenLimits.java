package org.ullage.http;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.dispatch.PlanOrder;
import org.ullage.region.schema.Table;
import org.ullage.store.Job;
import org.ullage.store.Store;
import org.ullage.store.TokenScope;
import org.ullage.store.User;

/**
 * Which routes a limited token may call. A route is closed to it unless it is named here, so a new
 * one cannot leak a region by an oversight.
 */
public final class TokenLimits {
  private static final String REGION = "/v1/regions/{region}";

  /** All that a token for sending facts may call. */
  private static final Set<String> FACTS =
      Stream.of(Table.READINGS, Table.DELIVERIES, Table.ORDERS, Table.WEATHER)
          .map(table -> "POST " + REGION + "/" + table)
          .collect(Collectors.toSet());

  /** These touch only the region, plan or job in their path, which is checked here. */
  private static final Set<String> BY_PATH =
      Stream.concat(
              Arrays.stream(Table.values())
                  .flatMap(
                      table ->
                          Stream.of("GET ", "POST ", "DELETE ")
                              .map(method -> method + REGION + "/" + table)),
              Stream.of(
                  "GET " + REGION,
                  "GET " + REGION + "/risks",
                  "GET " + REGION + "/monitors",
                  "GET " + REGION + "/suggestions",
                  "GET " + REGION + "/settings",
                  "POST " + REGION + "/settings",
                  "GET " + REGION + "/history",
                  "GET " + REGION + "/plans",
                  "POST " + REGION + "/plans",
                  "GET " + REGION + "/plans/current",
                  "GET " + REGION + "/plans/{plan}",
                  "POST " + REGION + "/plans/{plan}/approval",
                  "GET " + REGION + "/jobs/{job}",
                  "DELETE " + REGION + "/personal-details",
                  "GET /api/plans/{plan}/{file}",
                  "GET /api/jobs/{job}",
                  "DELETE /api/jobs/{job}",
                  "GET /tiles/{region}/{z}/{x}/{y}",
                  "GET /tiles/{region}/names",
                  "GET /ogc/regions/{region}/layers.qlr",
                  "GET /ogc/jobs/{job}",
                  "DELETE /ogc/jobs/{job}",
                  "GET /ogc/jobs/{job}/results",
                  "GET /ogc/jobs/{job}/results/{output}",
                  "GET /wps/jobs/{job}",
                  "GET /wps/jobs/{job}/{output}"))
          .collect(Collectors.toSet());

  /** These look at the caller's scope themselves, or tell nothing of any region. */
  private static final Set<String> BY_THEMSELVES =
      Set.of(
          "GET /v1/regions",
          "GET /wps",
          "POST /wps",
          "GET /ogc",
          "GET /ogc/conformance",
          "GET /ogc/api",
          "GET /ogc/api.html",
          "GET /ogc/page/{file}",
          "GET /ogc/processes",
          "GET /ogc/processes/{processID}",
          "POST /ogc/processes/{processID}/execution",
          "GET /ogc/jobs",
          "GET /ogc/collections",
          "GET /ogc/collections/{collectionId}",
          "GET /ogc/collections/{collectionId}/items",
          "GET /ogc/collections/{collectionId}/schema",
          "GET /ogc/collections/{collectionId}/queryables",
          "GET /ogc/collections/{collectionId}/style.qml",
          "OPTIONS /ogc/collections/{collectionId}/items",
          "POST /ogc/collections/{collectionId}/items",
          "GET /ogc/collections/{collectionId}/items/{featureId}",
          "OPTIONS /ogc/collections/{collectionId}/items/{featureId}",
          "PUT /ogc/collections/{collectionId}/items/{featureId}",
          "PATCH /ogc/collections/{collectionId}/items/{featureId}",
          "DELETE /ogc/collections/{collectionId}/items/{featureId}");

  private final Store store;

  TokenLimits(Store store) {
    this.store = store;
  }

  /** The same whether or not the thing exists, so that it tells nothing of other regions. */
  public static Refusal outside(TokenScope scope) {
    return new Refusal(
        403,
        "This token is limited to "
            + String.join(", ", new TreeSet<>(scope.regions()))
            + ", and this request is not. Use another token.");
  }

  /**
   * A token that is limited to regions sees their planning, and its own user's processes on them.
   * Another's process may have been sent any tables.
   */
  public static boolean sees(User user, Job job) {
    Set<String> regions = user.scope().regions();
    return regions.isEmpty()
        || (!job.regions().isEmpty()
            && regions.containsAll(job.regions())
            && (job.kind().equals(PlanOrder.KIND) || job.author().equals(user.name())));
  }

  void check(Endpoint route, Map<String, String> parts, User user) {
    TokenScope scope = user.scope();
    if (scope.factsOnly() && !FACTS.contains(route.name())) {
      throw new Refusal(
          403,
          "This token may only POST readings, deliveries, orders and weather under /v1. Use another token.");
    }
    if (!scope.regions().isEmpty()
        && !BY_THEMSELVES.contains(route.name())
        && !(BY_PATH.contains(route.name()) && isWithin(parts, user))) {
      throw outside(scope);
    }
  }

  /** Under a region's path, a route finds only that region's plans and jobs. */
  private boolean isWithin(Map<String, String> parts, User user) {
    String region = parts.get("region");
    String plan = parts.get("plan");
    if (region != null) {
      return user.scope().allows(region);
    }
    if (plan != null) {
      return plan.matches("\\d{1,18}")
          && store
              .plans()
              .find(Long.parseLong(plan))
              .filter(stored -> user.scope().allows(stored.region()))
              .isPresent();
    }
    return store
        .jobs()
        .find(parts.getOrDefault("job", ""))
        .filter(job -> sees(user, job))
        .isPresent();
  }
}

package org.ullage.http;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanJsonReader;
import org.ullage.files.output.Units;
import org.ullage.store.Plans;

/** A stored plan as each of its files, for the page and for download. */
final class PlanRoutes {
  private PlanRoutes() {}

  static Route route(Plans plans) {
    return Route.get(
        "/api/plans/(\\d{1,18})/([a-z.]+)",
        (request, parts) -> {
          Optional<Plans.Stored> plan = plans.find(Long.parseLong(parts.get(0)));
          if (plan.isPresent() && parts.get(1).equals("plan.json")) {
            return new Reply(
                200, "application/json", plan.get().document().getBytes(StandardCharsets.UTF_8));
          }
          Optional<Export> export =
              Arrays.stream(Export.values())
                  .filter(each -> each.fileName.equals(parts.get(1)))
                  .findFirst();
          if (plan.isEmpty() || export.isEmpty()) {
            return Reply.notFound();
          }
          ByteArrayOutputStream file = new ByteArrayOutputStream();
          export
              .get()
              .write(
                  plans.layers(plan.get()),
                  Units.of(PlanJsonReader.read(plan.get().document())),
                  file);
          return new Reply(200, export.get().mediaType, file.toByteArray());
        });
  }
}

package org.ullage.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.ullage.files.output.Export;
import org.ullage.files.output.PlanJsonReader;
import org.ullage.files.output.Units;
import org.ullage.store.Plans;

/** A stored plan as each of its files, for the page and for download. */
final class PlanRoutes {
  private PlanRoutes() {}

  static Route route(Plans plans) {
    return Route.get("/api/plans/{plan}/{file}", call -> file(plans, call));
  }

  private static Reply file(Plans plans, Call call) throws IOException {
    Plans.Stored plan = plans.find(call.number("plan")).orElseThrow(Refusal::notFound);
    if (call.part("file").equals("plan.json")) {
      return new Reply(200, "application/json", plan.document().getBytes(StandardCharsets.UTF_8));
    }
    Export export =
        Arrays.stream(Export.values())
            .filter(each -> each.fileName.equals(call.part("file")))
            .findFirst()
            .orElseThrow(Refusal::notFound);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    export.write(plans.layers(plan), Units.of(PlanJsonReader.read(plan.document())), file);
    return new Reply(200, export.mediaType, file.toByteArray());
  }
}

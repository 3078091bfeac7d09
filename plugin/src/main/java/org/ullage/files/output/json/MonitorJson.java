package org.ullage.files.output.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.ullage.forecast.MonitorStatus;

/** How a monitor stands, as the API and the desk give it. */
public final class MonitorJson {
  private MonitorJson() {}

  public static ObjectNode of(MonitorStatus status) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("monitor", status.serial())
        .put("customer", status.tank().id())
        .put("state", status.state().toString())
        .put("last_heard", Objects.toString(status.lastHeard(), null));
  }
}

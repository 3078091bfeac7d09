package org.ullage.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An answer to a request. */
final class Reply {
  static final ObjectMapper JSON = new ObjectMapper();

  final int status;
  final String type;
  final byte[] body;
  final Map<String, String> headers = new LinkedHashMap<>(Map.of("Cache-Control", "no-store"));

  Reply(int status, String type, byte[] body) {
    this.status = status;
    this.type = type;
    this.body = body;
  }

  static Reply json(int status, Object value) {
    return new Reply(
        status,
        "application/json",
        JSON.valueToTree(value).toString().getBytes(StandardCharsets.UTF_8));
  }

  static Reply problem(int status, String problem) {
    return json(status, Map.of("problems", List.of(problem)));
  }

  static Reply notFound() {
    return problem(404, "There is nothing at this address.");
  }

  Reply with(String header, String value) {
    headers.put(header, value);
    return this;
  }
}

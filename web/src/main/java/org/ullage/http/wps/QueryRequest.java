package org.ullage.http.wps;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ullage.http.Refusal;
import org.ullage.http.execution.ResultOptions;
import org.ullage.http.execution.Submission;

/** A request by GET. The names of its parameters may be in any case. */
final class QueryRequest implements WpsRequest {
  private final Map<String, String> encoded = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** One of a list such as {@code customers=@href=...;days=7}. */
  private record Item(String id, String value, Map<String, String> attributes) {
    String attribute(String name) {
      return attributes.getOrDefault(name, "");
    }
  }

  QueryRequest(String query) {
    for (String pair : query.split("&", -1)) {
      String[] parts = (pair.contains("=") ? pair : pair + "=").split("=", 2);
      encoded.put(decoded(parts[0]), parts[1]);
    }
  }

  @Override
  public String parameter(String name) {
    return decoded(encoded.getOrDefault(name, "")).strip();
  }

  @Override
  public List<String> list(String name) {
    return Arrays.stream(parameter(name).split(",", -1))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  @Override
  public Execute execute(Submission inputs) {
    for (Item item : items("DataInputs")) {
      String address = item.attributes.getOrDefault("xlink:href", item.attribute("href"));
      if (address.isEmpty()) {
        inputs.add(item.id, item.value, item.attribute("encoding"));
      } else {
        inputs.addReference(item.id, address);
      }
    }
    boolean raw = !parameter("RawDataOutput").isEmpty();
    List<ResultOptions.Wanted> outputs =
        items(raw ? "RawDataOutput" : "ResponseDocument").stream()
            .map(
                item ->
                    Execute.wanted(
                        inputs.process,
                        item.id,
                        item.attribute("mimeType"),
                        item.attribute("encoding"),
                        item.attribute("asReference")))
            .toList();
    return new Execute(
        outputs,
        raw,
        Execute.isTrue(parameter("storeExecuteResponse")),
        Execute.isTrue(parameter("status")),
        Execute.isTrue(parameter("lineage")));
  }

  /**
   * The standard has each name and value encoded, and the separators left plain. Most clients
   * encode the list as a whole instead, and some do both.
   */
  private List<Item> items(String name) {
    String given = encoded.getOrDefault(name, "");
    boolean plain = given.contains("=");
    UnaryOperator<String> decode = plain ? QueryRequest::decoded : QueryRequest::decodedIfItCanBe;
    List<Item> items = new ArrayList<>();
    for (String item :
        (plain ? given : decoded(given)).replaceFirst("(?s)^\\[(.*)]$", "$1").split(";", -1)) {
      List<String[]> pairs =
          Arrays.stream(item.split("@", -1))
              .map(pair -> (pair.contains("=") ? pair : pair + "=").split("=", 2))
              .toList();
      Map<String, String> attributes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      pairs.stream()
          .skip(1)
          .forEach(pair -> attributes.put(decode.apply(pair[0]), decode.apply(pair[1])));
      if (!item.isBlank()) {
        items.add(
            new Item(decode.apply(pairs.get(0)[0]), decode.apply(pairs.get(0)[1]), attributes));
      }
    }
    return items;
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, "The query has a % that starts no escape. Write it as %25.");
    }
  }

  private static String decodedIfItCanBe(String text) {
    return text.matches("(?s).*%(?!\\p{XDigit}{2}).*") ? text : decoded(text.replace("+", "%2B"));
  }
}

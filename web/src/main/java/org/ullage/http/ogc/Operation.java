package org.ullage.http.ogc;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ullage.http.Endpoint;
import org.ullage.http.Exchange;
import org.ullage.http.Reply;
import org.ullage.store.Role;

/**
 * A route, with what the OpenAPI document says of it.
 *
 * @param path follows {@code /ogc}
 * @param mediaType that of its usual answer
 * @param allowed gives the parameters of one request, which for a layer's items include its columns
 */
record Operation(
    String method,
    String path,
    String summary,
    String mediaType,
    List<Parameter> parameters,
    Function<Exchange, List<Parameter>> allowed,
    Action action) {
  /** Is given a query that has only the operation's parameters. */
  interface Action {
    Reply answer(Exchange call, Query query) throws IOException;
  }

  static Operation get(
      String path, String summary, String mediaType, Action action, Parameter... parameters) {
    List<Parameter> all =
        Stream.concat(Stream.of(parameters), Stream.of(Parameter.FORMAT)).toList();
    return new Operation("GET", path, summary, mediaType, all, call -> all, action);
  }

  static Operation write(String method, String path, String summary, Action action) {
    List<Parameter> all = List.of(Parameter.FORMAT);
    return new Operation(method, path, summary, Links.JSON, all, call -> all, action);
  }

  Endpoint route() {
    return new Endpoint(
        method,
        "/ogc" + path,
        method.equals("GET") || method.equals("OPTIONS") ? Role.VIEWER : Role.PLANNER,
        call -> action.answer(call, Query.of(call.parameters(), allowed.apply(call))));
  }
}

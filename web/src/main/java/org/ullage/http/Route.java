package org.ullage.http;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.ullage.region.BadInputException;

/** What answers one method on the paths that match a pattern. */
record Route(String method, Pattern path, Action action) {

  /** Is given the pattern's groups. */
  interface Action {
    Reply answer(Request request, List<String> parts) throws IOException;
  }

  static Route get(String path, Action action) {
    return new Route("GET", Pattern.compile(path), action);
  }

  static Route post(String path, Action action) {
    return new Route("POST", Pattern.compile(path), action);
  }

  static String parameter(Request request, String name) {
    String value = Request.extractQueryParameters(request).getValue(name);
    if (value == null) {
      throw new BadInputException("The request needs the parameter " + name + ".");
    }
    return value;
  }
}

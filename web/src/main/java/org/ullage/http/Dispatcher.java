package org.ullage.http;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.LoggerFactory;
import org.ullage.region.BadInputException;

/**
 * Hands each request to its route.
 *
 * <p>There is no login, so a page of another site must not be able to use the planner's browser to
 * get in. It would come with its own name as the Host, or as the Origin; both are refused.
 */
final class Dispatcher extends Handler.Abstract {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final List<Route> routes;
  private final String contentPolicy;

  Dispatcher(List<Route> routes, BaseLayer baseLayer) {
    this.routes = List.copyOf(routes);
    contentPolicy =
        "default-src 'self'; img-src 'self' data:"
            + baseLayer.foreignOrigin().map(origin -> " " + origin).orElse("")
            + "; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Reply reply =
        isLocal(request)
            ? answerSafely(request)
            : Reply.problem(403, "This server answers only its own pages, on localhost.");
    response.setStatus(reply.status);
    reply
        .with("Content-Type", reply.type)
        .with("Content-Security-Policy", contentPolicy)
        .with("X-Content-Type-Options", "nosniff")
        .with("Cross-Origin-Resource-Policy", "same-origin")
        .headers
        .forEach(response.getHeaders()::put);
    response.write(true, ByteBuffer.wrap(reply.body), callback);
    return true;
  }

  private static boolean isLocal(Request request) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    return host != null
        && LOOPBACK.matcher(host).matches()
        && (origin == null || origin.equalsIgnoreCase("http://" + host));
  }

  private Reply answerSafely(Request request) {
    try {
      return answer(request);
    } catch (BadInputException bad) {
      return Reply.json(400, Map.of("problems", bad.problems()));
    } catch (org.jdbi.v3.core.ConnectionException down) {
      return Reply.problem(503, "The database does not answer.");
    } catch (IOException | RuntimeException failure) {
      if (failure instanceof HttpException refused) {
        return Reply.problem(refused.getCode(), "The request cannot be read.");
      }
      LoggerFactory.getLogger(Dispatcher.class).error("A request failed", failure);
      return Reply.problem(500, "The request failed. The server's log has the cause.");
    }
  }

  private Reply answer(Request request) throws IOException {
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    Reply otherwise = Reply.notFound();
    for (Route route : routes) {
      Matcher match = route.path().matcher(request.getHttpURI().getDecodedPath());
      if (match.matches() && route.method().equals(method)) {
        return route
            .action()
            .answer(
                request,
                IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group).toList());
      } else if (match.matches()) {
        otherwise =
            Reply.problem(405, "This address takes " + route.method() + ".")
                .with("Allow", route.method());
      }
    }
    return otherwise;
  }
}

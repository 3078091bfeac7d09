package org.ullage.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.ullage.store.Accounts;
import org.ullage.store.Role;
import org.ullage.store.User;

/** Finds out who is calling: by a browser's session, by a token, or by Basic. */
final class Logins {
  private static final String COOKIE = "ullage";
  private static final Duration SESSION = Duration.ofHours(12);

  /** A driver may be out of signal when it ends. */
  private static final Duration DRIVERS_SESSION = Duration.ofDays(30);

  private final Accounts accounts;
  private final Hosting hosting;
  private final PasswordCheck passwords;

  Logins(Accounts accounts, Hosting hosting) {
    this.accounts = accounts;
    this.hosting = hosting;
    passwords = new PasswordCheck(accounts, InstantSource.system());
  }

  List<Endpoint> routes() {
    return List.of(
        Endpoint.open("GET", "/api/session", call -> describe(identify(call.request()))),
        Endpoint.open("POST", "/api/session", this::logIn),
        Endpoint.open("DELETE", "/api/session", this::logOut));
  }

  /**
   * With no users every caller is a planner, and a proxy on this machine would let anybody call.
   */
  void refuseProxyWithoutUsers(Request request) {
    boolean proxied =
        request.getHeaders().stream()
            .map(HttpField::getLowerCaseName)
            .anyMatch(name -> name.equals("forwarded") || name.startsWith("x-forwarded-"));
    if (proxied && accounts.isEmpty()) {
      throw new Refusal(
          403,
          "This request came through a proxy, and the server has no users, so anybody could plan. Add one with: ullage user add NAME --role planner. Then start the server with --public-url.");
    }
  }

  /** Nothing for a stranger. */
  Optional<User> identify(Request request) {
    if (hosting.isLocal() && accounts.isEmpty()) {
      return Optional.of(User.LOCAL);
    }
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    if (header == null) {
      return session(request).flatMap(accounts::holderOf);
    }
    String[] words = header.strip().split(" +", 2);
    if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
      return accounts.holderOf(words[1]);
    }
    return words.length == 2 && words[0].equalsIgnoreCase("Basic")
        ? basic(words[1])
        : Optional.empty();
  }

  /** A token may stand in for the password, since some clients have only Basic. */
  private Optional<User> basic(String encoded) {
    String[] pair;
    try {
      pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
    return pair.length < 2
        ? Optional.empty()
        : accounts.holderOf(pair[1]).or(() -> Optional.of(passwords.check(pair[0], pair[1])));
  }

  private Reply logIn(Exchange call) throws IOException {
    JsonNode form = call.json();
    User user = passwords.check(form.path("name").asText(), form.path("password").asText());
    Duration life = user.role() == Role.DRIVER ? DRIVERS_SESSION : SESSION;
    String key = accounts.newKey(user, Instant.now().plus(life));
    return describe(Optional.of(user)).with("Set-Cookie", cookie(key, life));
  }

  private Reply logOut(Exchange call) {
    session(call.request()).ifPresent(accounts::endKey);
    return describe(Optional.empty()).with("Set-Cookie", cookie("", Duration.ZERO));
  }

  /** The name is null for a stranger, and empty where the server has no accounts. */
  private static Reply describe(Optional<User> user) {
    return Reply.json(
        200,
        Reply.JSON
            .createObjectNode()
            .put("name", user.map(User::name).orElse(null))
            .put("role", user.map(known -> known.role().toString()).orElse(null)));
  }

  private static Optional<String> session(Request request) {
    return Request.getCookies(request).stream()
        .filter(cookie -> cookie.getName().equals(COOKIE))
        .map(HttpCookie::getValue)
        .findFirst();
  }

  private String cookie(String value, Duration life) {
    URI outside = hosting.publicAddress();
    return COOKIE
        + "="
        + value
        + "; Max-Age="
        + life.toSeconds()
        + "; Path="
        + (outside == null ? "/" : outside.getRawPath())
        + "; HttpOnly; SameSite=Strict"
        + (outside != null && outside.getScheme().equals("https") ? "; Secure" : "");
  }
}

package org.ullage.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;

/** The users, with their sessions and tokens. No secret is stored as it is. */
public final class Accounts {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.@-]{0,99}");
  private static final int SHORTEST_PASSWORD = 10;

  private final Jdbi database;

  /** A user, and what their password is checked against. */
  public record Account(User user, String passwordHash) {}

  Accounts(Jdbi database) {
    this.database = database;
  }

  public boolean isEmpty() {
    return database.withHandle(
        handle ->
            handle.select("SELECT name FROM account LIMIT 1").mapTo(String.class).list().isEmpty());
  }

  /** By name. */
  public List<User> list() {
    return database.withHandle(
        handle ->
            handle
                .select("SELECT name, role FROM account ORDER BY name")
                .map((row, context) -> user(row))
                .list());
  }

  public Optional<Account> find(String name) {
    return NAME.matcher(name).matches()
        ? database.withHandle(
            handle ->
                handle
                    .select("SELECT name, role, password_hash FROM account WHERE name = ?", name)
                    .map((row, context) -> new Account(user(row), row.getString("password_hash")))
                    .findOne())
        : Optional.empty();
  }

  /** Replaces a user of the same name, whose sessions and tokens end. */
  public void put(User user, String password) {
    if (!NAME.matcher(user.name()).matches()) {
      throw new BadInputException(
          "\"" + user.name() + "\" cannot name a user. Use up to 100 letters, digits and . @ - _");
    }
    if (password.length() < SHORTEST_PASSWORD) {
      throw new BadInputException(
          "The password is too short. Give one of at least " + SHORTEST_PASSWORD + " characters.");
    }
    String hash = Secrets.hash(password);
    database.useTransaction(
        handle -> {
          remove(user.name());
          handle.execute(
              "INSERT INTO account (name, role, password_hash) VALUES (?, ?, ?)",
              user.name(),
              user.role().name(),
              hash);
        });
  }

  /** The same for a driver. */
  public void put(String name, Seat seat, String password) {
    database.useTransaction(
        handle -> {
          put(new User(name, Role.DRIVER), password);
          handle.execute(
              "UPDATE account SET region = ?, driver = ?, vehicle = ? WHERE name = ?",
              seat.region(),
              seat.driver(),
              seat.vehicle(),
              name);
        });
  }

  /** Nothing for a user who is no driver. */
  public Optional<Seat> seatOf(User user) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT region, driver, vehicle FROM account WHERE name = ? AND region <> ''",
                    user.name())
                .map(
                    (row, context) ->
                        new Seat(row.getString(1), row.getString(2), row.getString(3)))
                .findOne());
  }

  public void remove(String name) {
    database.useHandle(handle -> handle.execute("DELETE FROM account WHERE name = ?", name));
  }

  /**
   * A new secret that stands for the user, within their scope: until a time for a session, for good
   * for a token.
   */
  public String newKey(User user, @Nullable Instant expires) {
    String key = Secrets.random();
    database.useHandle(
        handle ->
            handle
                .createUpdate(
                    "INSERT INTO account_key (digest, account, expires_at, regions, facts_only) VALUES (?, ?, ?, ?, ?)")
                .bind(0, Secrets.digest(key))
                .bind(1, user.name())
                .bindByType(2, expires, Instant.class)
                .bind(3, SqlValues.list(user.scope().regions()))
                .bind(4, user.scope().factsOnly())
                .execute());
    return key;
  }

  public Optional<User> holderOf(String key) {
    return database.withHandle(
        handle ->
            handle
                .select(
                    "SELECT name, role, regions, facts_only FROM account_key JOIN account ON name = account WHERE digest = ? AND (expires_at IS NULL OR expires_at > ?)",
                    Secrets.digest(key),
                    Instant.now())
                .map(
                    (row, context) ->
                        user(
                            row,
                            new TokenScope(
                                SqlValues.words(row.getString("regions")),
                                row.getBoolean("facts_only"))))
                .findOne());
  }

  public void endKey(String key) {
    database.useHandle(
        handle -> handle.execute("DELETE FROM account_key WHERE digest = ?", Secrets.digest(key)));
  }

  public void endKeysOf(User user) {
    database.useHandle(
        handle -> handle.execute("DELETE FROM account_key WHERE account = ?", user.name()));
  }

  public void removeExpiredKeys() {
    database.useHandle(
        handle -> handle.execute("DELETE FROM account_key WHERE expires_at < ?", Instant.now()));
  }

  private static User user(ResultSet row) throws SQLException {
    return user(row, TokenScope.UNLIMITED);
  }

  private static User user(ResultSet row, TokenScope scope) throws SQLException {
    return new User(row.getString("name"), Role.valueOf(row.getString("role")), scope);
  }
}

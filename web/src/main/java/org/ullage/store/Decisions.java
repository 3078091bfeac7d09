package org.ullage.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The versions that were made for something that went wrong, each with what it takes to undo it.
 */
public final class Decisions {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Jdbi database;

  /** A row that was written along with a version. {@code before} is null for a new one. */
  public record WrittenRow(
      String table, @Nullable Map<String, String> before, Map<String, String> after) {}

  /** One decision, with the day on which it was taken. */
  public record Taken(LocalDate date, List<WrittenRow> facts) {}

  Decisions(Jdbi database) {
    this.database = database;
  }

  public void add(long plan, Taken decision) {
    database.useHandle(
        handle ->
            handle.execute(
                "INSERT INTO decision (plan_id, on_date, facts) VALUES (?, CAST(? AS date), ?)",
                plan,
                decision.date.toString(),
                JSON.valueToTree(decision.facts).toString()));
  }

  /** Nothing for a version that came about in another way. */
  public Optional<Taken> find(long plan) {
    return database.withHandle(
        handle ->
            handle
                .select("SELECT on_date, facts FROM decision WHERE plan_id = ?", plan)
                .map(
                    (row, context) ->
                        new Taken(SqlValues.date(row, "on_date"), facts(row.getString("facts"))))
                .findOne());
  }

  /** Once it is undone, the version is like any other. */
  public void remove(long plan) {
    database.useHandle(handle -> handle.execute("DELETE FROM decision WHERE plan_id = ?", plan));
  }

  private static List<WrittenRow> facts(String json) throws SQLException {
    try {
      return List.of(JSON.readValue(json, WrittenRow[].class));
    } catch (JsonProcessingException e) {
      throw new SQLException("A stored decision cannot be read", e);
    }
  }
}

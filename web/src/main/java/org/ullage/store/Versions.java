package org.ullage.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Which of a region's plans is on the desk, and which is approved. Each turn names the version that
 * its author saw, and is refused if that is no longer the working one.
 */
public final class Versions {
  private static final int MOST_LISTED = 200;
  private static final String COLUMNS =
      "SELECT id, number, parent, yardstick, author, created_at, summary, method, start_date, approved_by FROM plan WHERE region_id = ?";

  private final Jdbi database;

  /**
   * One stored plan.
   *
   * @param number its place among all the versions that the region has had, from 1
   * @param parent the version that was on the desk before it
   * @param author empty on a server with no users
   * @param summary how it came about; empty for a yardstick
   * @param approvedBy null if it has never been approved
   */
  public record Version(
      long id,
      int number,
      @Nullable Long parent,
      @Nullable Long yardstick,
      String author,
      Instant created,
      String summary,
      String method,
      LocalDate start,
      @Nullable String approvedBy) {}

  Versions(Jdbi database) {
    this.database = database;
  }

  /** The newest, newest first, without the yardsticks. */
  public List<Version> of(RegionEntry region) {
    return select(" AND summary <> '' ORDER BY id DESC LIMIT ?", region.id(), MOST_LISTED);
  }

  /** Of the approved versions that start by the date, the one that was approved last. */
  public Optional<Version> approvedFor(RegionEntry region, LocalDate date) {
    return select(
            " AND approved_by IS NOT NULL AND start_date <= CAST(? AS date) ORDER BY approved_at DESC, id DESC LIMIT 1",
            region.id(),
            date.toString())
        .stream()
        .findFirst();
  }

  public Optional<Version> find(RegionEntry region, long id) {
    return select(" AND id = ?", region.id(), id).stream().findFirst();
  }

  /** That of one of the region's plans, or of none. */
  public VersionLabel label(RegionEntry region, @Nullable Long plan) {
    return Optional.ofNullable(plan)
        .flatMap(id -> find(region, id))
        .filter(version -> version.number > 0)
        .map(version -> new VersionLabel(version.number, version.approvedBy != null))
        .orElse(new VersionLabel(null, false));
  }

  /**
   * Removes a locked region's versions that were made before a time, except the working one, the
   * current one and any that was ever approved.
   *
   * @return how many it removed
   */
  public int prune(RegionEntry region, Instant before) {
    return database.inTransaction(
        handle -> {
          List<Version> old =
              select(
                      " AND number > 0 AND approved_by IS NULL AND created_at < ? ORDER BY id DESC",
                      region.id(),
                      before)
                  .stream()
                  .filter(
                      version ->
                          !Objects.equals(region.workingPlan(), version.id)
                              && !Objects.equals(region.currentPlan(), version.id))
                  .toList();
          // Newest first, so that Undo is handed down to the nearest version that stays.
          for (Version version : old) {
            handle
                .createUpdate("UPDATE plan SET parent = ? WHERE parent = ?")
                .bind(0, version.parent)
                .bind(1, version.id)
                .execute();
            handle.execute("DELETE FROM plan WHERE id = ?", version.id);
          }
          if (!old.isEmpty()) {
            handle.execute(
                "DELETE FROM plan WHERE region_id = ? AND number = 0 AND NOT EXISTS (SELECT 1 FROM plan other WHERE other.yardstick = plan.id)",
                region.id());
            new RouteShapes(handle, region.id()).removeUnused();
          }
          return old.size();
        });
  }

  /** Puts another of the region's versions on the desk, and says whether it did. */
  public boolean turnTo(RegionEntry region, long seen, long wanted) {
    return find(region, wanted).isPresent()
        && database.withHandle(
            handle ->
                handle.execute(
                        "UPDATE region SET working_plan = ? WHERE id = ? AND working_plan = ?",
                        wanted,
                        region.id(),
                        seen)
                    == 1);
  }

  /** Makes the working version the current one, unless it or the region has changed since. */
  public boolean approve(RegionEntry region, long seen, User user) {
    return database.inTransaction(
        handle ->
            handle.execute(
                        "UPDATE region SET current_plan = working_plan WHERE id = ? AND working_plan = ? AND revision = ?",
                        region.id(),
                        seen,
                        region.revision())
                    == 1
                && handle.execute(
                        "UPDATE plan SET approved_by = ?, approved_at = ? WHERE id = ?",
                        user.name(),
                        Instant.now(),
                        seen)
                    == 1);
  }

  /**
   * Approves any version of a locked region. It also comes on the desk, unless that has a draft
   * which starts after today.
   */
  public void putInForce(RegionEntry region, long plan, User user, LocalDate today) {
    Long working = region.workingPlan();
    boolean keepsDraft =
        working != null
            && find(region, working)
                .filter(draft -> draft.approvedBy == null && draft.start.isAfter(today))
                .isPresent();
    database.useHandle(
        handle -> {
          handle.execute(
              "UPDATE region SET current_plan = ?, working_plan = ? WHERE id = ?",
              plan,
              keepsDraft ? working : Long.valueOf(plan),
              region.id());
          handle.execute(
              "UPDATE plan SET approved_by = ?, approved_at = ? WHERE id = ?",
              user.name(),
              Instant.now(),
              plan);
        });
  }

  private List<Version> select(String rest, Object... parameters) {
    return database.withHandle(
        handle ->
            handle.select(COLUMNS + rest, parameters).map((row, context) -> version(row)).list());
  }

  private static Version version(ResultSet row) throws SQLException {
    return new Version(
        row.getLong("id"),
        row.getInt("number"),
        row.getObject("parent", Long.class),
        row.getObject("yardstick", Long.class),
        row.getString("author"),
        row.getTimestamp("created_at").toInstant(),
        row.getString("summary"),
        row.getString("method"),
        SqlValues.date(row, "start_date"),
        row.getString("approved_by"));
  }
}

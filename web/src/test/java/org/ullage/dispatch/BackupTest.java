package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ullage.generator.RegionGenerator;
import org.ullage.plan.Plan;
import org.ullage.planner.edit.Change;
import org.ullage.region.BadInputException;
import org.ullage.region.schema.Table;
import org.ullage.store.Engine;
import org.ullage.store.Role;
import org.ullage.store.Store;
import org.ullage.store.TokenScope;
import org.ullage.store.User;
import org.ullage.store.Versions;
import org.ullage.testing.Scenario;
import org.ullage.testing.Ullage;

class BackupTest {
  private static final User PAT =
      new User("pat", Role.PLANNER, new TokenScope(Set.of("north"), true));

  @TempDir Path folder;

  private static Scenario scenario(double levelOfA) {
    return new Scenario()
        .truck("T", 5000)
        .tank("A", 10, levelOfA, 50)
        .tank("B", 20, 300, 30)
        .willCall("W", 5)
        .order("O1", "W", -1, 4, 300)
        .holiday(5)
        .set("units", "us");
  }

  private TestDesk desk(List<Object> where) {
    return new TestDesk(Engine.open(where), folder);
  }

  private static Map<String, List<String>> withoutJobs(Store store) {
    Map<String, List<String>> dump = Engine.dump(store);
    dump.keySet().removeIf(table -> table.matches("job.*|scheduled_tasks"));
    return dump;
  }

  @ParameterizedTest
  @CsvSource({"H2GIS, POSTGIS", "POSTGIS, H2GIS"})
  void everyRowComesBackInTheOtherDatabaseWhichThenTakesNewWork(Engine from, Engine to)
      throws IOException {
    List<Object> source = from.create(folder.resolve("a"));
    List<Object> target = to.create(folder.resolve("b"));
    Path file = folder.resolve("backup");
    Path osm = folder.resolve("roads.osm.gz");
    new RegionGenerator(20, 1, 1).writeRoads(osm);
    try (TestDesk desk = desk(source);
        TestDesk other = desk(target)) {
      desk.load(scenario(240));
      desk.store
          .regions()
          .save(
              "south",
              scenario(900).willCall("U", 0).unplaced("1 Mill Lane").region(),
              Optional.of(osm),
              false);
      desk.planAndApprove(0);
      desk.change(new Change(Change.Kind.LOCK, "B", Scenario.MONDAY.plusDays(3), null, null));
      desk.record(
          Table.DELIVERIES, "ticket=1 customer=A date=2027-10-03 litres=0 reason=Żółw_\"🐢\"");
      desk.record(Table.READINGS, "customer=A date=2027-10-04 level_pct=23.3");
      desk.store.accounts().put(PAT, "a long password");
      String token = desk.store.accounts().newKey(PAT, null);
      // As a later migration might add one.
      for (TestDesk each : List.of(desk, other)) {
        Jdbi.create(each.store.connections())
            .useHandle(
                handle ->
                    handle.execute(
                        "CREATE TABLE a_rule (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, region_id bigint REFERENCES region (id), geom geometry, opens time, tonnes numeric(5, 2))"));
      }
      Jdbi.create(desk.store.connections())
          .useHandle(
              handle ->
                  handle.execute(
                      "INSERT INTO a_rule (region_id, geom, opens, tonnes) VALUES (2, ST_GeomFromText('LINESTRING (1 2, 3 4)', 4326), TIME '07:30:00', 7.5), (NULL, ST_GeomFromText('POINT (1 2)', 4326), NULL, NULL)"));

      assertThat(Ullage.ok(Ullage.words(source, "backup", "--out", file)))
          .contains("north, south", "Users: 1");
      Ullage.ok(Ullage.words(target, "restore", file));

      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
      assertThat(withoutJobs(other.store)).isEqualTo(withoutJobs(desk.store));
      assertThat(other.store.accounts().holderOf(token)).contains(PAT);
      assertThat(other.risks()).isEqualTo(desk.risks());
      other.record(Table.CUSTOMERS, "id=B name=Bea");
      other.plan(0);
      other.store.regions().save("east", scenario(900).region(), Optional.empty(), false);
      assertThat(other.store.versions().of(other.state().entry()))
          .extracting(Versions.Version::number)
          .containsExactly(3, 2, 1);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aBackupTakenUnderWritesIsOfOneMoment(Engine engine) throws IOException {
    Path file = folder.resolve("backup");
    try (TestDesk desk = desk(engine.create(folder.resolve("a")));
        TestDesk other = desk(engine.create(folder.resolve("b")))) {
      desk.load(scenario(240));
      int before = desk.state().entry().revision();
      AtomicBoolean going = new AtomicBoolean(true);
      AtomicInteger written = new AtomicInteger();
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () -> {
                while (going.get()) {
                  desk.record(
                      Table.READINGS,
                      "customer=A level_l=500 date=" + TestDesk.day(-1 - written.get()));
                  written.incrementAndGet();
                }
              },
              task -> new Thread(task).start());
      try {
        // Only a backup that several writes overlapped proves anything.
        for (int overlapped = 0; overlapped < 3 && !writer.isDone(); ) {
          int acknowledged = written.get();
          desk.store.backups().write(file);
          overlapped += written.get() > acknowledged + 1 ? 1 : 0;
          other.store.backups().restore(file, true, Assertions::fail);

          // Each write adds a reading, a line of history and a revision, in three tables.
          int readings = other.state().stored().readings().size();
          assertThat(readings)
              .isGreaterThanOrEqualTo(acknowledged)
              .isEqualTo(other.state().entry().revision() - before);
          assertThat(
                  other
                      .store
                      .changeLog()
                      .list(
                          other.state().entry(), "readings", "", Long.MAX_VALUE, Integer.MAX_VALUE))
              .hasSize(readings);
        }
      } finally {
        going.set(false);
        writer.join();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aRunningServerForgetsWhatARestoreReplacedEvenWithTheSameIdsAndRevision(Engine engine)
      throws IOException {
    List<Object> where = engine.create(folder.resolve("a"));
    Path file = folder.resolve("backup");
    try (TestDesk desk = desk(where);
        TestDesk other = new TestDesk(folder.resolve("b"))) {
      desk.load(scenario(240));
      other.load(scenario(900));
      desk.planAndApprove(0);
      Plan theirs = other.planAndApprove(0);
      assertThat(desk.state().inForce().current().orElseThrow()).isNotEqualTo(theirs);
      desk.change(new Change(Change.Kind.LOCK, "A", Scenario.MONDAY, null, null));
      other.store.backups().write(file);

      assertThat(Ullage.refused(Ullage.words(where, "restore", file))).contains("--replace");
      Ullage.ok(Ullage.words(where, "restore", file, "--replace"));

      assertThat(desk.state().entry().revision()).isEqualTo(other.state().entry().revision());
      assertThat(desk.state().stored().customer("A").level().litres()).isEqualTo(900);
      assertThat(desk.state().inForce().current()).contains(theirs);
      assertThat(desk.dispatch.reviewing().open(desk.working()).editor().plan().shifts())
          .isEqualTo(theirs.shifts());
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aRestoreThatFailsChangesNothing(Engine engine) throws IOException {
    List<Object> where = engine.create(folder.resolve("a"));
    Path file = folder.resolve("backup");
    try (TestDesk desk = desk(where)) {
      desk.load(scenario(240));
      desk.planAndApprove(0);
      Ullage.ok(Ullage.words(where, "backup", file));
      desk.record(Table.CUSTOMERS, "id=B name=Bea");
      Map<String, List<String>> before = Engine.dump(desk.store);
      byte[] whole = Files.readAllBytes(file);
      List<byte[]> damaged = new ArrayList<>();
      for (int at : new int[] {0, 15, whole.length / 2, whole.length - 8, whole.length - 1}) {
        damaged.add(Arrays.copyOf(whole, at));
        damaged.add(whole.clone());
        damaged.get(damaged.size() - 1)[at] ^= 4;
      }

      for (byte[] bytes : damaged) {
        Files.write(file, bytes);
        assertThatThrownBy(() -> desk.store.backups().restore(file, true, Assertions::fail))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("damaged");
      }
      rewrite(whole, file, "\"ullageFormat\":", "\"ullageFormat\":99");
      assertThatThrownBy(() -> desk.store.backups().restore(file, true, Assertions::fail))
          .hasMessageContaining("later Ullage");
      // A whole file, whose trucks the database refuses when the other tables are in.
      rewrite(whole, file, "\"5000.0\",\"\"", "null,\"\"");
      assertThatThrownBy(() -> desk.store.backups().restore(file, true, Assertions::fail))
          .hasMessageContaining("refused the backup");

      assertThat(Engine.dump(desk.store)).isEqualTo(before);
    }
  }

  private static void rewrite(byte[] backup, Path file, String old, String changed)
      throws IOException {
    String text =
        new String(
            new GZIPInputStream(new ByteArrayInputStream(backup)).readAllBytes(),
            StandardCharsets.UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.replace(old, changed).getBytes(StandardCharsets.UTF_8));
    }
  }

  @Test
  void aBackupReplacesOnlyABackupAndNeverWithAnEmptyStore() throws IOException {
    Path home = folder.resolve("a");
    Path file = folder.resolve("backup");
    Path letter = Files.writeString(folder.resolve("letter.txt"), "Dear all");
    try (TestDesk desk = new TestDesk(home)) {
      desk.load(scenario(240));
      Ullage.ok("backup", file, "--home", home);
      Ullage.ok("backup", file, "--home", home);

      assertThat(Ullage.refused("backup", letter, "--home", home)).contains("not a backup");
      assertThat(Ullage.refused("backup", file, "--home", folder.resolve("typo")))
          .contains("empty");
      assertThat(Ullage.refused("backup", "--home", home)).contains("Name one file");
      assertThat(letter).hasContent("Dear all");
      assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }
  }
}

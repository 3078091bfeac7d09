package org.ullage.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ullage.files.Upload;
import org.ullage.files.table.Layout;
import org.ullage.plan.AtRisk;
import org.ullage.plan.Plan;
import org.ullage.planner.Method;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.Progress;
import org.ullage.planner.edit.Edit;
import org.ullage.region.Customer;
import org.ullage.region.Place;
import org.ullage.region.Region;
import org.ullage.region.StatedDistance;
import org.ullage.region.schema.Table;
import org.ullage.roads.DistanceMatrix;
import org.ullage.store.Author;
import org.ullage.store.Plans;
import org.ullage.store.Store;
import org.ullage.store.User;
import org.ullage.testing.CrowRoads;
import org.ullage.testing.Scenario;

/** One stored region with a clock that the test sets. Its drives are those of {@link CrowRoads}. */
public final class TestDesk implements AutoCloseable {
  static final String NAME = "north";
  static final Author PLANNER = new Author("pat", Author.Channel.DESK);
  static final Author PROGRAM = new Author("billing", Author.Channel.API);

  final Store store;
  Dispatch dispatch;
  LocalDateTime now = Scenario.MONDAY.atTime(5, 0);
  private final RoadLibrary library;

  TestDesk(Store store, Path home) {
    this.store = store;
    library = new RoadLibrary(store, home, step -> {});
    restart();
  }

  TestDesk(Path home) {
    this(Store.embedded(home), home);
  }

  static String day(int fromMonday) {
    return Scenario.MONDAY.plusDays(fromMonday).toString();
  }

  /** From "id=A litres=200". An underscore in a value is a space. */
  static Map<String, String> row(String cells) {
    return Arrays.stream(cells.split(" "))
        .map(cell -> cell.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1].replace('_', ' ')));
  }

  public static Region withDrives(Region region) {
    List<Place> places =
        Stream.<Place>concat(
                region.depots().stream(), region.customers().stream().filter(Customer::isPlaced))
            .toList();
    DistanceMatrix matrix = new CrowRoads().matrix(places, places);
    List<StatedDistance> drives = new ArrayList<>();
    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < from; to++) {
        drives.add(
            new StatedDistance(
                places.get(from).id(),
                places.get(to).id(),
                matrix.km(from, to),
                matrix.minutes(from, to)));
      }
    }
    return region.toBuilder().distances(drives).build();
  }

  /** Forgets all that is kept in memory. */
  void restart() {
    dispatch = new Dispatch(store, library, zone -> now);
  }

  void at(int day, int hour, int minute) {
    now = Scenario.MONDAY.plusDays(day).atTime(hour, minute);
  }

  void at(int day, int hour) {
    at(day, hour, 0);
  }

  RegionState state() {
    return dispatch.state(NAME);
  }

  ImportReport load(Scenario scenario) {
    return load(withDrives(scenario.region()));
  }

  ImportReport load(Region region) {
    return dispatch
        .importing()
        .run(NAME, Importing.ReadFiles.whole(region), Optional.empty(), false, Author.COMMAND_LINE);
  }

  /** An upload of some tables. */
  ImportReport load(Region region, Table... tables) {
    return dispatch
        .importing()
        .run(
            NAME,
            new Importing.ReadFiles(region, Set.of(tables), false),
            Optional.empty(),
            false,
            Author.COMMAND_LINE);
  }

  /** Files that are dropped on the page: a name, its text, a name, its text. Gives the warnings. */
  List<String> upload(boolean dryRun, String... files) throws IOException {
    List<Upload.File> sent = new ArrayList<>();
    for (int n = 0; n < files.length; n += 2) {
      sent.add(new Upload.File(files[n], null, files[n + 1].getBytes(StandardCharsets.UTF_8)));
    }
    Upload.Contents read =
        Upload.read(
            sent,
            dispatch.find(NAME).map(RegionState::stored).orElse(Region.builder().build()),
            Map.of());
    assertThat(read.problems()).isEmpty();
    Set<Table> tables = read.tables().stream().map(Layout::table).collect(Collectors.toSet());
    ImportReport report =
        dispatch
            .importing()
            .run(
                NAME,
                new Importing.ReadFiles(read.region(), tables, false),
                Optional.empty(),
                dryRun,
                Author.COMMAND_LINE);
    return Stream.concat(read.warnings().stream(), report.warnings().stream()).toList();
  }

  Recording.Receipt send(Table table, String... rows) {
    return dispatch
        .recording()
        .send(NAME, table.schema(), Stream.of(rows).map(TestDesk::row).toList(), null, PROGRAM);
  }

  /** Rows that must all be taken. */
  void record(Table table, String... rows) {
    assertThat(send(table, rows).refused()).isEmpty();
  }

  Recording.Answer type(Table table, boolean confirmed, List<Recording.Seen> seen, String... rows) {
    return dispatch
        .recording()
        .enter(
            NAME,
            table.schema(),
            new Recording.Entry(
                Stream.of(rows).map(TestDesk::row).toList(), List.of(), seen, false, confirmed),
            PLANNER);
  }

  int remove(Table table, String cells) {
    return dispatch.recording().remove(NAME, table.schema(), row(cells), PLANNER);
  }

  /** Plans a week by {@code latest}, keeping approved days. */
  Plan plan(int firstDay) throws IOException {
    PlanRequest request =
        new PlanRequest(
            Scenario.MONDAY.plusDays(firstDay),
            PlanRequest.WEEK,
            Method.LATEST,
            Map.of("effort", "0.05"));
    dispatch.planning().make(new PlanOrder(NAME, request, true, ""), Progress.NONE).store();
    return store.plans().read(state().entry().workingPlan()).orElseThrow();
  }

  Plan planAndApprove(int firstDay) throws IOException {
    Plan plan = plan(firstDay);
    approve();
    return plan;
  }

  void approve() {
    dispatch.reviewing().approve(working(), true, User.LOCAL);
  }

  Plans.Stored working() {
    return store.plans().find(state().entry().workingPlan()).orElseThrow();
  }

  Plan change(Edit... edits) {
    return store
        .plans()
        .read(dispatch.reviewing().change(working(), List.of(edits), User.LOCAL))
        .orElseThrow();
  }

  /**
   * Each as "A low-reading", or for an order "O1 overdue". They must be the same after a restart.
   */
  List<String> risks() {
    List<AtRisk> risks = state().risks();
    assertThat(new Dispatch(store, library, zone -> now).state(NAME).risks()).isEqualTo(risks);
    return risks.stream()
        .map(
            risk ->
                Objects.requireNonNullElse(risk.order(), risk.customer())
                    + " "
                    + risk.cause().word())
        .toList();
  }

  /** Each as "O1 overdue". */
  List<String> orders() {
    return state().orders().lines().stream()
        .map(line -> line.order().id() + " " + line.standing())
        .toList();
  }

  @Override
  public void close() {
    library.close();
    store.close();
  }
}

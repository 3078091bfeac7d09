package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ullage.cli.ManualPage.found;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ullage.planner.setting.Setting;
import org.ullage.region.schema.Table;
import org.ullage.testing.Needs;
import picocli.CommandLine;

/** The manual names nothing that the product lacks. */
class ManualTest {
  private static final Path TOP = Needs.checkout().normalize();

  /**
   * Names of the same form that are no setting or column: of data sets, metrics and examples, and
   * of GraphHopper's.
   */
  private static final String OTHER_NAMES =
      "vermont-.*|isle-of-man|multi-depot|mixed-fleet|ullage_.*|north-.*|macos-.*|osm-data|tank_capac|car_access";

  private static List<ManualPage> pages;

  @BeforeAll
  static void read() throws IOException {
    pages = ManualPage.all(TOP);
  }

  private static String sources(String... folders) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(TOP.resolve(folder))) {
        files
            .filter(file -> file.toString().matches(".*\\.(java|js|html|json|sql)"))
            .forEach(file -> all.append(ManualPage.of(file).text()));
      }
    }
    return all.toString();
  }

  private static Stream<String> options(CommandLine command) {
    return Stream.concat(
        command.getCommandSpec().optionsMap().keySet().stream(),
        command.getSubcommands().values().stream().flatMap(ManualTest::options));
  }

  private static Stream<String> spans() {
    return pages.stream().flatMap(page -> page.spans().stream());
  }

  @Test
  void everyLinkLeadsSomewhereAndEveryPageAndPictureIsLinkedTo() throws IOException {
    Set<Path> linked =
        pages.stream()
            .flatMap(page -> page.links().stream().map(page::target))
            .collect(Collectors.toSet());
    ManualPage index = ManualPage.of(TOP.resolve("docs/README.md"));

    assertThat(pages.stream().flatMap(page -> page.deadLinks().stream())).isEmpty();
    try (Stream<Path> files = Files.walk(TOP.resolve("docs"))) {
      assertThat(files.filter(Files::isRegularFile)).isSubsetOf(linked);
    }
    assertThat(pages)
        .map(ManualPage::file)
        .filteredOn(file -> !file.endsWith("README.md"))
        .isSubsetOf(index.links().stream().map(index::target).toList());
  }

  @Test
  void everyCommandTakesTheOptionsThatItIsShownWith() {
    CommandLine ullage = Main.commands(new String[0]);
    List<String> lines =
        pages.stream()
            .flatMap(page -> Stream.concat(page.blocks().stream(), page.spans().stream()))
            .flatMap(code -> code.replace("\\\n", " ").lines())
            .flatMap(line -> found("^(?:\\./)?(?:ullage )?([a-z]+ [^#>]*)", line).stream())
            .filter(line -> ullage.getSubcommands().containsKey(line.split(" ", -1)[0]))
            .toList();

    assertThat(lines)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            line ->
                assertThat(found("(?<![\\w-])(--[a-z-]+)", line))
                    .as(line)
                    .isSubsetOf(
                        options(ullage.getSubcommands().get(line.split(" ", -1)[0])).toList()));
  }

  @Test
  void everyOptionThatIsNamedBelongsToACommandOrABenchmark() throws IOException {
    Set<String> known =
        new HashSet<>(
            found(
                "(--[a-z-]+)",
                sources(
                    "plugin/src/test/java/org/ullage/bench",
                    "plugin/src/test/java/org/ullage/testing",
                    "web/src/test/java/org/ullage/http")));
    options(Main.commands(new String[0])).forEach(known::add);

    assertThat(
            spans()
                .filter(span -> !span.startsWith("docker "))
                .flatMap(span -> found("(?<![\\w-])(--[a-z-]+)", span).stream()))
        .isNotEmpty()
        .isSubsetOf(known);
  }

  @Test
  void everySettingAndColumnThatIsNamedExists() throws IOException {
    Set<String> known = new HashSet<>();
    Stream.of(Setting.values()).map(Setting::key).forEach(known::add);
    for (Table table : Table.values()) {
      known.add(table.toString());
      table
          .schema()
          .columns()
          .forEach(column -> known.addAll(List.of(column.name(), column.customaryName())));
    }
    // The other words of this form are fields, causes and tags. Some are made from a name in the
    // code.
    String product =
        sources("plugin/src/main", "web/src/main").replaceAll("(?s)/\\*\\*.*?\\*/", "");
    known.addAll(found("([a-z][\\w-]+)", String.join(" ", found("\"([^\"\\n]*+)\"", product))));
    found("(?:record |  )([A-Z]\\w+)[(,;\\n]", product)
        .forEach(
            name ->
                known.add(
                    name.replaceAll("([a-z])([A-Z])", "$1-$2")
                        .replace('_', '-')
                        .toLowerCase(Locale.ROOT)));
    Stream<String> inProse =
        spans()
            .flatMap(
                span -> found("^([a-z]+(?:[-_][a-z0-9]+)+|[a-z]+(?==))(?:=.*)?$", span).stream());
    Stream<String> inCommands =
        pages.stream()
            .flatMap(
                page -> found("--(?:set|vary|map|default) ([a-z][\\w-]*)=", page.text()).stream());

    assertThat(Stream.concat(inProse, inCommands).distinct())
        .hasSizeGreaterThan(200)
        .filteredOn(
            word ->
                !word.matches(OTHER_NAMES)
                    && !known.contains(word)
                    && !known.contains(
                        word.replaceFirst("_(gal|kg)$", "_l").replaceFirst("^return_", "")))
        .isEmpty();
  }

  @Test
  void everyButtonAndViewThatAGuideNamesIsOnAPage() throws IOException {
    String pagesText =
        sources(
            "web/src/main/resources/org/ullage/map",
            "plugin/src/main/java/org/ullage/planner/setting");

    assertThat(
            Stream.of(
                    "tutorial",
                    "addresses",
                    "monitors",
                    "how-to/week",
                    "how-to/today",
                    "how-to/driver",
                    "how-to/qgis")
                .flatMap(
                    name ->
                        found(
                            "\\*\\*(.+?)\\*\\*",
                            ManualPage.of(TOP.resolve("docs/" + name + ".md"))
                                .prose()
                                .replaceAll("\\s+", " "))
                            .stream()))
        .hasSizeGreaterThan(50)
        .filteredOn(label -> !pagesText.contains(label.replace('\'', '’')))
        .isEmpty();
  }

  @Test
  void theTutorialShowsItsFilesAsTheyAre() {
    assertThat(ManualPage.of(TOP.resolve("docs/tutorial.md")).blocks())
        .containsAll(
            Stream.of("customers", "depots", "vehicles")
                .map(name -> ManualPage.of(TOP.resolve("docs/tutorial/" + name + ".csv")).text())
                .toList());
  }
}

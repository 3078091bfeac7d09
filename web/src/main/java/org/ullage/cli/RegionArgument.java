package org.ullage.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.ullage.files.RegionFiles;
import org.ullage.planner.PlanRequest;
import org.ullage.planner.setting.Setting;
import org.ullage.region.Region;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The REGION argument. */
class RegionArgument {
  @Mixin Home home;

  @Parameters(
      index = "0",
      paramLabel = "REGION",
      description = "A folder of tables, or a zip of one.")
  Path path;

  /** The date in the region's own time zone. */
  static LocalDate today(Region region) {
    return LocalDate.now(Setting.TIME_ZONE.zoneIn(PlanRequest.settings(region, Map.of())));
  }

  Region read(PrintWriter err) {
    return read(Map.of(), err);
  }

  /** The changes that are about the region itself, such as its time zone, become its own. */
  Region read(Map<String, String> changes, PrintWriter err) {
    Map<String, String> own = new TreeMap<>();
    changes.forEach(
        (key, value) ->
            Setting.named(key)
                .filter(setting -> setting.isOfStore() && !value.isBlank())
                .ifPresent(setting -> own.put(setting.key(), value.strip())));
    return RegionFiles.read(path, own, err::println);
  }
}

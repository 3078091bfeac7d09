package org.ullage.files.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ullage.files.output.gis.PlanLayers;
import org.ullage.files.output.json.PlanJson;
import org.ullage.files.output.report.Report;
import org.ullage.plan.Figures;
import org.ullage.plan.Plan;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.region.Units;
import org.ullage.roads.Roads;

/** The folder that a plan is written to. Each file appears whole or not at all. */
public final class PlanFolder {
  private static final String PLAN = "plan.json";
  private static final String REPORT = "report.html";

  private final Path folder;

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Makes the folder now, so that a bad one is found before the work and not after. */
  public PlanFolder(Path folder) {
    this.folder = folder;
    requireWritable(folder);
    if (!Files.exists(folder.resolve(PLAN))) {
      Arrays.stream(Export.values())
          .map(export -> folder.resolve(export.fileName))
          .filter(Files::exists)
          .findFirst()
          .ifPresent(
              file -> {
                throw new BadInputException(
                    file
                        + " is not from an earlier plan, and would be overwritten. Give another folder.");
              });
    }
  }

  /** Removes the files of an earlier plan that these do not replace, lest they be taken for its. */
  public void write(Plan plan, Region region, Figures figures, Roads roads, List<Export> exports)
      throws IOException {
    save(PLAN, out -> PlanJson.write(plan, figures, out));
    Files.deleteIfExists(folder.resolve(REPORT));
    for (Export export : Export.values()) {
      Files.deleteIfExists(folder.resolve(export.fileName));
    }
    if (!exports.isEmpty()) {
      PlanLayers layers = PlanLayers.of(plan, region, roads);
      Units units = Units.of(plan.settings());
      // Failures are gathered, so that no file is still being written when one is thrown.
      List<IOException> failures =
          exports.parallelStream()
              .distinct()
              .flatMap(export -> failureToSave(export, layers, units).stream())
              .toList();
      if (!failures.isEmpty()) {
        throw failures.get(0);
      }
    }
  }

  public void write(Report report) throws IOException {
    save(REPORT, out -> out.write(report.html().getBytes(StandardCharsets.UTF_8)));
  }

  static void requireWritable(Path folder) {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder), ".ullage", ""));
    } catch (IOException e) {
      throw new BadInputException(
          folder + " cannot be written to. Give a folder that you may write in.", e);
    }
  }

  private Optional<IOException> failureToSave(Export export, PlanLayers layers, Units units) {
    try {
      save(export.fileName, out -> export.write(layers, units, out));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  private void save(String name, Content content) throws IOException {
    Path part = folder.resolve("." + name + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
        content.writeTo(out);
      }
      Files.move(part, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}

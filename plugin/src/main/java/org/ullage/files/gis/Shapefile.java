package org.ullage.files.gis;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ullage.files.sheet.Encodings;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.files.sheet.Spot;
import org.ullage.region.BadInputException;

/**
 * Reads a shapefile. Its shapes and its columns are in two files that agree only by their order, so
 * a deleted record's shape must be passed over too, or every later customer would move.
 */
public final class Shapefile {
  private Shapefile() {}

  /**
   * Reads the layer; a .dbf that has no .shp is a table without positions.
   *
   * @param parts the layer's files, by their extensions in lower case
   */
  public static Sheet read(
      Map<String, Path> parts, String source, ReadOptions options, Consumer<String> warnings)
      throws IOException {
    Path dbf = parts.get("dbf");
    if (dbf == null) {
      throw new BadInputException(
          source
              + " has no .dbf beside it. A shapefile is several files: keep its .dbf, .shx and .prj with it.");
    }
    Optional<Path> codePage = part(parts, "cpg").or(() -> part(parts, "cst"));
    Charset charset = CodePages.of(dbf, codePage, source, options, warnings);
    Sheet sheet = new Sheet(source);
    Optional<Path> prj = part(parts, "prj");
    String crs = prj.isPresent() ? Encodings.readSmall(prj.get()) : "";
    if (!crs.isEmpty()) {
      sheet.stateCrs(crs);
    }
    Path shp = parts.get("shp");
    try (Dbf table = Dbf.open(dbf);
        Shapes shapes = shp == null ? null : new Shapes(shp, part(parts, "shx"))) {
      if (shapes != null && !shapes.isShapefile()) {
        throw new IOException("not a shapefile");
      }
      sheet.stateFields(table.names(charset));
      for (int number = 1; table.next(); number++) {
        if (shapes != null && !shapes.hasNext()) {
          throw mismatch(source, "fewer");
        }
        Spot spot = shapes == null ? null : shapes.next();
        if (!table.isDeleted()) {
          sheet.add(number, table.cells(charset), spot);
        }
      }
      if (shapes != null && shapes.hasNext()) {
        throw mismatch(source, "more");
      }
    }
    return sheet;
  }

  private static Optional<Path> part(Map<String, Path> parts, String extension) {
    return Optional.ofNullable(parts.get(extension));
  }

  private static BadInputException mismatch(String source, String fewerOrMore) {
    return new BadInputException(
        "%s has %s shapes than its .dbf has records, so one is cut off or from another layer. Export it again."
            .formatted(source, fewerOrMore));
  }
}

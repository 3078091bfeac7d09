package org.ullage.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ullage.address.AddressPoint;
import org.ullage.files.TableFiles;
import picocli.CommandLine.Option;

/** The operator's own address points or postcodes. */
final class AddressOptions {
  @Option(
      names = "--addresses",
      paramLabel = "FILE",
      description =
          "Address points or postcodes from which to suggest positions, beside the extract's. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--addresses-with",
      paramLabel = "OPTION=VALUE",
      description = "How to read them, such as crs=EPSG:27700 or map.street=HEADING.")
  private Map<String, String> options = new TreeMap<>();

  List<AddressPoint> read(PrintWriter err) {
    return files.stream()
        .flatMap(file -> TableFiles.addresses(file, options, err::println).stream())
        .toList();
  }
}

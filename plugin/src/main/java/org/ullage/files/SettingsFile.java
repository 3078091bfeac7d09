package org.ullage.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ullage.files.sheet.Encodings;

/** A region's {@code settings.properties}. */
final class SettingsFile {
  static final String NAME = "settings.properties";

  private SettingsFile() {}

  /** The settings among a region's files; none where it has no such file. */
  static Map<String, String> among(List<Source> sources) {
    Map<String, String> settings = new TreeMap<>();
    for (Source source : sources) {
      if (NAME.equalsIgnoreCase(source.stem() + "." + source.extension())) {
        settings.putAll(
            Damage.reported(source.name(), () -> parse(Encodings.readSmall(source.file()))));
      }
    }
    return settings;
  }

  /** Sets these keys in the folder's file, and leaves its other lines and its comments alone. */
  static void update(Path folder, Map<String, String> settings) throws IOException {
    Path file = folder.resolve(NAME);
    List<String> lines = new ArrayList<>();
    for (String line :
        Files.exists(file) ? Encodings.readSmall(file).lines().toList() : List.<String>of()) {
      if (Collections.disjoint(parse(line).keySet(), settings.keySet())) {
        lines.add(line);
      }
    }
    for (Map.Entry<String, String> setting : new TreeMap<>(settings).entrySet()) {
      Properties one = new Properties();
      one.setProperty(setting.getKey(), setting.getValue());
      StringWriter text = new StringWriter();
      one.store(text, null);
      // The first line is the time of day, and a colon in a value needs no escape.
      text.toString()
          .lines()
          .skip(1)
          .map(line -> line.replace("=EPSG\\:", "=EPSG:"))
          .forEach(lines::add);
    }
    Files.writeString(file, String.join("\n", lines) + "\n");
  }

  private static Map<String, String> parse(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    return properties.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, key -> properties.getProperty(key).strip()));
  }
}

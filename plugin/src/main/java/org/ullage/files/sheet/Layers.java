package org.ullage.files.sheet;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A file with several tables in it: a workbook's sheets, or a GeoPackage's layers. */
public interface Layers extends AutoCloseable {
  List<String> names() throws IOException;

  /** Whether one, by its headings, could be the table. */
  default boolean couldBe(String name, Predicate<String> isHeading) throws IOException {
    return true;
  }

  /** Reads one, which messages will call {@code source}. */
  Sheet read(String name, String source) throws IOException;

  @Override
  void close() throws IOException;
}

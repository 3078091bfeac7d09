package org.ullage.files.sheet;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * Several tables in one place: the sheets of a workbook, or the layers of a GeoPackage or database.
 */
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

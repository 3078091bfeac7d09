package org.ullage.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.ullage.roads.OsmRoads;

/**
 * The OpenStreetMap extracts of the stored regions. They are kept in the database, so that a region
 * is whole there wherever its files go, and for any machine that connects.
 */
public final class Extracts {
  private static final int PIECE_BYTES = 4 << 20;

  private final Jdbi database;

  Extracts(Jdbi database) {
    this.database = database;
  }

  /** The extract as a file in the folder, copied out unless it is there already. */
  public Path file(String name, Path folder) throws IOException {
    Path file = folder.resolve(Path.of(name).getFileName());
    if (!Files.exists(file)) {
      Path part = Files.createTempFile(Files.createDirectories(folder), "extract", ".part");
      try {
        copy(name, part);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    }
    return file;
  }

  private void copy(String name, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Handle handle = database.open()) {
      int pieces =
          handle
              .select("SELECT count(*) FROM road_extract WHERE name = ?", name)
              .mapTo(Integer.class)
              .one();
      for (int piece = 0; piece < Math.max(1, pieces); piece++) {
        out.write(
            handle
                .select("SELECT bytes FROM road_extract WHERE name = ? AND piece = ?", name, piece)
                .mapTo(byte[].class)
                .one());
      }
    }
  }

  /** Returns its name. One that is stored already is not stored again. */
  static String add(Handle handle, Path osm) throws IOException {
    String name = OsmRoads.contentName(osm);
    if (handle
            .select("SELECT count(*) FROM road_extract WHERE name = ?", name)
            .mapTo(Integer.class)
            .one()
        == 0) {
      try (InputStream in = Files.newInputStream(osm)) {
        int piece = 0;
        for (byte[] bytes = in.readNBytes(PIECE_BYTES);
            bytes.length > 0;
            bytes = in.readNBytes(PIECE_BYTES)) {
          handle.execute(
              "INSERT INTO road_extract (name, piece, bytes) VALUES (?, ?, ?)",
              name,
              piece++,
              bytes);
        }
      }
    }
    return name;
  }

  static void removeIfUnused(Handle handle, String name) {
    handle.execute(
        "DELETE FROM road_extract WHERE name = ? AND NOT EXISTS (SELECT 1 FROM region WHERE road_extract = ?)",
        name,
        name);
  }
}

package org.ullage.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.Constants;
import com.graphhopper.util.Helper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.ullage.region.BadInputException;

/**
 * Builds the road graph of an extract once, and loads it from then on.
 *
 * <p>A graph is built in a folder of its own and renamed when it is whole. So a killed build leaves
 * nothing that looks finished, and two programs can build and read at once with no lock.
 */
final class GraphCache {
  /** Protobuf warns of GraphHopper's old generated code. Held here, or the level would be lost. */
  private static final Logger PROTOBUF = Logger.getLogger("com.google.protobuf");

  private GraphCache() {}

  /** The graph's folder, which is named by the extract's content and the profile. */
  static Path folder(Path osm, Path cache) {
    if (!Files.isRegularFile(osm)) {
      throw new BadInputException(
          osm
              + ": there is no such file. Give an OpenStreetMap extract (.osm.pbf, .osm.gz or .osm).");
    }
    try {
      String profile =
          Constants.VERSION
              + "/"
              + Tanker.IMPORT_VERSION
              + new String(Tanker.rules(), StandardCharsets.UTF_8);
      return cache.resolve("graph-" + digest(osm, profile.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static GraphHopper open(Path osm, Path folder, Consumer<String> progress) {
    try {
      if (Files.isDirectory(folder)) {
        try {
          return load(osm, folder);
        } catch (RuntimeException damaged) {
          progress.accept("The cached road graph cannot be read");
          Helper.removeDir(folder.toFile());
        }
      }
      progress.accept("Building the road graph of " + osm.getFileName() + ", once");
      build(osm, folder);
      return load(osm, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static GraphHopper load(Path osm, Path folder) throws IOException {
    GraphHopper hopper = Tanker.hopper(osm, folder).setAllowWrites(false);
    if (!hopper.load()) {
      throw new IllegalStateException(folder + " holds no road graph");
    }
    return hopper;
  }

  private static void build(Path osm, Path folder) throws IOException {
    PROTOBUF.setLevel(java.util.logging.Level.SEVERE);
    Path work =
        Files.createTempDirectory(
            Files.createDirectories(folder.toAbsolutePath().getParent()), "building-");
    try {
      importInto(osm, work);
      Files.move(work, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Another program may have finished the same graph first.
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    } finally {
      Helper.removeDir(work.toFile());
    }
  }

  private static void importInto(Path osm, Path folder) throws IOException {
    GraphHopper hopper = Tanker.hopper(osm, folder);
    try {
      hopper.importOrLoad();
    } catch (RuntimeException e) {
      throw new BadInputException(
          osm
              + ": no roads could be read from it. Give a whole OpenStreetMap extract (.osm.pbf, .osm.gz or .osm) that has roads. GraphHopper says: "
              + e.getMessage(),
          e);
    } finally {
      hopper.close();
    }
  }

  /** Of the file, followed by some more bytes. */
  static String digest(Path osm, byte[] more) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(osm), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      byte[] digest = in.getMessageDigest().digest(more);
      return HexFormat.of().formatHex(digest, 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

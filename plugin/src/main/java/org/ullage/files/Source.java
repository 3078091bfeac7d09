package org.ullage.files;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A file that a user gave. One from a zip is stored under a name of Ullage's choosing, so that no
 * entry's own name is ever used as a path.
 *
 * @param name its path within the region's folder or zip, with forward slashes
 * @param nesting how many zips it was inside
 */
record Source(String name, Path file, int nesting) {

  static Source of(Path file) {
    return new Source(String.valueOf(file.getFileName()), file, 0);
  }

  /** Without its folder or its extension. */
  String stem() {
    return withoutExtension().substring(name.lastIndexOf('/') + 1);
  }

  long depth() {
    return name.chars().filter(c -> c == '/').count();
  }

  /** In lower case, without the dot. */
  String extension() {
    return name.substring(Math.min(name.length(), withoutExtension().length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  String withoutExtension() {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
  }
}

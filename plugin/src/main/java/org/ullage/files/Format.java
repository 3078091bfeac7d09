package org.ullage.files;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of file that can hold a table. */
enum Format {
  TEXT("csv", "tsv", "tab", "txt");

  private final String extensions;

  Format(String... extensions) {
    this.extensions = " " + String.join(" ", extensions) + " ";
  }

  static Optional<Format> of(Source source) {
    return Arrays.stream(values())
        .filter(f -> f.extensions.contains(" " + source.extension() + " "))
        .findFirst();
  }

  static boolean isOfUse(Source source) {
    return of(source).isPresent() || source.extension().equals("properties");
  }
}

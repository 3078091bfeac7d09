package org.ullage.cli;

import org.jspecify.annotations.Nullable;
import org.ullage.store.Store;
import picocli.CommandLine.Option;

/** The {@code --db} option. */
final class StoreOptions {
  @Option(
      names = "--db",
      paramLabel = "JDBC-URL",
      description =
          "A PostGIS database, as jdbc:postgresql://HOST/DATABASE?user=NAME (default: the embedded one).")
  private @Nullable String url;

  Store open(Home home) {
    return url == null ? Store.embedded(home.folder()) : Store.postgis(url);
  }
}

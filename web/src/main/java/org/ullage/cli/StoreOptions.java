package org.ullage.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ullage.store.Store;
import picocli.CommandLine.Option;

/** The {@code --db} option. */
final class StoreOptions {
  @Option(
      names = "--db",
      paramLabel = "JDBC-URL",
      description =
          "A PostGIS database, as jdbc:postgresql://HOST/DATABASE?user=NAME (default: ULLAGE_DB, or the embedded one).")
  private @Nullable String url;

  boolean isEmbedded() {
    return address().isEmpty();
  }

  Store open(Home home) {
    return address().map(Store::postgis).orElseGet(() -> Store.embedded(home.folder()));
  }

  private Optional<String> address() {
    return Optional.ofNullable(url)
        .or(() -> Optional.ofNullable(System.getenv("ULLAGE_DB")).filter(text -> !text.isBlank()));
  }
}

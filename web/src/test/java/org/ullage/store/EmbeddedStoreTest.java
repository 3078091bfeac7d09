package org.ullage.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class EmbeddedStoreTest extends StoreTest {
  @Override
  Store open() {
    return Store.embedded(folder);
  }

  @Override
  Jdbi sql() {
    return Jdbi.create("jdbc:h2:file:" + folder.resolve("ullage") + ";AUTO_SERVER=TRUE");
  }

  @Test
  void everyGeometryHasASpatialIndex() {
    assertThat(
            sql()
                .<List<String>, RuntimeException>withHandle(
                    handle ->
                        handle
                            .select(
                                "SELECT lower(table_name) FROM information_schema.indexes WHERE index_type_name = 'SPATIAL INDEX'")
                            .mapTo(String.class)
                            .list()))
        .containsExactlyInAnyOrder("customer", "depot", "plan_stop", "plan_route", "plan_cluster");
  }
}

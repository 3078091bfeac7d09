package org.ullage.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.files.table.CleanTables;
import org.ullage.files.table.Table;
import org.ullage.region.Region;
import org.ullage.testing.Needs;

class RegionFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bell", "rutland", "isle-of-man", "vermont-year"})
  void aCaseReadsWithoutWarningsAndIsWrittenBackTheSame(String name) {
    List<String> warnings = new ArrayList<>();
    Region region = RegionFiles.read(Needs.shared("cases/" + name), warnings::add);
    RegionFiles.write(region, folder);
    Region again = RegionFiles.read(folder, warnings::add);
    assertThat(warnings).isEmpty();
    assertThat(region.customers()).isNotEmpty();
    for (Table table : Table.values()) {
      assertThat(CleanTables.rows(table, again)).isEqualTo(CleanTables.rows(table, region));
    }
  }
}

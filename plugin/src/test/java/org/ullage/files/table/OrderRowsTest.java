package org.ullage.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ullage.region.Region;
import org.ullage.region.schema.Table;

class OrderRowsTest {
  private static final String DAYS = "O1,A,2027-10-01,2027-10-08,";

  private ExportFiles files;

  @BeforeEach
  void start(@TempDir Path folder) {
    files = new ExportFiles(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fill", "FILL", "Fill it", "fill-up", "Fill Tank", "Full", "top off", "F"})
  void theUsualWordsAskForAFullTank(String word) throws IOException {
    Region region = read("Qty", word);
    assertThat(region.orders().get(0).isFill()).isTrue();
    assertThat(files.said()).isEmpty();
    StringBuilder clean = new StringBuilder();
    CleanTables.write(Table.ORDERS, region, clean);
    assertThat(clean).contains("2027-10-08,fill,");
  }

  @Test
  void soDoesABlankWithAWarning() {
    assertThat(read("gallons", "").orders().get(0).isFill()).isTrue();
    assertThat(files.said()).contains("no amount");
  }

  @Test
  void aColumnOfItsOwnCountsBeforeTheAmount() {
    assertThat(read("gallons,Fill Tank", "150,Y").orders().get(0).isFill()).isTrue();
    assertThat(read("litres,Fill Tank", "150,N").orders().get(0).litres()).isEqualTo(150);
    assertThatThrownBy(() -> read("litres,Fill Tank", ",N")).hasMessageContaining("is blank");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "half", "no fill"})
  void anythingElseIsRefusedWithTheWordToUse(String amount) {
    assertThatThrownBy(() -> read("litres", amount))
        .hasMessageContaining("or fill for a full tank");
  }

  @Test
  void aMissingColumnIsNoFillUnlessThatIsItsDefault() {
    assertThatThrownBy(() -> read("colour", "red")).hasMessageContaining("no column litres");
    assertThat(read("colour", "red", "default.litres=fill").orders().get(0).isFill()).isTrue();
  }

  private Region read(String headings, String cells, String... options) {
    return files.table(
        Table.ORDERS, "id,customer,placed,latest," + headings + "|" + DAYS + cells, options);
  }
}

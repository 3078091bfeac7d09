package org.ullage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @Test
  void itPrintsTheCleanTableAndKeepsItsOptionsOnlyWhenAsked() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("customers.csv"),
                "REF;Name;X;Y;Gauge %;Reading date;Fax\n007;=Mill;5,25;52,5;50;04/10/2027;1\n")
            .toString();
    String clean =
        """
        id,name,lon,lat,tank_l,fill_pct,safety_pct,level_l,level_date,usage_l_yr,profile,service,days,opens,closes,truck_type,equipment,address,phone,notes,entry_lon,entry_lat,account,site,hold,hold_note,every_days,slack_days,last_fill,stop_min,min_drop_l,k_factor,monitor,monitor_on,remote
        007,'=Mill,5.25,52.5,1200,85,20,600,2027-04-10,,,vmi,,,,,,,,,,,,,,,,,,,,,,,
        """;

    Run shown = convert("customers", file, "--map=id=REF", "--default=tank_l=1200", "--dates=mdy");
    assertThat(shown.status()).isZero();
    assertThat(shown.out()).isEqualTo(clean);
    assertThat(shown.err()).contains("not used: \"Fax\"");

    Run bare = convert("customers", file);
    assertThat(bare.status()).isEqualTo(2);
    assertThat(bare.out()).isEmpty();
    assertThat(bare.err()).contains("--map id=", "--default tank_l=", "--dates");

    convert("customers", file, "--map=id=REF", "--default=tank_l=1200", "--dates=mdy", "--keep");
    assertThat(convert("customers", file).out()).isEqualTo(clean);
  }

  @Test
  void mistakesInTheArgumentsAreBadInput() {
    assertThat(convert("clients", "a.csv"))
        .matches(run -> run.status() == 2 && run.err().contains("Choose from closures, customers"));
    assertThat(convert("depots", folder.resolve("a.csv").toString()))
        .matches(run -> run.status() == 2 && run.err().contains("a.csv does not exist"));
  }

  private static Run convert(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line =
        Stream.concat(Stream.of("convert"), Stream.of(arguments)).toArray(String[]::new);
    return new Run(
        Main.run(line, new PrintWriter(out), new PrintWriter(err)), out.toString(), err.toString());
  }
}

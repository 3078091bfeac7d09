package org.ullage.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.ullage.files.output.json.Json;
import org.ullage.region.Customer;
import org.ullage.region.Delivery;
import org.ullage.region.Region;
import org.ullage.region.Units;

/** One day's tickets as a CSV file for billing, in the region's units. */
public final class TicketTable {
  private TicketTable() {}

  public static void write(Region region, LocalDate date, Units units, OutputStream out)
      throws IOException {
    CSVPrinter csv =
        new CSVPrinter(
            new OutputStreamWriter(out, StandardCharsets.UTF_8).append('\uFEFF'),
            CSVFormat.RFC4180);
    csv.printRecord(
        "ticket",
        "date",
        "time",
        "customer",
        "account",
        "name",
        units.volumes,
        "filled",
        "vehicle",
        "order",
        "reason");
    for (Delivery ticket :
        region.deliveries().stream()
            .filter(each -> each.date().equals(date))
            .sorted(
                Comparator.comparing(Delivery::vehicle)
                    .thenComparing(
                        Delivery::time, Comparator.nullsFirst(Comparator.naturalOrder())))
            .toList()) {
      Optional<Customer> customer =
          Optional.of(ticket.customer()).filter(region::hasCustomer).map(region::customer);
      csv.printRecord(
          Stream.<Object>of(
                  ticket.ticket(),
                  date,
                  Objects.toString(ticket.time(), ""),
                  ticket.customer(),
                  customer.map(Customer::account).orElse(""),
                  customer.map(Customer::name).orElse(""),
                  Json.rounded(units.volume(ticket.litres()), 1),
                  ticket.filled() ? "yes" : "no",
                  ticket.vehicle(),
                  ticket.order(),
                  ticket.reason())
              .map(Spreadsheets::csvText));
    }
    csv.flush();
  }
}

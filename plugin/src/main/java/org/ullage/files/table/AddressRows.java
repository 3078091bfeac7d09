package org.ullage.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ullage.address.AddressPoint;
import org.ullage.address.AddressPoint.Kind;
import org.ullage.files.sheet.ReadOptions;
import org.ullage.files.sheet.Sheet;
import org.ullage.region.BadInputException;
import org.ullage.region.Position;
import org.ullage.region.schema.Table;

/**
 * Reads a table of address points or postcodes. Its columns are those of a customer's address and
 * position, so it is read with the customers' headings.
 */
public final class AddressRows {
  /** What its options begin with. */
  public static final String NAME = "addresses";

  /** The keys of headings that would mean something else, or nothing, in a list of customers. */
  private static final Map<String, Set<String>> OWN_HEADINGS =
      Map.of(
          "house_no", Set.of("no", "addno", "addrno", "addressno"),
          "postcode", Set.of("pcd", "pcds", "zcta", "zcta5"),
          "state", Set.of("region"));

  private static final Pattern NUMBER_FIRST =
      Pattern.compile("(?<number>\\d\\S{0,9}) (?<street>.{1,200})");
  private static final Pattern NUMBER_LAST =
      Pattern.compile("(?<street>.{1,200}) (?<number>\\d\\S{0,9})");

  private AddressRows() {}

  /** A bad row is left out with a warning, since a public register always has a few. */
  public static List<AddressPoint> read(
      Sheet sheet, Map<String, String> settings, Consumer<String> warnings) {
    InputProblems findings = new InputProblems(unusedColumns -> {});
    OpenTable table =
        new OpenTable(
            Table.CUSTOMERS, sheet, options(withOwnHeadings(sheet, settings)), findings, null);
    if (!AddressCells.areIn(table.header)) {
      throw new BadInputException(
          "%s has no column street, address or postcode. Name one with %s."
              .formatted(sheet.source(), table.options.howToGive("map", "street=HEADING")));
    }
    Positions positions = new Positions(table);
    Set<String> states = new TreeSet<>();
    List<AddressPoint> points =
        new ArrayList<>(
            table.read(
                row -> {
                  states.add(row.text("state"));
                  return point(row, positions.of(row));
                }));
    try {
      findings.finish();
    } catch (BadInputException bad) {
      if (points.isEmpty()) {
        throw bad;
      }
      warnings.accept(
          "%s: %s of its %s rows are left out. The first is %s"
              .formatted(
                  sheet.source(),
                  table.header.body().size() - points.size(),
                  table.header.body().size(),
                  bad.problems().get(0)));
    }
    states.stream().filter(name -> !name.isEmpty()).map(AddressPoint::ofArea).forEach(points::add);
    return points;
  }

  public static ReadOptions options(Map<String, String> settings) {
    return new ReadOptions(NAME, settings, ReadOptions.Door.ADDRESS_FILE);
  }

  private static Map<String, String> withOwnHeadings(Sheet sheet, Map<String, String> settings) {
    Header header = new Header(Table.CUSTOMERS, sheet, options(settings));
    Map<String, String> all = new TreeMap<>(settings);
    OWN_HEADINGS.forEach(
        (column, keys) ->
            header.unused().stream()
                .filter(
                    heading ->
                        header.field(column).isEmpty() && keys.contains(Headings.key(heading)))
                .forEach(heading -> all.putIfAbsent(NAME + ".map." + column, heading)));
    return all;
  }

  private static AddressPoint point(Row row, Position at) {
    String number = AddressCells.text(row, "house_no");
    String street = row.text("street");
    String town = row.text("town");
    if (street.isEmpty() || number.isEmpty()) {
      String line = (row.has("address") ? row.text("address") : street).split(",", 2)[0].strip();
      Matcher first = NUMBER_FIRST.matcher(line);
      Matcher parts = first.matches() ? first : NUMBER_LAST.matcher(line);
      // In a column of streets, the 7 of "Route 7" is no house.
      if (row.has("address")
          && parts.matches()
          && (number.isEmpty() || number.equals(parts.group("number")))) {
        number = parts.group("number");
        street = parts.group("street");
      } else if (street.isEmpty()) {
        street = line;
      }
    }
    Kind kind =
        street.isEmpty()
            ? row.has("postcode") ? Kind.POSTCODE : Kind.QUARTER
            : number.isEmpty() ? Kind.STREET : Kind.NUMBERED_HOUSE;
    return new AddressPoint(kind, number, street, town, AddressCells.text(row, "postcode"), at);
  }
}

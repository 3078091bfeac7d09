package org.ullage.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.ullage.region.BadInputException;
import org.ullage.region.Region;
import org.ullage.roads.OsmRoads;
import org.ullage.roads.map.OsmAddresses;

/** Invents a region from a seed, on invented roads or on those of a real extract. */
public final class RegionGenerator {
  /** The area grows with the customers, at about the density of the thesis's region. */
  private static final double KM2_PER_CUSTOMER = 1;

  private static final int MOST_CUSTOMERS = 100_000;
  private static final int MOST_DEPOTS = 100;

  private final int customers;
  private final int depots;
  private final long seed;

  public RegionGenerator(int customers, int depots, long seed) {
    if (customers < 1 || customers > MOST_CUSTOMERS || depots < 1 || depots > MOST_DEPOTS) {
      throw new BadInputException(
          "A generated region has 1 to "
              + MOST_CUSTOMERS
              + " customers and 1 to "
              + MOST_DEPOTS
              + " depots, not "
              + customers
              + " and "
              + depots
              + ".");
    }
    this.customers = customers;
    this.depots = depots;
    this.seed = seed;
  }

  /** Writes invented roads as gzipped OpenStreetMap XML. */
  public void writeRoads(Path file) throws IOException {
    roads().save(file);
  }

  /** The same roads, with towns and numbered houses. */
  public void writeRoadsAndAddresses(Path file) throws IOException {
    InventedAddresses.addTo(roads(), addressRandom()).save(file);
  }

  /**
   * Gives the customers the addresses of the extract's houses, and takes away the positions of a
   * few.
   */
  public Region withAddresses(Region region, Path extract) {
    return CustomerAddresses.given(region, OsmAddresses.read(extract), addressRandom());
  }

  /** Puts customers and depots on the roads, with their levels on the date, and no history. */
  public Region populate(OsmRoads roads, LocalDate levelDate) {
    double radiusKm = Math.max(10, Math.sqrt(KM2_PER_CUSTOMER * customers));
    return new Business(random(2), levelDate)
        .at(Locations.choose(roads, customers, depots, radiusKm, random(3)));
  }

  /** Adds what a back office has to a region that {@link #populate} made for this date. */
  public Region withBackOffice(Region plain, LocalDate levelDate) {
    return new BackOffice(plain, random(0), levelDate).region();
  }

  private OsmSketch roads() {
    return Countryside.draw(Math.sqrt(KM2_PER_CUSTOMER * customers), random(1));
  }

  /** A stream of its own, so that addresses change nothing else. */
  private Random addressRandom() {
    return new Random(~random(1).nextLong());
  }

  /** Java specifies this generator's algorithm, so a seed gives the same region everywhere. */
  private Random random(int use) {
    return new Random((seed * 4 + use) * 0x9E3779B97F4A7C15L);
  }
}

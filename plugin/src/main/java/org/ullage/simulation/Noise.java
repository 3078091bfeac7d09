package org.ullage.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ullage.region.BadInputException;
import org.ullage.region.Customer;
import org.ullage.region.Region;
import org.ullage.region.Weather;

/**
 * How a simulation's tanks depart from what the planner can know.
 *
 * @param size multiplies their drift and daily noise. At 1 the plain rule misses a fill by about
 *     18%, as it does on real tickets; at 0 only the weather is left.
 * @param weather the days to live through, from any years; with none, tanks follow their profiles
 * @param winter the year in the weather that stands for the first simulated winter: 2010 for that
 *     of 2010 to 2011. If null, the simulated dates themselves or else the latest years that fit.
 * @param monitored the share of the managed tanks, that send a daily reading: first those that have
 *     a monitor, and then the thirstiest
 */
public record Noise(
    double size, List<Weather> weather, @Nullable Integer winter, double monitored) {
  public static final double DEFAULT_MONITORED = 0.1;

  public Noise {
    weather = List.copyOf(weather);
    if (!(size >= 0 && size <= 5)) {
      throw new BadInputException("The noise cannot be " + size + ". Give a size from 0 to 5.");
    }
    if (!(monitored >= 0 && monitored <= 1)) {
      throw new BadInputException(
          "The share of monitored tanks cannot be " + monitored + ". Give one from 0 to 1.");
    }
  }

  /** The share of a region's managed tanks that have a monitor; the default if none has. */
  public static double monitoredIn(Region region) {
    List<Customer> managed = region.customers().stream().filter(Customer::isManaged).toList();
    long fitted = managed.stream().filter(tank -> tank.monitor().exists()).count();
    return fitted == 0 ? DEFAULT_MONITORED : (double) fitted / managed.size();
  }
}

package org.ullage.routing;

/**
 * The litres that a group of trucks should deliver together, or the minutes that a shift should
 * last.
 *
 * @param pricePerSquare the cost of the amount outside the band, squared
 */
public record Band(double low, double high, double pricePerSquare) {

  public double penalty(double amount) {
    double outside = amount > high ? amount - high : amount < low ? low - amount : 0;
    return outside * outside * pricePerSquare;
  }
}

package org.ullage.routing;

public final class Tune {
  public static double of(String k, double d) {
    return Double.parseDouble(System.getProperty(k, "" + d));
  }
}

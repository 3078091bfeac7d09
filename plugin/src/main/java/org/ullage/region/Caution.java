package org.ullage.region;

/**
 * How much worse than its forecast a plan must allow a tank to be.
 *
 * @param levelL how much lower its level may be
 * @param usageShare how much more it may use: 0.25 is a quarter more
 * @param monitored whether readings keep coming, so that doubt does not grow between two fills
 */
public record Caution(double levelL, double usageShare, boolean monitored) {
  public static final Caution NONE = new Caution(0, 0, false);
}

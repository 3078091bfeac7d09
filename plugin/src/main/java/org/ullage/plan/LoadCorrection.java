package org.ullage.plan;

/**
 * How much more gas a trip that is under way has for its stops than the plan reckoned with. Each
 * part is negative for less.
 *
 * @param byTicketsL what its stops that are done were planned to take, less what they took
 * @param byReportL what the driver's word on the load adds to that
 */
public record LoadCorrection(double byTicketsL, double byReportL) {
  public static final LoadCorrection NONE = new LoadCorrection(0, 0);

  /** To a tenth of a litre, as drops are. */
  public LoadCorrection {
    byTicketsL = Math.round(10 * byTicketsL) / 10.0;
    byReportL = Math.round(10 * byReportL) / 10.0;
  }

  public double litres() {
    return byTicketsL + byReportL;
  }
}

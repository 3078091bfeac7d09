package org.ullage.routing.model;

import org.ullage.duty.Interval;
import org.ullage.routing.Client;
import org.ullage.routing.Stock;
import org.ullage.routing.Visit;

/** A {@link Visit} with its client's facts beside it. Choices that have the same visit share it. */
public final class VisitData {
  public final int id;
  public final int client;
  public final int place;
  public final int day;

  /** The nominal litres. */
  public final double litres;

  /** For the nominal litres. */
  public final double minutes;

  public final double minutesPerLitre;
  public final double opens;
  public final double closes;
  public final int area;
  public final int pinnedKind;
  public final int pinnedTrip;
  public final int pinnedRank;
  public final Slot slot;
  public final boolean remote;

  /** The price of the cheapest choice that has it. */
  public final double leastPrice;

  public final double worth;
  final int promisedKind;
  private final double promisePrice;

  VisitData(int id, int client, Client source, Visit given, double leastPrice, Slot slot) {
    this.id = id;
    this.client = client;
    this.leastPrice = leastPrice;
    this.slot = slot;
    place = source.place();
    Interval hours = given.hours();
    opens = hours == null ? source.opens() : hours.from();
    closes = hours == null ? source.closes() : hours.until();
    remote = source.remote();
    day = given.day();
    litres = given.litres();
    minutes = given.minutes();
    area = given.area();
    Visit.Pin pin = given.pin();
    pinnedKind = pin == null ? Visit.NONE : pin.kind();
    pinnedTrip = pin == null ? Visit.NONE : pin.trip();
    pinnedRank = pin == null ? 0 : pin.rank();
    Visit.Promise promise = given.promise();
    promisedKind = promise == null ? Visit.NONE : promise.kind();
    promisePrice = promise == null ? 0 : promise.price();
    Stock stock = source.stock();
    minutesPerLitre = stock == null ? 0 : stock.minutesPerLitre();
    worth = stock == null ? 0 : stock.worth()[day];
  }

  public double minutesFor(double actualLitres) {
    return minutes + minutesPerLitre * (actualLitres - litres);
  }

  /** What it costs to break its promise, if a truck of this kind does. */
  public double priceOn(int kind) {
    return kind == promisedKind ? 0 : promisePrice;
  }

  /** The worth that is lost by delivering these litres in place of the nominal ones. */
  public double priceOf(double actualLitres) {
    return worth * (litres - actualLitres);
  }
}

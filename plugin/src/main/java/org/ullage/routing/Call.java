package org.ullage.routing;

/** A {@link Visit} with its client's facts beside it. Choices that have the same visit share it. */
final class Call {
  final int id;
  final int site;
  final int place;
  final int day;
  final double litres;
  final double minutes;
  final double opens;
  final double closes;
  final int area;
  final int pinnedKind;
  final int pinnedTrip;
  final int pinnedRank;

  /** The price of the cheapest choice that has it. */
  final double leastPrice;

  Call(int id, int site, Client client, Visit visit, double leastPrice) {
    this.id = id;
    this.site = site;
    this.leastPrice = leastPrice;
    place = client.place();
    opens = client.opens();
    closes = client.closes();
    day = visit.day();
    litres = visit.litres();
    minutes = visit.minutes();
    area = visit.area();
    Visit.Pin pin = visit.pin();
    pinnedKind = pin == null ? Visit.NONE : pin.kind();
    pinnedTrip = pin == null ? Visit.NONE : pin.trip();
    pinnedRank = pin == null ? 0 : pin.rank();
  }
}

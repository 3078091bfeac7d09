package org.ullage.address;

/** Why a suggestion is not sure. */
public enum Doubt {
  NO_SUCH_NUMBER(
      "The house number is not on the map, so this is the nearest number in the street."),
  STREET_ONLY("The house is not on the map, so this is only a point on its street."),
  POSTCODE_ONLY("The street was not found there, so this is only the middle of the postcode."),
  TOWN_ONLY("The street was not found there, so this is only the middle of the town."),
  BY_NAME("The house was found by its name, which others may share."),
  MISSPELT("The street is spelt differently on the map."),
  EXTRA_WORDS(
      "The address has more words beside this street's name, so another street may be meant."),
  UNKNOWN_WORDS("A part of the address is not on the map."),
  OTHER_TOWN("The map has it outside that town."),
  OTHER_POSTCODE("The map has it in another postcode."),
  UNCONFIRMED("No town or postcode confirms it."),
  SEVERAL("More than one place on the map fits as well."),
  OTHER_CUSTOMER("This is the position of another customer with the same address.");

  final String text;

  Doubt(String text) {
    this.text = text;
  }
}

package org.ullage.region.schema;

import org.ullage.region.Unit;

/** What a column holds, and so how it is read, written, stored and typed in. */
public enum ColumnType {
  /** Text that other rows refer to. It is taken as written, even if that is "N/A". */
  ID,
  /** Free text that is taken as written, even if that is "N/A". */
  NAME,
  /** Free text. */
  TEXT,
  /** A word of the user's own choosing, such as a type of truck. */
  WORD,
  /** A set of such words. */
  WORDS,
  /** One of the column's {@linkplain Column#terms terms}. */
  CHOICE,
  YES_NO,
  /** A set of weekdays. */
  DAYS,
  TIME,
  DATE,
  /** Text that is empty, "yes" or a date. */
  HOLD,

  /** Points, lines or areas in WGS 84, as well-known text. */
  SHAPE,
  COORDINATE(Unit.NONE),
  /** A longitude or latitude in WGS 84, other than that of the row itself. */
  LON_LAT(Unit.NONE),
  NUMBER(Unit.NONE),
  /** A whole number from 1. */
  COUNT(Unit.NONE),
  /** A whole number of days, from 0. */
  DAY_COUNT(Unit.NONE),
  DEGREES(Unit.NONE),
  /** Litres that are never just a few: a tank, a truck, an order or a year's usage. */
  BULK(Unit.LITRES),
  LEVEL(Unit.LITRES),
  PERCENT(Unit.PERCENT),
  KM(Unit.KM),
  MINUTES(Unit.MINUTES),
  TONNES(Unit.TONNES),
  METRES(Unit.METRES);

  public final Unit unit;
  public final boolean isNumeric;

  ColumnType() {
    unit = Unit.NONE;
    isNumeric = false;
  }

  ColumnType(Unit unit) {
    this.unit = unit;
    isNumeric = true;
  }

  /** Whether a spreadsheet could take a value for a formula. */
  public boolean isFreeText() {
    return this == NAME || this == TEXT;
  }
}

/** @fileoverview Forms and details that follow from the server's list of each table's columns. */

import {Desk} from './desk.js';
import {Field} from './form.js';
import {VOLUMES, isAmount, withDayNames} from './format.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @param {string} table
 * @param {!types.Row} row Empty for a new one.
 * @param {!Array<string>=} leftOut The columns whose values are known already.
 * @return {!Array<!Field>} With the row's values, in the desk's units.
 */
export function fieldsOf(desk, table, row, leftOut = []) {
  const {units, region} = desk;
  /** @const {!Map<string, string>} */
  const symbols = new Map([
    ['l', units.volumeSymbol],
    ['pct', '%'],
    ['min', 'minutes'],
  ]);
  const fields = region.columns[table]
    .filter((column) => column.inForm && !leftOut.includes(column.name))
    .map(({name, label, help, unit, type, required, hint, choices, target, forDriver}) => ({
      name,
      // An input would drop the line breaks of an address.
      type: forDriver ? 'lines' : type,
      required,
      hint,
      help,
      label: unit ? `${label} (${symbols.get(unit) ?? unit})` : label,
      choices: target === 'depots' && required ? region.depots.map(({id}) => id) : choices,
    }));
  return units.filled(fields, row);
}

/**
 * @param {!Desk} desk
 * @param {!Object<string, ?>} row A customer's row, or the properties of a stop.
 * @return {!Array<{label: string, text: string}>} What it has of the details for the driver.
 */
export function forDriver(desk, row) {
  return desk.region.columns['customers']
    .filter((column) => column.forDriver && row[column.name])
    .map((column) => ({label: column.label, text: String(row[column.name])}));
}

/**
 * @param {!Desk} desk
 * @param {string} table
 * @param {string} name Of the column.
 * @return {string}
 */
export function labelOf(desk, table, name) {
  return desk.region.columns[table].find((column) => column.name === name)?.label ?? name;
}

/**
 * @param {!Desk} desk
 * @param {string} name Of the column.
 * @param {string|undefined} cell
 * @return {string} For a sentence, in the desk's units.
 */
export function cellText({units}, name, cell) {
  if (!cell) {
    return 'blank';
  }
  return VOLUMES.test(name) && isAmount(cell)
    ? `${units.shown(cell)} ${units.volumeSymbol}`
    : withDayNames(cell);
}

/**
 * @param {!types.Row} row A customer's.
 * @param {string} date
 * @return {boolean}
 */
export function isHeld(row, date) {
  return row['hold'] === 'yes' || (Boolean(row['hold']) && row['hold'] >= date);
}

/** @fileoverview The stops that a planner has selected, in the list or on the map. */

import * as types from './types.js';

/** @const {!Map<string, !types.Facts>} */
const selected = new Map();

let picking = false;

/** @type {function()} */
let changed = () => {};

/**
 * @param {!types.Facts} stop
 * @return {string}
 */
export function keyOf(stop) {
  return `${stop.stop_date} ${stop.customer}`;
}

/** @param {function()} listener The one that is told of each change. */
export function onChange(listener) {
  changed = listener;
}

/**
 * @param {!types.Facts} stop
 * @return {boolean}
 */
export function has(stop) {
  return selected.has(keyOf(stop));
}

/** @return {!Array<!types.Facts>} */
export function all() {
  return [...selected.values()];
}

/** @param {!types.Facts} stop */
export function toggle(stop) {
  if (!selected.delete(keyOf(stop))) {
    selected.set(keyOf(stop), stop);
  }
  changed();
}

/** @param {!Array<!types.Facts>} stops */
export function add(stops) {
  stops.forEach((stop) => selected.set(keyOf(stop), stop));
  changed();
}

/**
 * What is out of sight must not be moved along unawares.
 * @param {!Array<!types.Facts>} shown
 */
export function keepOnly(shown) {
  const still = shown.filter(has);
  selected.clear();
  add(still);
}

/** @return {boolean} Whether a click or a drag on the map selects stops. */
export function isPicking() {
  return picking;
}

/** @param {boolean} on */
export function setPicking(on) {
  picking = on;
  changed();
}

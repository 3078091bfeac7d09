/** @fileoverview The times of a shift, which may pass midnight. */

import {clock, dayName, minutes} from './format.js';
import * as types from './types.js';

/**
 * @param {!types.Shift} shift
 * @param {string} time
 * @param {string=} date Given only where it is not the shift's own.
 * @return {number} Since the midnight that begins the shift's date.
 */
export function minuteOf(shift, time, date = shift.date) {
  return minutes(time) + (Date.parse(date) - Date.parse(shift.date)) / 60000;
}

/**
 * @param {string} time
 * @param {string=} date Given only where it is not the shift's own.
 * @return {string} Such as "Tue 02:15" for a time on a later day.
 */
export function timeText(time, date = undefined) {
  return date ? `${dayName(date).slice(0, 3)} ${clock(time)}` : clock(time);
}

/**
 * @param {!types.Shift} shift
 * @return {string} When it leaves its depot, or begins to load there.
 */
export function startOf(shift) {
  const [first] = shift.trips;
  return shift.departure?.start ?? first.sets_off ?? first.load_start ?? '';
}

/**
 * @param {!types.Shift} shift
 * @return {!Array<string>} Each break and night away, such as "a break at 10:30".
 */
export function restsOf(shift) {
  return [
    ...(shift.break_start ? [`a break at ${clock(shift.break_start)}`] : []),
    ...(shift.rests ?? []).map(({kind, start, date, minutes: length}) =>
      kind === 'night'
        ? `a night away from ${timeText(start, date)}, of ${Number((length / 60).toFixed(1))} hours`
        : `a break of ${Math.round(length)} minutes at ${timeText(start, date)}`,
    ),
  ];
}

/**
 * @param {!Array<!types.Shift>} shifts Those of the plan, in its order.
 * @param {!types.Shift} shift
 * @return {number} The trips that its truck makes earlier that day.
 */
export function tripsBefore(shifts, shift) {
  return shifts
    .slice(0, shifts.indexOf(shift))
    .filter((other) => other.date === shift.date && other.vehicle === shift.vehicle)
    .reduce((sum, other) => sum + other.trips.length, 0);
}

/** @fileoverview What the desk and a driver's page both say of a route that is under way. */

import {element} from './dom.js';
import {Units, clock} from './format.js';
import * as types from './types.js';

export const RUN_OUT = 'Out of gas. A leak check is needed, and someone must be at home.';

/**
 * @param {string} time It may count on past midnight.
 * @return {string} As a clock shows it.
 */
export function onTheClock(time) {
  return `${String(Number(time.slice(0, -6)) % 24).padStart(2, '0')}${time.slice(-6, -3)}`;
}

/**
 * @param {!types.LiveStop} stop
 * @return {boolean}
 */
export function isOpen(stop) {
  return stop.tickets.length === 0;
}

/**
 * @param {{vehicle: string, driverName: string}} route
 * @return {string}
 */
export function crewName({vehicle, driverName}) {
  return driverName ? `${vehicle} · ${driverName}` : vehicle;
}

/**
 * @param {!Array<!types.LiveTicket>} tickets
 * @param {!Units} units
 * @return {string} Such as "412 gal, part fill".
 */
export function outcomeText(tickets, units) {
  const litres = tickets.reduce((sum, ticket) => sum + ticket.litres, 0);
  const {reason, time} = tickets[tickets.length - 1];
  const what =
    litres === 0
      ? `Not delivered${reason ? `: ${reason}` : ''}`
      : `${units.volume(litres)}${tickets.some(({filled}) => filled) ? '' : ', part fill'}`;
  return time ? `${what} (${clock(time)})` : what;
}

/**
 * @param {!Array<!types.LiveTicket>=} tickets
 * @return {!HTMLElement} For a stop that is over.
 */
export function doneMark(tickets) {
  const failed = tickets?.every(({litres}) => litres === 0);
  return element('span', {'role': 'img', 'aria-label': 'Done'}, failed ? '✗' : '✓');
}

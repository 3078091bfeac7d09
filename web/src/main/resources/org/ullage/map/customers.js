/** @fileoverview Finds customers by a part of their name, id or monitor's serial. */

import {Field} from './form.js';
import * as types from './types.js';

const MOST_SUGGESTED = 20;

/**
 * @param {string} text
 * @return {string} Without its case and accents.
 */
function plain(text) {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/**
 * @param {!Array<!types.Tank>} tanks
 * @param {string} text
 * @return {!Array<!types.Tank>} Those that have each of its words.
 */
export function matching(tanks, text) {
  const words = plain(text)
    .split(' ')
    .filter((word) => word);
  return tanks.filter((tank) => {
    const own = words.length > 0 ? plain(`${tank.id} ${tank.name} ${tank.monitor ?? ''}`) : '';
    return words.every((word) => own.includes(word));
  });
}

/**
 * @param {!Array<!types.Tank>} tanks
 * @return {!Field} Its value is for `chosen`.
 */
export function customerField(tanks) {
  return {
    name: 'customer',
    label: 'Customer',
    required: true,
    hint: 'Name or id',
    suggest: (text) =>
      matching(tanks, text)
        .slice(0, MOST_SUGGESTED)
        .map(({id, name}) => [id, name]),
  };
}

/**
 * A part of a name or id is not enough, since a slip would then pick another customer unseen.
 * @param {!Array<!types.Tank>} tanks
 * @param {string} typed An id, or a whole name that only one customer has.
 * @return {!types.Tank}
 */
export function chosen(tanks, typed) {
  const text = typed.trim();
  const byId = tanks.filter(({id}) => id === text);
  const found = byId.length > 0 ? byId : tanks.filter(({name}) => plain(name) === plain(text));
  if (found.length !== 1) {
    const problem =
      found.length > 1 ? 'More than one customer is named' : 'No customer has the id or name';
    throw new Error(`${problem} "${text}". Type a part of it, and choose from the list.`);
  }
  return found[0];
}

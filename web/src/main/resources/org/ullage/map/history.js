/** @fileoverview A customer's records and corrections, and the conflicts of past imports. */

import * as address from './address.js';
import * as api from './api.js';
import {cellText, labelOf} from './columns.js';
import {Desk} from './desk.js';
import {Content, button, element, fill, folded, showError, table, tag} from './dom.js';
import {removeRow} from './edits.js';
import {clock, dayName, moment, number} from './format.js';
import {changeOrder} from './order-forms.js';
import * as types from './types.js';

/** @const {!Object<string, string>} */
const SOURCES = {'desk': 'at the desk', 'file': 'by an import', 'api': 'by a program'};

/**
 * @param {!Desk} desk
 * @param {string} name Of the table.
 * @param {!types.Row} row
 * @return {string} Such as "the ticket of Mon 4 Oct, 745 l".
 */
function described(desk, name, row) {
  if (name === 'customers') {
    return 'the customer';
  }
  const noun = name === 'deliveries' ? 'the ticket' : 'the reading';
  const what = name === 'orders' ? `order ${row['id']}` : `${noun} of ${dayName(row['date'])}`;
  return `${what}, ${amountOf(desk, row)}`;
}

/**
 * @param {!Desk} desk
 * @param {!types.Row} row A ticket, a reading or an order.
 * @return {string}
 */
function amountOf(desk, row) {
  if (row['litres'] === 'fill') {
    return 'fill';
  }
  return row['level_pct']
    ? `${number(Number(row['level_pct']))}%`
    : desk.units.volume(Number(row['litres'] ?? row['level_l']));
}

/**
 * @param {!Desk} desk
 * @param {string} name Of the table.
 * @param {!Array<!types.Row>} rows
 * @return {?HTMLElement}
 */
export function records(desk, name, rows) {
  /**
   * @param {!types.Row} row
   * @return {!Array<?Content>}
   */
  const cells = (row) => {
    const amount = amountOf(desk, row);
    if (name === 'orders') {
      const mayChange = desk.mayWrite && row['status'] === 'open';
      return [
        `${row['id']}, by ${dayName(row['latest'])}, ${row['status']}`,
        amount,
        mayChange ? button('Change', () => changeOrder(desk, row)) : null,
      ];
    }
    const when = `${dayName(row['date'])} ${clock(row['time'])}`;
    const outcome =
      Number(row['litres']) === 0 ? 'not delivered' : row['filled'] === 'no' ? 'not full' : '';
    return [
      tag(
        'div',
        name === 'deliveries' ? address.link({view: 'deliveries', date: row['date']}, when) : when,
        tag('div.quiet', [outcome, row['reason']].filter((each) => each).join(': ')),
      ),
      amount,
      desk.mayWrite
        ? button('Remove', () => removeRow(desk, name, row, described(desk, name, row)))
        : null,
    ];
  };
  return rows.length === 0
    ? null
    : folded(`Latest ${name}`, () => table(name, ['When', 'Amount#', 'Change_'], rows.map(cells)));
}

/**
 * @param {!Desk} desk
 * @param {!types.Logged} change
 * @return {!HTMLElement}
 */
function correction(desk, {at, source, author, table: name, before, after}) {
  const old = before ?? {};
  const cells = Object.keys({...old, ...after})
    .filter((column) => after !== null && old[column] !== after[column])
    .map((column) =>
      tag(
        'div',
        `${labelOf(desk, name, column)}: `,
        [old, after].map((row) => cellText(desk, column, row?.[column])).join(' → '),
      ),
    );
  return tag(
    'li',
    `${after ? 'Changed' : 'Removed'} ${described(desk, name, old)}`,
    ...cells,
    tag(
      'div.quiet',
      [moment(at), author, SOURCES[source] ?? source].filter((each) => each).join(', '),
    ),
  );
}

/**
 * @param {!Desk} desk
 * @param {string} customer
 * @return {!HTMLElement} It asks the server when it is opened.
 */
export function corrections(desk, customer) {
  const made = folded('Corrections', () => {
    const list = tag('ul.history');
    api
      .query(`${desk.path}/corrections`, {customer})
      .then((/** !Array<!types.Logged> */ changes) =>
        fill(
          list,
          ...changes.map((change) => correction(desk, change)),
          changes.length === 0 ? tag('li.quiet', 'Nothing has been changed or removed.') : null,
        ),
      )
      .catch(showError);
    return list;
  });
  made.id = 'corrections';
  return made;
}

/**
 * @param {!Desk} desk
 * @return {!Promise<?HTMLElement>}
 */
export async function pastConflicts(desk) {
  const lines = /** @type {!Array<!types.Logged>} */ (await api.ask(`${desk.path}/conflicts`));
  return lines.length === 0
    ? null
    : element(
        'section',
        {id: 'past-conflicts'},
        tag('div.heading', tag('h2', 'Conflicts in recent imports')),
        table(
          'Conflicts',
          ['When', 'What happened'],
          lines.map(({at, after}) => [tag('span.day', moment(at)), after?.['text'] ?? '']),
        ),
      );
}

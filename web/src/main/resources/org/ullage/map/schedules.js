/** @fileoverview The rows that hold on some dates: opening hours, rosters and stated usage. */

import {fieldsOf} from './columns.js';
import {Desk} from './desk.js';
import {Content, button, table, tag} from './dom.js';
import {removeRow} from './edits.js';
import {dialogue} from './form.js';
import {count, dayName} from './format.js';
import * as types from './types.js';

const MOST_SHOWN = 100;

/**
 * @param {string} from
 * @param {string} until
 * @return {string}
 */
export function hoursText(from, until) {
  return from ? `${from}–${until}` : 'All day';
}

/**
 * @param {!types.Row} row
 * @return {string}
 */
function datesText(row) {
  const dates = [row['date'], row['until']].filter((each) => each).map((each) => dayName(each));
  return [dates.join(' to '), row['days']].filter((each) => each).join(', ') || 'Every day';
}

/**
 * @param {!Desk} desk
 * @param {string} name Of the table.
 * @param {string} title
 * @param {string} adding What its button and its form say.
 * @param {!Array<string>} headings
 * @param {function(!types.Row): !Array<string>} cells
 * @return {!Promise<!Array<?Content>>} The rows that are not over.
 */
async function section(desk, name, title, adding, headings, cells) {
  const rows = (await desk.rows(name)).filter(
    (row) => !row['date'] || (row['until'] || row['date']) >= desk.now.today,
  );
  const add = () =>
    dialogue(adding, fieldsOf(desk, name, {}), 'Save', (values) =>
      desk.amend(name, {put: [desk.units.typed(values)]}, 'It is saved. Plan again to use it.'),
    );
  const remove = (/** !types.Row */ row) =>
    desk.mayWrite
      ? button('Remove', () => removeRow(desk, name, row, 'this row'), {
          'data-key': JSON.stringify(row),
        })
      : null;
  return [
    tag(
      'div.heading',
      tag('h2', title),
      desk.mayWrite ? button(adding, add, {'data-key': adding}) : null,
    ),
    rows.length === 0
      ? tag('p.quiet', 'There are none.')
      : table(
          title,
          [...headings, 'Change_'],
          rows.slice(0, MOST_SHOWN).map((row) => [...cells(row), tag('div.actions', remove(row))]),
        ),
    rows.length > MOST_SHOWN
      ? tag(
          'p.quiet',
          `There are ${count(rows.length, 'row')} in all. To change the others, upload the table.`,
        )
      : null,
  ];
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Array<?Content>>}
 */
export async function scheduleTables(desk) {
  const sections = await Promise.all([
    section(
      desk,
      'opening_hours',
      'Opening hours and rosters',
      'Add hours',
      ['Whose', 'Days', 'Hours'],
      (row) => [
        row['customer']
          ? `Customer ${row['customer']}`
          : row['depot']
            ? `Depot ${row['depot']}`
            : `Driver ${row['driver']}`,
        datesText(row),
        row['closed'] === 'yes' ? 'Closed' : hoursText(row['opens'], row['closes']),
      ],
    ),
    section(
      desk,
      'stated_usage',
      'Stated usage',
      'Add usage',
      ['Customer', 'Days', 'Hours', 'Used#'],
      (row) => [
        row['customer'],
        datesText(row),
        hoursText(row['start'], row['end']),
        desk.units.volume(Number(row['litres'])),
      ],
    ),
  ]);
  return sections.flat();
}

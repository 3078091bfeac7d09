/** @fileoverview The trucks, their drivers and depots, and their days off. */

import {fieldsOf} from './columns.js';
import {Desk} from './desk.js';
import {button, element, table, tag} from './dom.js';
import {editor, removeRow} from './edits.js';
import {changed, dialogue} from './form.js';
import {addDays, dayName} from './format.js';
import {hoursText, scheduleTables} from './schedules.js';
import * as types from './types.js';

const MOST_DAYS_OFF = 366;

/** @const {!Map<string, string>} */
const KINDS = new Map([
  ['both', 'Base and terminal'],
  ['base', 'Base'],
  ['terminal', 'Terminal'],
]);

/**
 * @param {!Desk} desk
 * @param {string} table
 * @param {string} noun
 * @param {?types.Row} row Null to add one.
 */
function edit(desk, table, noun, row) {
  const fields = fieldsOf(desk, table, row ?? {}, row ? ['id'] : []);
  const done = `The ${noun} is saved.`;
  if (row) {
    const save = editor(desk, table, row);
    dialogue(`Edit ${row['id']}`, fields, 'Save', (values) => save(changed(fields, values), done));
  } else {
    dialogue(`Add a ${noun}`, fields, 'Save', (values) =>
      desk.amend(table, {put: [desk.units.typed(values)], adding: true}, done),
    );
  }
}

/**
 * @param {!Desk} desk
 * @param {?types.Row} row
 */
function editTruck(desk, row) {
  if (desk.region.depots.length === 0) {
    throw new Error('A truck needs a depot. Add one first.');
  }
  edit(desk, 'vehicles', 'truck', row);
}

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Row>} drivers
 */
function markOff(desk, drivers) {
  const {trucks, depots} = desk.region;
  const choices = [
    ['', 'Everyone'],
    ...trucks.map((id) => [`vehicle:${id}`, `Truck ${id}`]),
    ...drivers.map((row) => [`driver:${row['id']}`, `Driver ${row['name'] || row['id']}`]),
    ...depots.map(({id}) => [`depot:${id}`, `Depot ${id}`]),
  ];
  const fields = [
    {name: 'date', label: 'From', type: 'date', required: true, value: desk.now.today},
    {name: 'until', label: 'Until, if more than a day', type: 'date'},
    {name: 'who', label: 'Who', choices},
  ];
  dialogue('Mark a day off', fields, 'Save', (values) => {
    const [column, ...id] = values['who'].split(':');
    const until = values['until'] || values['date'];
    if (until < values['date'] || until > addDays(values['date'], MOST_DAYS_OFF)) {
      throw new Error('The last day must be after the first, and within a year of it.');
    }
    const put = [];
    for (let date = values['date']; date <= until; date = addDays(date, 1)) {
      put.push(column ? {date, [column]: id.join(':')} : {date});
    }
    return desk.amend('closures', {put}, 'It is saved. Plan again to work around it.');
  });
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function fleetView(desk) {
  const [trucks, drivers, depots, closures] = await Promise.all(
    ['vehicles', 'drivers', 'depots', 'closures'].map((name) => desk.rows(name)),
  );
  const act = (/** string */ label, /** function(): ? */ action, /** string */ key) =>
    desk.mayWrite ? button(label, action, {'data-key': key}) : null;
  const remove = (/** string */ name, /** !types.Row */ row) =>
    act('Remove', () => removeRow(desk, name, row, row['id']), `remove ${name} ${row['id']}`);

  const coming = closures
    .filter((row) => row['date'] >= desk.now.today)
    .sort((one, other) => one['date'].localeCompare(other['date']));
  return element(
    'div',
    {id: 'fleet'},
    tag(
      'div.heading',
      tag('h2', 'Trucks'),
      act('Add a truck', () => editTruck(desk, null), 'add truck'),
    ),
    table(
      'Trucks',
      ['Truck', 'Depot', 'Capacity#', 'Size', 'Days', 'Hours', 'Type', 'Change_'],
      trucks.map((row) => [
        row['id'],
        row['depot'],
        desk.units.volume(Number(row['capacity_l'])),
        `${desk.units.weight(Number(row['weight_t']))}, ` +
          `${desk.units.length(Number(row['height_m']), desk.units.isUs ? 1 : 2)} high`,
        row['days'] || 'Every day',
        hoursText(row['start'], row['end']),
        [row['type'], row['equipment']].filter((each) => each).join(', '),
        tag(
          'div.actions',
          act('Edit', () => editTruck(desk, row), `truck ${row['id']}`),
          remove('vehicles', row),
        ),
      ]),
    ),
    tag(
      'div.heading',
      tag('h2', 'Drivers'),
      act('Add a driver', () => edit(desk, 'drivers', 'driver', null), 'add driver'),
    ),
    drivers.length === 0
      ? tag(
          'p.quiet',
          'Each truck is its own driver. Once you add one, ' +
            'a truck goes out only with a driver who may take it.',
        )
      : table(
          'Drivers',
          ['Driver', 'Name', 'Trucks', 'Days', 'Hours', 'Limits', 'Change_'],
          drivers.map((row) => [
            row['id'],
            row['name'],
            row['vehicles'].replaceAll(';', ', ') || 'Any',
            row['days'] || 'Every day',
            hoursText(row['start'], row['end']),
            row['limits'] === 'off' ? 'None' : row['limits'].toUpperCase() || 'As in the settings',
            tag(
              'div.actions',
              act('Edit', () => edit(desk, 'drivers', 'driver', row), `driver ${row['id']}`),
              remove('drivers', row),
            ),
          ]),
        ),
    tag(
      'div.heading',
      tag('h2', 'Days off'),
      act('Mark a day off', () => markOff(desk, drivers), 'off'),
    ),
    coming.length === 0
      ? tag('p.quiet', 'None are coming.')
      : table(
          'Days off',
          ['Day', 'Who', 'Change_'],
          coming.map((row) => [
            dayName(row['date']),
            row['vehicle']
              ? `Truck ${row['vehicle']}`
              : row['depot']
                ? `Depot ${row['depot']}`
                : row['driver']
                  ? `Driver ${row['driver']}`
                  : 'Everyone',
            tag(
              'div.actions',
              act(
                'Remove',
                () => desk.amend('closures', {remove: row}, 'It is a working day again.'),
                JSON.stringify(row),
              ),
            ),
          ]),
        ),
    tag(
      'div.heading',
      tag('h2', 'Depots'),
      act('Add a depot', () => edit(desk, 'depots', 'depot', null), 'add depot'),
    ),
    table(
      'Depots',
      ['Depot', 'Name', 'Kind', 'Hours', 'Gates#', 'Change_'],
      depots.map((row) => [
        row['id'],
        row['name'],
        KINDS.get(row['kind']) ?? '',
        hoursText(row['opens'], row['closes']),
        row['gates'] || 'Any',
        tag(
          'div.actions',
          act('Edit', () => edit(desk, 'depots', 'depot', row), `depot ${row['id']}`),
          remove('depots', row),
        ),
      ]),
    ),
    ...(await scheduleTables(desk)),
  );
}

/** @fileoverview A sheet for each shift, for its driver to take along and fill in. */

import * as address from './address.js';
import {forDriver, isHeld} from './columns.js';
import {dayChoices, noPlan} from './days.js';
import {Desk} from './desk.js';
import {Content, button, table, tag} from './dom.js';
import {count, fullDay} from './format.js';
import {passes} from './map.js';
import {restsOf, startOf, timeText, tripsBefore} from './shifts.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function sheetsView(desk) {
  const {week, units, region} = desk;
  if (week === null) {
    return noPlan();
  }
  const facts = new Map(week.stops.map(({properties}) => [properties.customer, properties]));
  const rows = await desk.rows('customers', {'plan': String(week.version.id)});
  const customers = new Map(rows.map((row) => [row['id'], row]));
  const fills = new Set((await desk.rows('orders', {'litres': 'fill'})).map((row) => row['id']));
  /**
   * @param {!types.Stop} stop
   * @param {number} n
   * @param {string} date
   * @return {!Array<?Content>}
   */
  const stopRow = (stop, n, date) => {
    const {name, lat, lon} = facts.get(stop.customer);
    const row = customers.get(stop.customer) ?? {};
    const isFill = fills.has(stop.order ?? '');
    const notes = [
      stop.order
        ? `${isFill ? 'Fill, order' : 'Order'} ${stop.order}`
        : stop.reason === 'balance'
          ? 'Give what is left'
          : stop.partial
            ? 'Part fill'
            : 'Fill',
      stop.reason === 'emergency' ? 'emergency' : '',
      row['opens'] ? `open ${row['opens']}–${row['closes']}` : '',
      row['equipment'],
    ];
    return [
      String(n + 1),
      timeText(stop.start, stop.date),
      tag(
        'div',
        tag('b', `${stop.customer} ${name}`),
        ...forDriver(desk, row).map(({text}) => tag('div.detail', text)),
        tag('div.quiet', `${lat.toFixed(5)}, ${lon.toFixed(5)}`),
      ),
      isHeld(row, stop.date ?? date)
        ? tag('b', 'On hold: do not deliver')
        : notes.filter((each) => each).join(', '),
      `${isFill ? 'about ' : ''}${units.volume(stop.litres)}`,
      tag('div.blank'),
      tag('div.blank'),
    ];
  };
  const names = new Map((await desk.rows('drivers')).map((row) => [row['id'], row['name']]));
  /**
   * @param {!types.Trip} trip
   * @param {boolean} isCarriedOn Whether the next shift counts on what is left.
   * @return {string}
   */
  const loading = (trip, isCarriedOn) => {
    const needed = units.volume(trip.stops.reduce((sum, stop) => sum + stop.litres, 0));
    if (trip.load_start === null) {
      return `set off at ${timeText(trip.sets_off ?? '')} with what is on board, at least ${needed}`;
    }
    const where = trip.load_at ? `at ${trip.load_at} ` : '';
    return (
      `load ${where}at ${timeText(trip.load_start, trip.load_date)}, ` +
      (isCarriedOn ? 'a full truck' : `at least ${needed}`)
    );
  };
  const depots = new Map((await desk.rows('depots')).map((row) => [row['id'], row]));
  const keeping = new Set(
    (await desk.rows('vehicles'))
      .filter(
        (row) =>
          row['load_l'] ||
          depots.get(row['depot'])?.['kind'] === 'base' ||
          depots.get(row['depot'])?.['admits'],
      )
      .map((row) => row['id']),
  );
  const isCurrent = week.version.approvedBy !== null && week.version.id === region.current;
  const sheet = (/** !types.Shift */ shift) =>
    tag(
      'article.sheet',
      tag(
        'h3',
        [
          shift.vehicle,
          shift.driver ? names.get(shift.driver) || shift.driver : '',
          fullDay(shift.date),
        ]
          .filter((each) => each)
          .join(' · '),
      ),
      tag(
        'p',
        `${region.name}, depot ${shift.depot}. ` +
          (shift.departure ? `Leave at ${timeText(startOf(shift))}. ` : '') +
          `Back at ${timeText(shift.end, shift.end_date)}` +
          `${restsOf(shift).length > 0 ? `, with ${restsOf(shift).join(' and ')}` : ''}. ` +
          `Version ${week.version.number}, `,
        isCurrent ? 'approved.' : tag('b', 'not approved.'),
      ),
      ...shift.trips.flatMap((trip, n) => [
        tag(
          'h4',
          `Trip ${tripsBefore(week.plan.shifts, shift) + n + 1}: ${loading(trip, keeping.has(shift.vehicle))}`,
        ),
        table(
          `${shift.vehicle}, ${shift.date}, trip ${tripsBefore(week.plan.shifts, shift) + n + 1}`,
          ['Stop', 'At', 'Customer', 'To do', 'Expected#', 'Delivered', 'Gauge'],
          trip.stops.map((stop, at) => stopRow(stop, at, shift.date)),
        ),
      ]),
      shift.reload
        ? tag(
            'h4',
            `Then fill the truck at ${shift.reload.depot} at ${timeText(shift.reload.start, shift.reload.date)}, for its next shift`,
          )
        : null,
    );
  const shifts = week.plan.shifts.filter(passes);
  return tag(
    'div',
    tag(
      'div.heading.on-screen',
      tag('h2', count(shifts.length, 'sheet')),
      dayChoices(week.plan, address.get('day'), true),
      address.get('depot') || address.get('truck')
        ? address.link({depot: '', truck: ''}, 'All trucks')
        : null,
      button('Print', () => window.print(), {'id': 'print', 'class': 'primary'}),
    ),
    ...shifts.map(sheet),
  );
}

/** @fileoverview A sheet for each shift, for its driver to take along and fill in. */

import * as address from './address.js';
import {forDriver, isHeld} from './columns.js';
import {dayChoices, noPlan} from './days.js';
import {Desk} from './desk.js';
import {Content, button, table, tag} from './dom.js';
import {clock, count, fullDay} from './format.js';
import {passes} from './map.js';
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
      clock(stop.start),
      tag(
        'div',
        tag('b', `${stop.customer} ${name}`),
        ...forDriver(desk, row).map(({text}) => tag('div.detail', text)),
        tag('div.quiet', `${lat.toFixed(5)}, ${lon.toFixed(5)}`),
      ),
      isHeld(row, date)
        ? tag('b', 'On hold: do not deliver')
        : notes.filter((each) => each).join(', '),
      `${isFill ? 'about ' : ''}${units.volume(stop.litres)}`,
      tag('div.blank'),
      tag('div.blank'),
    ];
  };
  const isCurrent = week.version.approvedBy !== null && week.version.id === region.current;
  const sheet = (/** !types.Shift */ shift) =>
    tag(
      'article.sheet',
      tag('h3', `${shift.vehicle} · ${fullDay(shift.date)}`),
      tag(
        'p',
        `${region.name}, depot ${shift.depot}. Back at ${clock(shift.end)}` +
          `${shift.break_start ? `, with a break at ${clock(shift.break_start)}` : ''}. ` +
          `Version ${week.version.number}, `,
        isCurrent ? 'approved.' : tag('b', 'not approved.'),
      ),
      ...shift.trips.flatMap((trip, n) => [
        tag(
          'h4',
          `Trip ${n + 1}: load at ${clock(trip.load_start)}, at least ` +
            units.volume(trip.stops.reduce((sum, stop) => sum + stop.litres, 0)),
        ),
        table(
          `${shift.vehicle}, ${shift.date}, trip ${n + 1}`,
          ['Stop', 'At', 'Customer', 'To do', 'Expected#', 'Delivered', 'Gauge'],
          trip.stops.map((stop, at) => stopRow(stop, at, shift.date)),
        ),
      ]),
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

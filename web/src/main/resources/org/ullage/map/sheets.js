/** @fileoverview A sheet for each shift, for its driver to take along and fill in. */

import * as address from './address.js';
import * as api from './api.js';
import {forDriver, isHeld} from './columns.js';
import {dayChoices, noPlan} from './days.js';
import {Desk} from './desk.js';
import {Content, button, element, table, tag} from './dom.js';
import {count, fullDay} from './format.js';
import {RUN_OUT} from './live-routes.js';
import {restsOf, startOf, timeText, tripsBefore} from './shifts.js';
import * as types from './types.js';
import {passes} from './week-layer.js';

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
      stop.reason === 'emergency' && !stop.leak_check ? 'emergency' : '',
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
        stop.leak_check ? tag('div.broken', tag('b', RUN_OUT)) : null,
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
   * @return {string}
   */
  const loading = (trip) => {
    const needed = units.volume(trip.stops.reduce((sum, stop) => sum + stop.litres, 0));
    return trip.load_start === null
      ? `set off at ${timeText(trip.sets_off ?? '')} with what is on board. ` +
          `The stops need ${needed}.`
      : `fill the truck ${trip.load_at ? `at ${trip.load_at} ` : ''}` +
          `at ${timeText(trip.load_start, trip.load_date)}. The stops need ${needed}.`;
  };
  const shifts = week.plan.shifts.filter(passes);
  const {number, approvedBy, id} = week.version;
  const dates =
    approvedBy === null || id === region.current ? [] : [...new Set(shifts.map(({date}) => date))];
  const /** !Array<!types.Day> */ days = await Promise.all(
      dates.map((date) => api.ask(`${desk.path}/days/${date}`)),
    );
  /**
   * @param {!types.Shift} shift
   * @return {boolean} Whether a later version has given its truck another route for that day.
   */
  const isWithdrawn = ({date, vehicle}) => {
    const own = week.plan.shifts
      .filter((each) => each.date === date && each.vehicle === vehicle)
      .flatMap(({trips}) => trips.flatMap(({stops}) => stops.filter((stop) => !stop.date)));
    const now =
      days.find((day) => day.date === date)?.stops.filter((stop) => stop.vehicle === vehicle) ??
      own;
    return (
      JSON.stringify(now.map(({customer}) => customer)) !==
      JSON.stringify(own.map(({customer}) => customer))
    );
  };
  const headings = ['Stop', 'At', 'Customer', 'To do', 'Expected#', 'Delivered', 'Gauge'];
  /**
   * @param {string} kind
   * @param {...?Content} content
   * @return {!HTMLElement}
   */
  const across = (kind, ...content) =>
    tag(`tr.${kind}`, element('th', {colspan: String(headings.length)}, ...content));
  /**
   * It is one table, since a browser repeats a table's head on each printed page.
   * @param {!types.Shift} shift
   * @return {!HTMLElement}
   */
  const sheet = (shift) => {
    const title = [
      shift.vehicle,
      shift.driver ? names.get(shift.driver) || shift.driver : '',
      fullDay(shift.date),
    ]
      .filter((each) => each)
      .join(' · ');
    const made = table(
      title,
      headings,
      shift.trips.flatMap((trip) => trip.stops.map((stop, at) => stopRow(stop, at, shift.date))),
    );
    const rests = restsOf(shift);
    made
      .querySelector('thead')
      .prepend(
        across(
          'top',
          tag('h3', title),
          isWithdrawn(shift) ? tag('p.void', 'Withdrawn: do not use this sheet') : null,
          tag(
            'p',
            `${region.name}, depot ${shift.depot}. ` +
              (shift.departure ? `Leave at ${timeText(startOf(shift))}. ` : '') +
              `Back at ${timeText(shift.end, shift.end_date)}`,
            rests.length > 0 ? `, with ${rests.join(' and ')}` : '',
            `. Version ${number}, `,
            approvedBy === null ? tag('b', 'not approved.') : 'approved.',
          ),
        ),
      );
    const stops = [...made.querySelectorAll('tbody tr')];
    let first = 0;
    shift.trips.forEach((trip, n) => {
      stops[first].before(
        across('trip', `Trip ${tripsBefore(week.plan.shifts, shift) + n + 1}: ${loading(trip)}`),
      );
      first += trip.stops.length;
    });
    const {reload} = shift;
    return tag(
      'article.sheet',
      made,
      reload
        ? tag(
            'p',
            tag(
              'b',
              `Then fill the truck at ${reload.depot} at ${timeText(reload.start, reload.date)}` +
                ', for its next shift.',
            ),
          )
        : null,
    );
  };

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

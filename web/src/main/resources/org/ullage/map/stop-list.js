/** @fileoverview The stops of the week or of one day, to read, select and drag. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, element, folded, input, table, tag} from './dom.js';
import {makeDraggable} from './drag.js';
import {clock, count, dayName, isPast} from './format.js';
import {doneMark} from './live-routes.js';
import {change, move, routeActions} from './route-edits.js';
import * as selection from './selection.js';
import {tripsBefore} from './shifts.js';
import * as types from './types.js';
import {colourOf, passes} from './week-layer.js';

/** A stop can be dropped on another, on a truck, and on a day of the grid. */
const TARGETS = '[data-stop], [data-truck], [data-day]';

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Facts>} stops
 * @param {!Element} target
 * @param {boolean} below
 * @return {!Promise<void>}
 */
function dropOn(desk, stops, target, below) {
  const beside = target.getAttribute('data-stop');
  return move(
    desk,
    stops.filter(({customer}) => customer !== beside),
    {
      'to': target.getAttribute('data-day') ?? address.get('day'),
      'vehicle': target.closest('[data-truck]')?.getAttribute('data-truck') ?? '',
      [below ? 'after' : 'before']: beside ?? '',
    },
  );
}

/**
 * It is dragged, or moved up and down with the arrow keys.
 * @param {!Desk} desk
 * @param {!Array<!types.Facts>} stops Those of its route.
 * @param {number} n
 * @return {!HTMLElement}
 */
function handle(desk, stops, n) {
  const stop = stops[n];
  /**
   * @param {number} by
   * @return {!Promise<void>|undefined}
   */
  const step = (by) => {
    const other = stops[n + by];
    // Past the end of its trip it joins the next one, and overtakes no stop.
    const side = by > 0 === (other?.trip === stop.trip) ? 'after' : 'before';
    return (
      other &&
      move(desk, [stop], {'to': stop.stop_date, 'vehicle': stop.vehicle, [side]: other.customer})
    );
  };
  let by = 0;
  const made = button('↕', () => (by === 0 ? null : step(by)), {
    'class': 'handle',
    'data-key': `handle ${stop.customer}`,
    'aria-label': `Move ${stop.name || stop.customer}: drag it, or press the up or down arrow`,
    'title': 'Drag, or press the up or down arrow',
  });
  made.addEventListener('keydown', (event) => {
    by = ['ArrowUp', '', 'ArrowDown'].indexOf(/** @type {!KeyboardEvent} */ (event).key) - 1;
    if (Math.abs(by) === 1) {
      event.preventDefault();
      made.click();
    }
    by = 0;
  });
  makeDraggable(made, TARGETS, (target, below) =>
    dropOn(desk, selection.has(stop) ? selection.all() : [stop], target, below),
  );
  return made;
}

/**
 * @param {!Desk} desk
 * @param {!types.Plan} plan
 * @param {!Array<!types.Facts>} stops
 * @param {string} name
 * @param {?Set<string>} visited For one route, the customers that have had their stop.
 * @return {!HTMLElement}
 */
function stopTable(desk, plan, stops, name, visited) {
  const ofRoute = visited !== null;
  const locks = new Map((plan.locks ?? []).map((lock) => [`${lock.date} ${lock.customer}`, lock]));
  /**
   * @param {!types.Facts} stop
   * @param {number} n
   * @return {!Array<?Content>}
   */
  const cells = (stop, n) => {
    const isMade = Boolean(visited?.has(stop.customer));
    const isOpen = desk.mayChange() && !isPast(stop.date) && !isMade;
    const box = input({
      'type': 'checkbox',
      'data-select': selection.keyOf(stop),
      'aria-label': `Select ${stop.name || stop.customer}`,
    });
    box.checked = selection.has(stop);
    box.addEventListener('change', () => selection.toggle(stop));
    const lock = locks.get(selection.keyOf(stop));
    return [
      isOpen ? box : isMade ? doneMark() : null,
      tag(
        isPast(stop.date) ? 'span.past' : 'span',
        `${ofRoute ? '' : dayName(stop.date).slice(0, 4)}${clock(stop.start)}`,
      ),
      `${ofRoute ? '' : `${stop.vehicle} · `}${stop.trip}.${stop.stop}`,
      tag(
        'span',
        address.link({tank: stop.customer, stop: stop.date}, stop.name || stop.customer),
        lock ? tag('span.badge', lock.vehicle ? 'Locked' : 'Day locked') : null,
      ),
      desk.units.volume(stop.litres),
      isOpen && ofRoute ? handle(desk, stops, n) : null,
    ];
  };
  const made = table(
    name,
    ['Select_', 'When', 'Stop', 'Customer', 'Drop#', 'Move_'],
    stops.map(cells),
  );
  made.querySelectorAll('tbody tr').forEach((row, n) => {
    if (ofRoute) {
      row.setAttribute('data-stop', stops[n].customer);
      row.classList.toggle('new-trip', n > 0 && stops[n - 1].trip !== stops[n].trip);
    }
  });
  return made;
}

/**
 * @param {!Desk} desk
 * @param {!types.Week} week
 * @param {!types.Shift} shift
 * @param {!Set<string>} visited
 * @return {!HTMLElement}
 */
function route(desk, {plan, stops}, shift, visited) {
  const before = tripsBefore(plan.shifts, shift);
  const own = stops
    .map((stop) => stop.properties)
    .filter(
      ({date, vehicle, trip}) =>
        date === shift.date &&
        vehicle === shift.vehicle &&
        trip > before &&
        trip <= before + shift.trips.length,
    );
  const key = tag('i.key');
  key.style.background = colourOf(plan, shift);
  const locked = (plan.locks ?? []).some(
    (lock) =>
      lock.trip && own.some((stop) => selection.keyOf(stop) === `${lock.date} ${lock.customer}`),
  );
  return element(
    'div.route-list',
    {'data-truck': shift.vehicle},
    tag(
      'div.heading',
      tag('h4', key, [shift.vehicle, shift.driver].filter((each) => each).join(' · ')),
      desk.mayChange() && !isPast(shift.date) ? routeActions(desk, shift, locked) : null,
    ),
    stopTable(desk, plan, own, `Stops of ${shift.vehicle}`, visited),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Week} week
 * @param {!Set<string>} visited The customers that have had their stop on the day that is shown.
 * @return {!HTMLElement}
 */
export function stopList(desk, week, visited) {
  const stops = week.stops.map((stop) => stop.properties).filter(passes);
  const day = address.get('day');
  const out = new Set(
    week.plan.shifts.filter(({date}) => date === day).map(({vehicle}) => vehicle),
  );
  const idle =
    desk.mayChange() && !isPast(day) ? desk.region.trucks.filter((id) => !out.has(id)) : [];
  return element(
    'section',
    {id: 'stops'},
    desk.mayChange() ? element('div.actions', {id: 'selection'}) : null,
    ...(day
      ? [
          tag('h3', count(stops.length, 'stop')),
          ...week.plan.shifts.filter(passes).map((shift) => route(desk, week, shift, visited)),
          idle.length === 0
            ? null
            : tag(
                'p.quiet.idle',
                'With no route: ',
                ...idle.map((id) => element('span.badge', {'data-truck': id}, id)),
              ),
        ]
      : [
          folded(count(stops.length, 'stop'), () =>
            stopTable(desk, week.plan, stops, 'Stops', null),
          ),
        ]),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Plan} plan
 * @return {?HTMLElement} The customers that a planner has left out.
 */
export function skipList(desk, plan) {
  const rows = (plan.skips ?? []).map(({customer, until}) => [
    address.tankLink(customer, ''),
    dayName(until),
    desk.mayChange()
      ? button(
          'Allow again',
          () => change(desk, [{'kind': 'unskip', customer}], `${customer} can be planned again.`),
          {'data-key': `unskip ${customer}`},
        )
      : null,
  ]);
  return rows.length === 0
    ? null
    : element(
        'section',
        {id: 'skips'},
        tag('h3', 'Not this week'),
        table('Not this week', ['Customer', 'Until', 'Change_'], rows),
      );
}

/** @fileoverview What a planner can do to several stops, or to a whole route. */

import {Desk} from './desk.js';
import {button, element, fill, notify, tag} from './dom.js';
import {dialogue} from './form.js';
import {count, dayName, isPast, addDays} from './format.js';
import * as selection from './selection.js';
import * as types from './types.js';

/**
 * Makes one version of the changes, and says what they cost.
 * @param {!Desk} desk
 * @param {!Array<!types.Row>} changes
 * @param {string} done
 * @return {!Promise<void>}
 */
export async function change(desk, changes, done) {
  const before = desk.week?.plan.totals.cost ?? 0;
  await desk.change({changes}, done);
  const added = (desk.week?.plan.totals.cost ?? 0) - before;
  if (Math.abs(added) >= 0.5) {
    notify(`${done} The cost changes by ${desk.units.moneyAdded(added)}.`);
  }
}

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Facts>} stops
 * @return {!Promise<!Array<!types.Facts>>} One for each site, since its tanks move together.
 */
async function oneASite(desk, stops) {
  const sites = new Map((await desk.tanks()).tanks.map(({id, site}) => [id, site]));
  const seen = new Set();
  return stops.filter(({customer, stop_date: date, vehicle, trip}) => {
    const key = JSON.stringify([sites.get(customer) || [customer], date, vehicle, trip]);
    return !seen.has(key) && seen.add(key);
  });
}

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Facts>} stops
 * @param {!types.Row} where The day to go to, and perhaps a truck, and a stop before or after.
 * @return {!Promise<void>}
 */
export async function move(desk, stops, where) {
  const moved = await oneASite(desk, stops);
  // Each goes straight after the named stop, so the last must go first.
  const changes = (where['after'] ? moved.reverse() : moved).map(({customer, stop_date: from}) => ({
    ...where,
    'kind': 'place',
    customer,
    from,
  }));
  await change(desk, changes, `${count(moved.length, 'stop')} moved.`);
}

/**
 * @param {!Desk} desk
 * @param {!types.Plan} plan
 */
function askWhere(desk, plan) {
  const stops = selection.all();
  const days = Array.from({length: plan.days}, (unused, n) => addDays(plan.start, n)).filter(
    (date) => !isPast(date),
  );
  const fields = [
    {
      name: 'to',
      label: 'Day',
      choices: days.map((date) => [date, dayName(date)]),
      value: stops[0].date,
    },
    {name: 'vehicle', label: 'Truck', choices: [['', 'Cheapest truck'], ...desk.region.trucks]},
  ];
  dialogue(`Move ${count(stops.length, 'stop')}`, fields, 'Move', (where) =>
    move(desk, stops, where),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Plan} plan
 * @param {!HTMLElement} bar
 */
export function showSelection(desk, plan, bar) {
  const stops = selection.all();
  const act = (/** string */ label, /** string */ kind, /** string */ done) =>
    button(
      label,
      () =>
        change(
          desk,
          stops.map(({customer, stop_date: from}) => ({kind, customer, from})),
          `${count(stops.length, 'stop')} ${done}.`,
        ),
      {'data-key': `selected ${kind}`},
    );
  const hadFocus = bar.contains(document.activeElement);
  const picking = selection.isPicking();
  const pick = button('Select on the map', () => selection.setPicking(!picking), {
    'aria-pressed': String(picking),
    'data-key': 'pick',
  });
  bar.classList.toggle('active', stops.length > 0);
  fill(
    bar,
    pick,
    ...(stops.length === 0
      ? []
      : [
          element('b', {role: 'status'}, `${stops.length} selected`),
          button('Move…', () => askWhere(desk, plan), {
            'class': 'primary',
            'data-key': 'selected move',
          }),
          act('Lock', 'lock', 'locked'),
          act('Lock the day only', 'lock-day', 'locked to the day'),
          act('Unlock', 'unlock', 'unlocked'),
          act('Not this week', 'skip', 'left out'),
          button('Clear', () => selection.keepOnly([]), {'data-key': 'selected clear'}),
        ]),
  );
  if (hadFocus) {
    pick.focus();
  }
}

/**
 * @param {!Desk} desk
 * @param {!types.Shift} shift
 * @param {boolean} locked
 * @return {!HTMLElement}
 */
export function routeActions(desk, {date, vehicle, driver}, locked) {
  const send = (/** !types.Row */ what, /** string */ done) =>
    change(
      desk,
      [{...what, date, vehicle, 'driver': driver ?? ''}],
      `The route of ${vehicle} is ${done}.`,
    );
  const {trucks, drivers} = desk.region;
  const fields = [
    {name: 'toVehicle', label: 'Truck', choices: trucks, value: vehicle},
    ...(drivers.length > 0
      ? [{name: 'toDriver', label: 'Driver', choices: [['', 'The same, if they can'], ...drivers]}]
      : []),
  ];
  const give = () =>
    dialogue(
      `Give away the route of ${vehicle}`,
      fields,
      'Give',
      (to) => send({...to, 'route': 'give'}, 'given away'),
      'Its stops to come keep their order, and follow any that the truck has already.',
    );
  const act = (/** string */ label, /** string */ key, /** function(): ? */ action) =>
    button(label, action, {
      'data-key': `${key} ${vehicle}${driver ?? ''}`,
      'aria-label': `${label}, route of ${vehicle}`,
    });
  return tag(
    'div.actions',
    act('Give to…', 'give', give),
    act('Tidy the order', 'tidy', () => send({'route': 'tidy'}, 'tidied')),
    act(locked ? 'Unlock' : 'Lock', 'lock route', () =>
      locked ? send({'route': 'unlock'}, 'unlocked') : send({'route': 'lock'}, 'locked'),
    ),
  );
}

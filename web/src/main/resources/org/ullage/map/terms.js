/** @fileoverview What sets some tanks apart: a hold, a site, a calendar or a monitor. */

import * as address from './address.js';
import {isHeld} from './columns.js';
import {Desk} from './desk.js';
import {Content, element, tag} from './dom.js';
import {count, dayName} from './format.js';
import * as types from './types.js';

/** The table of tanks has the rest. */
const MOST_LISTED = 3;

/**
 * @param {!types.Monitor} monitor
 * @return {string}
 */
export function lastHeard(monitor) {
  return monitor.last_heard ? `last heard on ${dayName(monitor.last_heard)}` : 'never heard';
}

/**
 * @param {!Desk} desk
 * @return {?HTMLElement} For the week's panel.
 */
export function silentMonitors(desk) {
  const {silent} = desk.now;
  const items = silent
    .slice(0, MOST_LISTED)
    .map((each) =>
      tag('div', address.tankLink(each.customer, each.name ?? ''), `: ${lastHeard(each)}`),
    );
  const all = address.link({view: 'tanks', show: 'silent'}, `See all ${silent.length}`);
  return silent.length === 0
    ? null
    : element(
        'div.note',
        {id: 'silent'},
        tag('b', count(silent.length, 'silent monitor')),
        ...items,
        silent.length > MOST_LISTED ? all : null,
      );
}

/**
 * @param {!types.Tank} tank
 * @return {!Array<!HTMLElement>} For its row in the table of tanks.
 */
export function badges(tank) {
  return [
    tank.held ? 'On hold' : '',
    tank.site ? `Site ${tank.site}` : '',
    tank.everyDays ? `Every ${count(tank.everyDays, 'day')}` : '',
    tank.monitor ? 'Monitor' : '',
  ]
    .filter((text) => text)
    .map((text) => tag('span.badge', text));
}

/**
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @return {!Array<?Content>} For its panel.
 */
export function terms(desk, tank) {
  return [hold(tank), site(desk, tank), calendar(tank), stop(desk, tank), monitor(tank)];
}

/**
 * @param {!types.TankDetail} tank
 * @return {?HTMLElement}
 */
function hold({row, date}) {
  if (!isHeld(row, date)) {
    return null;
  }
  const until = row['hold'] === 'yes' ? '' : ` until ${dayName(row['hold'])}`;
  return tag('p.detail', tag('b', `On hold${until}. `), row['hold_note']);
}

/**
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @return {?HTMLElement}
 */
function site({units}, {row, atSite}) {
  const others = atSite.flatMap(({id, sizeL}, n) => [
    n > 0 ? ', ' : 'one stop with ',
    address.tankLink(id, ''),
    ` (${units.volume(sizeL)})`,
  ]);
  return row['site']
    ? element(
        'p.detail',
        {id: 'site'},
        tag('b', `Site ${row['site']}: `),
        ...(others.length > 0 ? others : ['no other tank is there']),
        '.',
      )
    : null;
}

/**
 * @param {!types.TankDetail} tank
 * @return {?HTMLElement}
 */
function calendar({row, date, nextFill}) {
  const every = Number(row['every_days'] ?? 0);
  const slack = Number(row['slack_days'] ?? 0);
  const next = nextFill
    ? `The next fill ${nextFill < date ? 'was' : 'is'} due on ${dayName(nextFill)}.`
    : 'Its last fill is not known.';
  return every > 0
    ? element(
        'p.detail',
        {id: 'calendar'},
        tag('b', 'Calendar: '),
        `every ${count(every, 'day')}${slack > 0 ? `, give or take ${slack}` : ''}. ${next}`,
      )
    : null;
}

/**
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @return {?HTMLElement}
 */
function stop({units}, {row}) {
  const parts = [
    row['stop_min'] ? `${count(Number(row['stop_min']), 'minute')} besides pumping` : '',
    row['min_drop_l'] ? `at least ${units.volume(Number(row['min_drop_l']))}` : '',
  ].filter((each) => each);
  return parts.length > 0 ? tag('p.detail', tag('b', 'Each stop: '), `${parts.join(', ')}.`) : null;
}

/**
 * @param {!types.TankDetail} tank
 * @return {?HTMLElement}
 */
function monitor({monitor: own, forecast}) {
  if (!own) {
    return null;
  }
  const isSilent = own.state === 'silent';
  const heard = own.state === 'waiting' ? 'newly fitted, and not heard yet' : lastHeard(own);
  // The forecast has a note of its own that says since when.
  const text = !isSilent ? heard : forecast ? 'silent' : `silent, ${heard}`;
  return element(
    isSilent && !forecast ? 'p.note' : 'p.detail',
    {id: 'monitor'},
    tag('b', `Monitor ${own.monitor}: `),
    `${text}.`,
  );
}

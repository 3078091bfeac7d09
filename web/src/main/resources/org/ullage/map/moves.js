/** @fileoverview Why a tank has its day or waits, what other days would cost, and the change. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {Content, button, element, fill, select, showError, table, tag} from './dom.js';
import {Units, clock, dayName, isPast, number, withDayNames} from './format.js';
import * as types from './types.js';

/**
 * What each method goes by in choosing among the days that are possible.
 * @const {!Object<string, string>}
 */
const METHODS = {
  'search': 'The search weighs each day’s cost against its drop, and keeps the days even.',
  'zones': 'This method gives it the weekday of its zone.',
  'latest': 'This method takes the last possible day.',
};

const BY_CLUSTER = 'This method gives it the day of a cluster nearby, and keeps the days even.';

/**
 * @param {!Desk} desk
 * @param {!types.Week} week
 * @param {!types.TankDetail} tank
 * @param {boolean} isSafe Whether it is known that this version would leave it at no risk.
 * @return {!Promise<!HTMLElement>}
 */
export async function inThePlan(desk, week, tank, isSafe) {
  const customer = tank.row['id'];
  const all = week.stops
    .map((each) => each.properties)
    .filter((each) => each.customer === customer)
    .map((each) => /** @type {!types.Facts} */ ({...each, date: each.stop_date}));
  const over = all.filter(({date}) => isPast(date) || date in tank.outcomes);
  const stops = all.filter((each) => !over.includes(each));
  const stop = stops.find((each) => each.date === address.get('stop')) ?? stops[0] ?? null;
  const asked = {customer, from: stop?.date ?? ''};
  const priced = (/** string */ vehicle) =>
    /** @type {!Promise<!Array<!types.Price>>} */ (
      api.query(`plans/${week.version.id}/prices`, {...asked, vehicle})
    );
  const [removal, ...days] = await priced('');
  const locked = (week.plan.locks ?? []).some(
    (lock) => lock.customer === customer && lock.date === stop?.date,
  );

  const others = element('div', {id: 'days'}, dayTable(desk, asked, days, ''));
  const truck = select([['', 'Cheapest truck'], ...desk.region.trucks], '', {
    'id': 'to-truck',
    'aria-label': 'Truck',
  });
  truck.addEventListener('change', () => {
    const vehicle = truck.value;
    priced(vehicle)
      .then((prices) => {
        if (vehicle === truck.value) {
          fill(others, dayTable(desk, asked, prices.slice(1), vehicle));
        }
      })
      .catch(showError);
  });
  const possible = days.some((day) => day.refusal === null);
  const skip = (week.plan.skips ?? []).find((each) => each.customer === customer);
  const why = skip
    ? `A planner has left it out until ${dayName(skip.until)}.`
    : stop
      ? isSafe
        ? whyThisDay(desk.units, week, tank, stop, locked, removal, days)
        : 'This stop does not keep it from risk.'
      : whyItWaits(desk, tank, days, isSafe);
  return tag(
    'section',
    tag('h3', all.length > 0 ? 'In this plan' : 'Not in this plan'),
    ...over.map((each) => outcome(desk, each, tank.outcomes[each.date])),
    ...stops.map((each) =>
      each === stop
        ? stopCard(desk, each, locked, removal)
        : tag('p', address.link({stop: each.date}, `Also on ${dayName(each.date)}`)),
    ),
    element('p', {id: 'why'}, why),
    possible ? tag('div.heading', tag('h3', stop ? 'Move it' : 'Add it'), truck) : null,
    possible ? others : null,
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Facts} stop One that is over.
 * @param {number|undefined} litres What its tickets show, if it has any.
 * @return {!HTMLElement}
 */
function outcome({units}, {date, litres: planned}, litres) {
  const result =
    litres === undefined
      ? 'no ticket'
      : litres > 0
        ? `${units.volume(litres)} delivered`
        : 'not delivered';
  return tag(
    'p.card.past',
    `${dayName(date)} · ${units.volume(planned)} planned · `,
    address.link({view: 'deliveries', date}, result),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Facts} stop
 * @param {boolean} locked
 * @param {!types.Price} removal
 * @return {!HTMLElement}
 */
function stopCard(desk, stop, locked, removal) {
  const change = (/** string */ kind, /** string */ done) => () =>
    desk.change({kind, customer: stop.customer, from: stop.date}, `The stop is ${done}.`);
  const actions = tag(
    'div.actions',
    button(
      locked ? 'Unlock' : 'Lock',
      locked ? change('unlock', 'unlocked') : change('lock', 'locked'),
      {'id': 'lock', 'data-key': 'lock'},
    ),
    locked
      ? null
      : button('Lock the day only', change('lock-day', 'locked to its day'), {
          'data-key': 'lock day',
        }),
    button('Not this week', change('skip', 'left out, also from the next plans of these days'), {
      'id': 'skip',
      'data-key': 'skip',
    }),
    button(`Remove (${desk.units.moneyAdded(removal.cost)})`, change('remove', 'removed'), {
      'id': 'remove',
      'data-key': 'remove',
    }),
  );
  return element(
    'div.card',
    {id: 'stop'},
    tag('b', `${dayName(stop.date)} at ${clock(stop.start)}`),
    ` · ${desk.units.volume(stop.litres)} · `,
    address.link({day: stop.date, depot: '', truck: stop.vehicle}, stop.vehicle),
    `, trip ${stop.trip}`,
    locked ? tag('span.badge', 'Locked') : null,
    desk.mayChange() ? actions : null,
    removal.broken.length > 0
      ? tag('p.broken', `Without it ${withDayNames(removal.broken.join('; '))}.`)
      : null,
  );
}

/**
 * @param {!types.TankDetail} tank
 * @return {string}
 */
function dueDay(tank) {
  const due = tank.forecast?.due;
  return due ? dayName(due) : 'much later';
}

/**
 * @param {!Units} units
 * @param {!types.Week} week
 * @param {!types.TankDetail} tank
 * @param {!types.Facts} stop
 * @param {boolean} locked
 * @param {!types.Price} removal
 * @param {!Array<!types.Price>} days
 * @return {string}
 */
function whyThisDay(units, week, tank, stop, locked, removal, days) {
  const due = dueDay(tank);
  // The reason is as old as the plan, and the level may have changed since.
  const dueDate = tank.forecast?.due ?? '9999';
  const spare =
    `It could wait until ${due}, ` +
    `but this stop adds only ${units.money(-removal.cost)} to the cost.`;
  const must = dueDate <= tank.date ? 'It is due now.' : `It is due on ${due}.`;
  const mayWait = removal.refusal === null && removal.broken.length === 0 && dueDate > stop.date;
  const /** !Object<string, string> */ needs = {
      'must-go': tank.forecast?.due ? must : 'It is no longer due soon.',
      'may-go': mayWait ? spare : tank.forecast?.due ? must : 'It is needed.',
      'order': 'The customer ordered it.',
      'emergency': 'The customer called in an emergency.',
      'balance': 'It is near the depot, and takes the gas that the trip has left.',
    };
  const open = days.filter(
    (day) => day.date !== stop.date && day.refusal === null && day.broken.length === 0,
  );
  const choice = locked
    ? 'A planner has locked its day.'
    : open.length === 0
      ? 'No other day keeps the rules.'
      : open.every((day) => day.cost >= 0)
        ? 'Every other day would cost more.'
        : (METHODS[week.plan.method] ?? BY_CLUSTER);
  return `${needs[stop.reason]} ${choice}`;
}

/**
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @param {!Array<!types.Price>} days
 * @param {boolean} isSafe
 * @return {string}
 */
function whyItWaits(desk, tank, days, isSafe) {
  const open = days.filter((day) => day.refusal === null && day.broken.length === 0);
  if (open.length === 0) {
    const refusal = days.every((day) => day.refusal) ? days[0].refusal : null;
    return withDayNames(refusal ?? 'No day of this plan keeps the rules.');
  }
  if (!isSafe) {
    return 'It needs a stop, which can be added below.';
  }
  const best = open.reduce((one, other) =>
    other.cost / other.dropL < one.cost / one.dropL ? other : one,
  );
  const due = tank.forecast?.due ?? '9999';
  const mayWait =
    due > days[days.length - 1].date && tank.orders.every((order) => order['status'] !== 'open');
  const need = mayWait
    ? `It can wait until ${dueDay(tank)}.`
    : tank.orders.some((order) => order['status'] === 'open')
      ? 'It has an open order.'
      : `It is due on ${dueDay(tank)}.`;
  return (
    `${need} Its best day here is ${dayName(best.date)}, ` +
    `which costs ${desk.units.money(best.cost)} ` +
    `for ${desk.units.volume(best.dropL)}, ${number((100 * best.dropL) / tank.fillLimitL)}% of ` +
    `its fill limit.${mayWait ? ' A later stop will bring more.' : ''}`
  );
}

/**
 * @param {!Desk} desk
 * @param {{customer: string, from: string}} asked
 * @param {!Array<!types.Price>} prices
 * @param {string} vehicle
 * @return {!HTMLElement}
 */
function dayTable(desk, asked, prices, vehicle) {
  /**
   * @param {!types.Price} price
   * @return {!Array<?Content>}
   */
  const cells = (price) => {
    const day = dayName(price.date);
    const place = () => {
      address.set({stop: price.date});
      return desk.change(
        {...asked, kind: 'place', to: price.date, vehicle},
        `The stop is now on ${day}.`,
      );
    };
    const verb = asked.from ? 'Move' : 'Add';
    return [
      tag(
        'div',
        day,
        ...price.broken.map((rule) =>
          tag('p.broken', withDayNames(rule.replace(/^\d{4}-\d\d-\d\d /, ''))),
        ),
      ),
      price.vehicle,
      desk.units.volume(price.dropL),
      desk.units.moneyAdded(price.cost),
      desk.mayChange()
        ? button(verb, place, {
            'data-key': `to ${price.date}`,
            'aria-label': `${verb} to ${day}`,
            'data-to': price.date,
            'class': price.broken.length > 0 ? 'risky' : 'safe',
          })
        : null,
    ];
  };
  const offered = prices.filter(
    (price) => price.refusal === null && (vehicle !== '' || price.date !== asked.from),
  );
  return table('Other days', ['Day', 'Truck', 'Drop#', 'Cost#', 'Change_'], offered.map(cells));
}

/** @fileoverview The order book. An order stays open until it has its gas, or someone closes it. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, element, table, tag} from './dom.js';
import {count, dayName, number, withDayNames} from './format.js';
import {addToDay, changeOrder, setStatus, takeOrder} from './order-forms.js';
import {paged} from './pages.js';
import * as types from './types.js';

const OPEN = ['overdue', 'unplanned', 'planned'];

/** @const {!Array<{show: string, label: string, standings: !Array<string>}>} */
const KINDS = [
  {show: '', label: 'Open', standings: OPEN},
  {show: 'overdue', label: 'Overdue', standings: ['overdue']},
  {show: 'unplanned', label: 'Unplanned', standings: ['unplanned']},
  {show: 'done', label: 'Done', standings: ['done']},
  {show: 'cancelled', label: 'Cancelled', standings: ['cancelled']},
];

/** @const {!Object<string, string>} */
const LOOKS = {'overdue': 'bad', 'unplanned': 'warning', 'done': 'good'};

/** @const {!Object<string, string>} */
const ESTIMATED = {
  'forecast': 'from its forecast',
  'gauge': 'from its gauge',
  'history': 'from its history',
  'tank size': 'from the tank’s size',
};

/**
 * @param {!Desk} desk
 * @param {!types.OrderLine} order
 * @return {!Content}
 */
function amount({units}, {row, estimate}) {
  if (row['litres'] !== 'fill') {
    return units.volume(Number(row['litres']));
  }
  if (estimate === null) {
    return 'Fill';
  }
  const volume = units.volume(estimate.litres);
  const how = ESTIMATED[estimate.source];
  return tag('div', 'Fill', tag('div.quiet', how ? `about ${volume}, ${how}` : `took ${volume}`));
}

/**
 * @param {!Desk} desk
 * @return {!Map<string, string>} By order, the day of its stop in a version that is not in force.
 */
function drafted({week, now}) {
  const /** !Map<string, string> */ days = new Map();
  const shifts = week === null || week.version.id === now.current ? [] : week.plan.shifts;
  for (const shift of shifts.filter(({date}) => date >= now.today)) {
    shift.trips
      .flatMap((trip) => trip.stops)
      .forEach(({order, date}) => days.set(order ?? '', date ?? shift.date));
  }
  return days;
}

/**
 * @param {!Desk} desk
 * @param {!types.OrderLine} order
 * @param {boolean} mayPlace
 * @return {!HTMLElement}
 */
function actions(desk, order, mayPlace) {
  const act = (/** string */ label, /** function(): ? */ action) =>
    button(label, action, {'data-key': `${label} ${order.row['id']}`});
  if (!OPEN.includes(order.standing)) {
    // One that a ticket has closed opens again when that ticket is corrected.
    return tag(
      'div.actions',
      order.date ? null : act('Reopen', () => setStatus(desk, order, 'open')),
    );
  }
  return tag(
    'div.actions',
    mayPlace ? act('Add to a day', () => addToDay(desk, order)) : null,
    act('Change', () => changeOrder(desk, order.row)),
    act('Done', () => setStatus(desk, order, 'done')),
    act('Cancel', () => setStatus(desk, order, 'cancelled')),
  );
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function ordersView(desk) {
  const orders = await desk.orders();
  const {week, now} = desk;
  const under = week && (await desk.risksUnder(week));
  const risks = new Map((now.risks ?? []).map((risk) => [risk.order, risk.reason]));
  const short = new Set((under ?? []).map((risk) => risk.order));
  const draft = drafted(desk);
  /**
   * @param {!types.OrderLine} line
   * @return {string|undefined}
   */
  const inDraft = ({row, date}) => {
    const day = draft.get(row['id']);
    // Today's stop may be the one that has failed.
    const isSpent = day === now.today && date === null && short.has(row['id']);
    return isSpent ? undefined : day;
  };
  const hasStop = (/** !types.OrderLine */ order) =>
    Boolean(week?.version.id === now.current ? order.date : inDraft(order));
  // A new stop serves its customer's most pressing order.
  const /** !Map<string, !types.OrderLine> */ next = new Map();
  orders
    .filter((order) => OPEN.includes(order.standing) && !hasStop(order))
    .sort((one, other) => other.row['latest'].localeCompare(one.row['latest']))
    .forEach((order) => next.set(order.row['customer'], order));

  /**
   * @param {!types.OrderLine} order
   * @return {!Array<?Content>}
   */
  const cells = (order) => {
    const {row, name, standing, date, vehicle} = order;
    const isOpen = OPEN.includes(standing);
    const day = inDraft(order);
    const when = date && [dayName(date), vehicle].filter((each) => each).join(', ');
    return [
      tag(
        'div',
        address.tankLink(row['customer'], name),
        tag('div.quiet', `${row['id']}, taken ${dayName(row['placed'])}`),
      ),
      amount(desk, order),
      tag(
        'div.day',
        dayName(row['latest']),
        row['earliest'] ? tag('div.quiet', `from ${dayName(row['earliest'])}`) : null,
      ),
      element(
        'div',
        {'data-order': row['id']},
        tag(`span.badge.${LOOKS[standing] ?? ''}`, standing[0].toUpperCase() + standing.slice(1)),
        when ? ` ${when}` : null,
        isOpen && day && day !== date
          ? tag(
              'div.quiet',
              `${dayName(day)} in version ${week?.version.number}, which is not in force`,
            )
          : null,
        risks.has(row['id'])
          ? tag('p.broken', `At risk: ${withDayNames(risks.get(row['id']))}.`)
          : null,
      ),
      desk.mayWrite
        ? actions(desk, order, desk.mayChange() && next.get(row['customer']) === order)
        : null,
    ];
  };
  const having = (/** !Array<string> */ standings) =>
    orders.filter(({standing}) => standings.includes(standing));
  const kind = KINDS.find(({show}) => show === address.get('show')) ?? KINDS[0];
  const found = having(kind.standings);
  const page = paged(OPEN.includes(kind.standings[0]) ? found : found.reverse());
  const choices = KINDS.map(({show, label, standings}) =>
    address.choice(
      {show, page: ''},
      `${label} ${number(having(standings).length)}`,
      show === kind.show,
    ),
  );
  return element(
    'div',
    {id: 'orders'},
    tag(
      'div.heading',
      tag('h2', count(found.length, `${kind.label.toLowerCase()} order`)),
      element('nav.choices', {'aria-label': 'Which orders'}, ...choices),
      desk.mayWrite
        ? button('Take an order', () => takeOrder(desk), {
            'id': 'order',
            'class': 'primary',
            'data-key': 'order',
          })
        : null,
    ),
    found.length > 0
      ? table('Orders', ['Customer', 'Amount#', 'By', 'State', 'Change_'], page.items.map(cells))
      : null,
    page.links,
  );
}

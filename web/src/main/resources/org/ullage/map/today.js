/** @fileoverview The day as it runs: what needs a decision, and how far each truck has come. */

import * as address from './address.js';
import * as api from './api.js';
import {concerns} from './concerns.js';
import {Desk} from './desk.js';
import {Content, button, element, folded, table, tag} from './dom.js';
import {clock, count, fullDay, minutes, number} from './format.js';
import {dropOut, findStop, outOfGas, runsLate, runsShort, stopFailed} from './incidents.js';
import {crewName, doneMark, isOpen, onTheClock, outcomeText} from './live-routes.js';
import {takeOrder} from './order-forms.js';
import {unrecorded} from './risks.js';
import * as types from './types.js';

/** Less than this ahead or behind is on time. */
const SLACK_MINUTES = 10;

/** By so long after a stop's start, its ticket should have come. */
const OVERDUE_MINUTES = 25;

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 * @param {!types.LiveStop} stop
 * @return {!Array<?Content>}
 */
function stopRow(desk, route, stop) {
  const {customer, name, tickets, doubt} = stop;
  const action = isOpen(stop)
    ? button('Failed…', () => stopFailed(desk, route, stop), {'data-key': `failed ${customer}`})
    : tickets.some(({filled}) => filled)
      ? null
      : button('Find a stop…', () => findStop(desk, stop), {'data-key': `again ${customer}`});
  const other = tickets.find(({vehicle}) => vehicle && vehicle !== route.vehicle);
  return [
    isOpen(stop) ? onTheClock(stop.expected ?? '') : doneMark(tickets),
    tag(
      'div',
      address.tankLink(customer, name),
      stop.runOut ? tag('span.badge.bad', 'Out of gas') : null,
      tag(
        'div.quiet',
        isOpen(stop)
          ? desk.units.volume(stop.litres)
          : outcomeText(tickets, desk.units) + (other ? `, by ${other.vehicle}` : ''),
      ),
      doubt && isOpen(stop) ? tag('p.broken', 'This stop cannot be counted on.') : null,
    ),
    desk.mayWrite ? action : null,
  ];
}

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 * @return {?HTMLElement}
 */
function punctuality({now}, {stops, minutesLate, heard, onBoardL}) {
  const open = stops.filter(isOpen);
  if (open.length === 0) {
    return tag('span.badge', 'No stops left');
  }
  if (open.some(({cause}) => cause === 'truck-off')) {
    return tag('span.badge.bad', 'Off');
  }
  if (onBoardL === undefined) {
    return tag('span.badge', 'Not out yet');
  }
  if (heard && minutes(now.time ?? '0:0') > minutes(open[0].expected ?? '') + OVERDUE_MINUTES) {
    return tag('span.badge.warning', `No news since ${onTheClock(heard)}`);
  }
  return !heard
    ? tag('span.badge', 'Times as planned')
    : Math.abs(minutesLate) < SLACK_MINUTES
      ? tag('span.badge.good', 'On time')
      : tag(
          minutesLate > 0 ? 'span.badge.warning' : 'span.badge.good',
          `${number(Math.abs(minutesLate))} min ${minutesLate > 0 ? 'late' : 'early'}`,
        );
}

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 * @return {!HTMLElement}
 */
function routeCard(desk, route) {
  const {vehicle, driver, stops, onBoardL, heard} = route;
  const open = stops.filter(isOpen);
  const bar = tag('i');
  bar.style.width = `${100 - (100 * open.length) / stops.length}%`;
  const fact = (/** string */ name, /** string */ value) =>
    tag('div', tag('dt', name), tag('dd', value));
  const act = (
    /** string */ label,
    /** string */ key,
    /** function(!Desk, !types.LiveRoute) */ action,
  ) => button(label, () => action(desk, route), {'data-key': `${key} ${vehicle}`});
  const seat = new URLSearchParams({
    'region': desk.region.name,
    ...(driver ? {driver} : {'truck': vehicle}),
  });
  const next = open[0];
  return element(
    'article.card',
    {'data-route': vehicle},
    tag('div.heading', tag('h3', crewName(route)), punctuality(desk, route)),
    tag('span.meter', bar),
    tag(
      'dl.facts',
      fact('Done', `${stops.length - open.length} of ${stops.length}`),
      fact('On board', onBoardL === undefined ? '–' : desk.units.volume(onBoardL)),
      fact('Last ticket', heard ? onTheClock(heard) : '–'),
      fact('Back at', next ? onTheClock(route.end) : '–'),
    ),
    next
      ? tag(
          'p',
          `Next, at ${onTheClock(next.expected ?? '')}: `,
          address.tankLink(next.customer, next.name),
          next.runOut ? tag('span.badge.bad', 'Out of gas') : null,
        )
      : null,
    folded(`The stops of ${crewName(route)}`, () =>
      table(
        `Stops of ${vehicle}`,
        ['When', 'Customer', 'Change_'],
        stops.map((stop) => stopRow(desk, route, stop)),
      ),
    ),
    tag(
      'div.actions',
      ...(desk.mayWrite && next && route.date === desk.now.today
        ? [
            act('Late…', 'late', runsLate),
            act('Short…', 'short', runsShort),
            act('Drops out…', 'out', dropOut),
          ]
        : []),
      address.link(
        {
          view: '',
          day: route.date,
          depot: '',
          truck: vehicle,
          plan: route.version === desk.region.working ? '' : String(route.version),
        },
        'Map',
      ),
      element('a', {href: `driver?${seat.toString()}`, target: '_blank'}, 'Driver’s page'),
    ),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Today} today
 * @return {?HTMLElement}
 */
function decided(desk, {decisions, withdrawn, routes}) {
  const undo = (/** !types.Version */ {id, summary}) =>
    button(
      'Undo',
      () => desk.send(`${desk.path}/decisions/${id}/undo`, {}, `Undone: ${summary}.`),
      {'id': 'undo-decision', 'data-key': 'undo decision'},
    );
  const sheet = (
    /** {date: string, vehicle: string} */ old,
    /** string */ plan,
    /** string */ label,
  ) => address.link({view: 'sheets', plan, day: old.date, depot: '', truck: old.vehicle}, label);
  const told = (/** {knows: (string|undefined)} */ {knows}) =>
    knows === 'confirmed' ? 'The driver has confirmed it. ' : tag('b', 'Tell the driver. ');
  const lines = [
    ...decisions.map((version, n) =>
      tag(
        'li',
        tag(
          'span',
          `${version.summary} (version ${version.number}`,
          version.author ? `, by ${version.author})` : ')',
        ),
        n === 0 && desk.mayWrite && version.id === desk.now.current ? undo(version) : null,
      ),
    ),
    ...routes
      .filter(({added}) => added)
      .map((route) =>
        tag(
          'li',
          tag(
            'span',
            `${crewName(route)} is called out. `,
            told(route),
            sheet(route, String(route.version), 'Print its sheet'),
          ),
        ),
      ),
    ...withdrawn.map((old) =>
      tag(
        'li',
        tag(
          'span',
          sheet(old, String(old.plan), `The sheet of ${crewName(old)} from version ${old.number}`),
          ' is withdrawn. ',
          told(old),
          old.replaced ? sheet(old, String(decisions[0].id), 'Print the new one') : null,
        ),
      ),
    ),
  ];
  return lines.length === 0
    ? null
    : element('section', {id: 'decided'}, tag('h3', 'Decided today'), tag('ul.history', ...lines));
}

/**
 * @param {!Desk} desk
 * @param {!types.Today} today
 * @return {?HTMLElement} Those that are being made again, or were not planned.
 */
function otherVisits({units}, {otherVisits: visits}) {
  const rows = visits.map(({customer, name, ticket}) => [
    address.tankLink(customer, name),
    ticket.vehicle,
    outcomeText([ticket], units),
  ]);
  const title = 'Other visits today';
  return rows.length === 0
    ? null
    : element(
        'section',
        {id: 'other-visits'},
        tag('h3', title),
        table(title, ['Customer', 'Truck', 'Ticket'], rows),
      );
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function todayView(desk) {
  const today = /** @type {!types.Today} */ (await api.ask(`${desk.path}/today`));
  const {routes, approved} = today;
  const date = desk.now.today;
  const stops = routes.flatMap((route) => route.stops);
  const order = () => takeOrder(desk, '', (who) => findStop(desk, who));
  return element(
    'div',
    {id: 'running'},
    tag(
      'div.heading',
      tag('h2', fullDay(date)),
      tag(
        'div.actions',
        ...(desk.mayWrite && approved
          ? [
              button('Out of gas…', () => outOfGas(desk), {
                'class': 'primary',
                'id': 'out-of-gas',
                'data-key': 'out of gas',
              }),
              button('Take an order…', order, {'id': 'order', 'data-key': 'order'}),
              button('Truck or driver out…', () => dropOut(desk, null), {'data-key': 'drop out'}),
            ]
          : []),
        element(
          'a',
          {
            href: `api/${desk.path}/days/${date}/tickets.csv`,
            download: `${desk.region.name}-${date}-tickets.csv`,
          },
          'Tickets for billing',
        ),
      ),
    ),
    approved
      ? null
      : tag(
          'p.note',
          'No plan is approved for today or later. ',
          address.link({view: ''}, 'Plan and approve one'),
        ),
    concerns(desk, today),
    unrecorded(desk),
    decided(desk, today),
    tag(
      'div.heading',
      tag('h2', routes.length === 0 ? 'No truck goes out today' : count(routes.length, 'route')),
      routes.length === 0
        ? null
        : tag(
            'span.quiet',
            `${number(stops.filter((stop) => !isOpen(stop)).length)} of `,
            `${count(stops.length, 'stop')} done`,
            desk.now.time ? ` at ${clock(desk.now.time)}` : '',
          ),
    ),
    tag('div.routes', ...routes.map((route) => routeCard(desk, route))),
    otherVisits(desk, today),
  );
}

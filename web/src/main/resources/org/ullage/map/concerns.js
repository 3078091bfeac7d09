/** @fileoverview What needs a decision today, the worst first. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, element, tag} from './dom.js';
import {count, minutes, number, withDayNames} from './format.js';
import {findStop} from './incidents.js';
import {crewName, isOpen, onTheClock} from './live-routes.js';
import {offerRemedies} from './remedies.js';
import {gravity} from './risks.js';
import * as types from './types.js';

const MOST_RISKS = 10;

/** A phone that has been silent for this long after a stop was due is worth a call. */
const SILENT_MINUTES = 45;

/** Less than this share of a route's next drop is not worth planning for. */
const NOTABLE_LACK = 0.1;

/**
 * The rank is lower for the worse, and below 3 for what harms a customer.
 * @typedef {{rank: number, text: !Array<?Content>, actions: !Array<?Content>}}
 */
let Concern;

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 * @return {!Array<!Concern>}
 */
function ofRoute(desk, route) {
  const {vehicle, overruns, lackingL, minutesLate} = route;
  const open = route.stops.filter(isOpen);
  if (open.length === 0) {
    return [];
  }
  const name = tag('b', crewName(route));
  const doubted = open.filter(({doubt}) => doubt).length;
  const replan = (/** string */ kind, /** string */ title) =>
    button('Replan its stops…', () => offerRemedies(desk, title, {kind, vehicle}), {
      'data-key': `replan ${vehicle}`,
    });
  const /** !Array<!Concern> */ found = [];
  const cannot = doubted > 0 ? ` ${count(doubted, 'stop')} cannot be made.` : '';
  if (open.some(({cause}) => cause === 'truck-off')) {
    found.push({
      rank: 0.5,
      text: [name, ` is off, and has ${count(open.length, 'stop')} with no ticket.`],
      actions: [replan('drop-out', `${vehicle} is off`)],
    });
  } else if (lackingL > NOTABLE_LACK * open[open.length - 1].litres) {
    found.push({
      rank: doubted > 0 ? 0.6 : 3,
      text: [name, ` is ${desk.units.volume(lackingL)} short for its trip.${cannot}`],
      actions: [replan('runs-short', `${vehicle} runs short`)],
    });
  } else if (overruns.length > 0 || (doubted > 0 && minutesLate > 0)) {
    const breaks = overruns.length > 0 ? ` It would be ${overruns.join(', and ')}.` : '';
    found.push({
      rank: doubted > 0 ? 0.6 : 3,
      text: [name, ` is ${number(minutesLate)} minutes late.${cannot}${breaks}`],
      actions: [replan('runs-late', `${vehicle} runs late`)],
    });
  }
  if (route.knows === 'outdated') {
    found.push({
      rank: open.some(({runOut}) => runOut) ? 0.4 : 3.1,
      text: [name, ' has not confirmed its changed route. Ring the driver if this lasts.'],
      actions: [],
    });
  }
  const due = open[0].expected ?? '';
  if (
    (route.knows !== 'unheard' || route.heard) &&
    route.date === desk.now.today &&
    minutes(desk.now.time ?? '0:0') > minutes(due) + SILENT_MINUTES
  ) {
    found.push({
      rank: 3.5,
      text: [
        name,
        ` has sent no ticket for its stop of ${onTheClock(due)}. `,
        'It may have no signal, or be late.',
      ],
      actions: [],
    });
  }
  return found;
}

/**
 * @param {!Desk} desk
 * @param {!types.Pin} pin
 * @return {!Concern}
 */
function ofPin(desk, {id, customer, name, vehicle, km}) {
  const answer = (/** string */ label, /** boolean */ accept, /** string */ done) =>
    button(label, () => desk.send(`${desk.path}/pins`, {id, customer, accept}, done), {
      'data-key': `${label} ${customer}`,
    });
  const far = km < 2 ? desk.units.length(1000 * km) : desk.units.distance(km);
  return {
    rank: 4,
    text: [
      address.tankLink(customer, name),
      `: the driver of ${vehicle} says that `,
      `the tank is ${far} from its pin.`,
    ],
    actions: [
      answer('Move the pin', true, 'The pin is moved.'),
      answer('Leave it', false, 'The pin stays.'),
    ],
  };
}

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Risk>} risks
 * @return {!Array<!Concern>} The gravest that a stop could help, and one line for the rest.
 */
function ofRisks(desk, risks) {
  const listed = risks
    .filter(({shortfall, cause}) => shortfall && cause !== 'hold')
    .sort(
      (one, other) =>
        gravity(one) - gravity(other) || (one.date ?? '').localeCompare(other.date ?? ''),
    )
    .slice(0, MOST_RISKS);
  const rest = risks.length - listed.length;
  const more = address.link(
    {view: 'tanks', show: 'risk'},
    `${number(rest)}${listed.length > 0 ? ' more' : ''} at risk`,
  );
  return [
    ...listed.map((risk) => ({
      // One that has days to go is less pressing than a truck that stands still now.
      rank: gravity(risk) === 0 && risk.date > desk.now.today ? 0.9 : gravity(risk),
      text: [address.tankLink(risk.customer, risk.name), `: ${withDayNames(risk.reason)}.`],
      actions: [
        button('Find a stop…', () => findStop(desk, risk), {'data-key': `find ${risk.customer}`}),
      ],
    })),
    ...(rest > 0 ? [{rank: 2.9, text: [more], actions: []}] : []),
  ];
}

/**
 * @param {!Desk} desk
 * @param {!types.Today} today
 * @return {!HTMLElement}
 */
export function concerns(desk, {routes, pins, withdrawn}) {
  const {risks, problem} = desk.now;
  const unaware = withdrawn.filter(({knows, replaced}) => knows === 'outdated' && !replaced);
  const /** !Array<!Concern> */ all = [
      ...(risks === null
        ? [{rank: -1, text: [`The risks are not known. ${problem ?? ''}`], actions: []}]
        : ofRisks(desk, risks)),
      ...routes.flatMap((route) => ofRoute(desk, route)),
      ...unaware.map((old) => ({
        rank: 3.1,
        text: [tag('b', crewName(old)), ' has not confirmed that its route is withdrawn.'],
        actions: [],
      })),
      ...pins.map((pin) => ofPin(desk, pin)),
    ].sort((one, other) => one.rank - other.rank);
  const items = all.map(({rank, text, actions}) =>
    tag(
      rank < 3 ? 'li.alarm' : 'li.note',
      tag('span', ...text),
      desk.mayWrite && actions.length > 0 ? tag('div.actions', ...actions) : null,
    ),
  );
  const waiting = routes.flatMap(({vehicle, stops}) =>
    stops
      .filter((stop) => stop.runOut && isOpen(stop))
      .map(({customer, name, expected}) =>
        tag(
          'p.note',
          address.tankLink(customer, name),
          ` is out of gas, and ${vehicle} is due there at ${onTheClock(expected ?? '')}.`,
        ),
      ),
  );
  const isCalm = all.length + waiting.length === 0;
  return element(
    'section',
    {id: 'concerns'},
    isCalm ? tag('p.verdict', 'Nothing needs a decision, and no tank or order is at risk.') : null,
    ...(all.length === 0 ? [] : [tag('h3', 'Needs a decision'), tag('ul', ...items)]),
    ...waiting,
  );
}

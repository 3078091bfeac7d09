/** @fileoverview Every tank in a table: those at risk first, then by due date. It is the search. */

import * as address from './address.js';
import {matching} from './customers.js';
import {Desk} from './desk.js';
import {button, element, table, tag} from './dom.js';
import {addCustomer} from './entries.js';
import {addDays, count, dayName, number, withDayNames} from './format.js';
import {paged} from './pages.js';
import {unplacedNote} from './placing.js';
import {beyond, gravity, liveRisks} from './risks.js';
import {badges, lastHeard} from './terms.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function tanksView(desk) {
  const {date, tanks} = await desk.tanks();
  const {week, now} = desk;
  const live = now.risks ?? [];
  const added = beyond((week && (await desk.risksUnder(week))) ?? [], live);
  const /** !Map<string, !Array<!types.Risk>> */ risks = new Map();
  [...live, ...added].forEach((risk) =>
    risks.set(risk.customer, [...(risks.get(risk.customer) ?? []), risk]),
  );
  const told = (/** !types.Risk */ risk) =>
    tag(
      'div.broken',
      (added.includes(risk) ? `Only under version ${week?.version.number}: ` : '') +
        withDayNames(risk.reason),
    );
  const /** !Map<string, !Array<string>> */ planned = new Map();
  for (const {properties: stop} of (week?.stops ?? []).filter(
    ({properties}) => properties.date >= date,
  )) {
    planned.set(stop.customer, [...(planned.get(stop.customer) ?? []), dayName(stop.date)]);
  }
  const silent = new Map(now.silent.map((monitor) => [monitor.customer, monitor]));
  const /** !Array<{show: string, label: string, has: function(!types.Tank): boolean}> */ kinds = [
      {show: '', label: 'All', has: () => true},
      {show: 'risk', label: 'At risk', has: ({id}) => risks.has(id)},
      {show: 'planned', label: 'In the plan', has: ({id}) => planned.has(id)},
      {show: 'waiting', label: 'Waiting', has: ({id, managed}) => managed && !planned.has(id)},
      {show: 'will-call', label: 'Will-call', has: ({managed}) => !managed},
    ];
  const /** !Array<{show: string, label: string, has: function(!types.Tank): boolean}> */ rarer = [
      {show: 'held', label: 'On hold', has: ({held}) => Boolean(held)},
      {show: 'site', label: 'Sites', has: ({site}) => Boolean(site)},
      {show: 'calendar', label: 'Calendar', has: ({everyDays}) => Boolean(everyDays)},
      {show: 'monitor', label: 'Monitored', has: ({monitor}) => Boolean(monitor)},
      {show: 'silent', label: 'Silent monitors', has: ({id}) => silent.has(id)},
    ];
  kinds.push(...rarer.filter(({show, has}) => show === address.get('show') || tanks.some(has)));
  const kind = kinds.find(({show}) => show === address.get('show')) ?? kinds[0];
  const rank = (/** !types.Tank */ {id, due}) =>
    risks.has(id) ? Math.min(...risks.get(id).map(gravity)) - 1e9 : (due ?? 1e9);
  const found = matching(tanks, address.get('q'))
    .filter(kind.has)
    .sort((one, other) => rank(one) - rank(other));
  const page = paged(found);
  const rows = page.items.map((tank) => [
    address.tankLink(tank.id, ''),
    tag('span', tank.name, ' ', ...badges(tank)),
    tank.level === null ? (tank.managed ? 'not known' : 'will-call') : `${number(tank.level)}%`,
    tank.due === null ? '' : tag('span.day', dayName(addDays(date, tank.due))),
    (planned.get(tank.id) ?? []).join(', '),
    tag(
      'div',
      ...(risks.get(tank.id) ?? []).map(told),
      silent.has(tank.id)
        ? tag('div', `Its monitor is silent: ${lastHeard(silent.get(tank.id))}`)
        : null,
    ),
  ]);
  const choices = kinds.map(({show, label}) =>
    address.choice({show, page: ''}, label, show === kind.show),
  );
  return tag(
    'div',
    tag(
      'div.heading',
      tag('h2', count(found.length, 'tank')),
      element('nav.choices', {'aria-label': 'Which tanks'}, ...choices),
      desk.mayWrite ? button('Add a customer', () => addCustomer(desk)) : null,
    ),
    unplacedNote(desk),
    now.risks === null ? liveRisks(desk) : null,
    table(
      'Tanks',
      [
        'Id',
        'Name',
        'Level today#',
        'Due',
        week ? `In version ${week.version.number}` : 'Planned',
        'Risk',
      ],
      rows,
    ),
    page.links,
  );
}

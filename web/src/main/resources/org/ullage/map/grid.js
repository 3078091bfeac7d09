/** @fileoverview Days by depots, each with its litres against its capacity. It filters the map. */

import * as address from './address.js';
import {element, tag} from './dom.js';
import {Units, dayColour, dayName, number} from './format.js';
import * as types from './types.js';

const MOST_DAYS_IN_VIEW = 7;

/**
 * @param {!types.Plan} plan
 * @return {!Array<string>} The days on which a truck can work, or does.
 */
export function workingDays(plan) {
  const dates = [...plan.by_day_and_depot, ...plan.shifts].map((each) => each.date);
  return [...new Set(dates)].sort();
}

/**
 * @param {string} day
 * @param {string} depot
 * @param {string} name
 * @param {...!Node} children
 * @return {!HTMLElement}
 */
function filter(day, depot, name, ...children) {
  const made = address.link({day, depot, truck: ''}, ...children);
  made.setAttribute('data-cell', `${day}/${depot}`);
  made.setAttribute('title', name);
  if (day) {
    made.setAttribute('data-day', day);
  }
  if (day === address.get('day') && depot === address.get('depot')) {
    made.setAttribute('aria-current', 'true');
  }
  return made;
}

/**
 * @param {!types.Plan} plan
 * @param {!Units} units
 * @param {string} today
 * @return {!HTMLElement}
 */
export function grid(plan, units, today) {
  const tense = (/** string */ day) => (day < today ? 'past' : day === today ? 'today' : '');
  const days = workingDays(plan);
  const depots = [...new Set(plan.by_day_and_depot.map((each) => each.depot))];
  const thousands = (/** number */ litres) => litres / units.litres / 1000;
  /**
   * @param {string} day
   * @param {string} depot
   * @return {!HTMLElement}
   */
  const cell = (day, depot) => {
    const own = plan.by_day_and_depot.filter(
      (each) => each.date === day && [each.depot, ''].includes(depot),
    );
    const litres = own.reduce((sum, each) => sum + each.litres, 0);
    const capacity = own.reduce((sum, each) => sum + each.capacity_l, 0);
    if (capacity === 0) {
      return tag('td.quiet', '–');
    }
    const bar = tag('i');
    bar.style.background = day < today ? '#98a1ab' : dayColour(day);
    bar.style.width = `${Math.min(100, (100 * litres) / capacity)}%`;
    const name =
      `${dayName(day)}, ${depot || 'all depots'}: ` +
      `${units.volume(litres)} of ${units.volume(capacity)}`;
    return tag(
      `td.${tense(day)}`,
      filter(
        day,
        depot,
        name,
        tag(litres > 0 ? 'b' : 'span.quiet', number(thousands(litres), 1)),
        tag('span.meter', bar),
        tag('small', `of ${number(thousands(capacity))}`),
      ),
    );
  };
  const heads = days.map((day) =>
    element(`th.${tense(day)}`, {scope: 'col'}, dayName(day).split(' ').slice(0, 2).join(' ')),
  );
  const rows = (depots.length > 1 ? ['', ...depots] : ['']).map((depot) =>
    tag(
      'tr',
      element(
        'th',
        {scope: 'row'},
        filter('', depot, `The week, ${depot || 'all depots'}`, tag('span', depot || 'All')),
      ),
      ...days.map((day) => cell(day, depot)),
    ),
  );
  const made = element(
    'table',
    {'id': 'grid', 'class': days.length > MOST_DAYS_IN_VIEW ? 'long' : 'week'},
    tag('caption', `Thousand ${units.volumeName.toLowerCase()}, of one load for each truck`),
    tag('thead', tag('tr', tag('td'), ...heads)),
    tag('tbody', ...rows),
  );
  return days.length > MOST_DAYS_IN_VIEW ? tag('section.scrolls', made) : made;
}

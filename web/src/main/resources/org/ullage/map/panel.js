/** @fileoverview The week beside the map: its risks, its days, its figures and its files. */

import * as api from './api.js';
import {byId, element} from './dom.js';
import {Units, dayColour, dayName, number} from './format.js';

const DOWNLOADS = [
  ['plan.xlsx', 'Excel'],
  ['plan.gpkg', 'GeoPackage'],
  ['shapefiles.zip', 'Shapefiles'],
  ['gpx.zip', 'GPX'],
  ['orders.csv', 'Orders'],
  ['trips.csv', 'Trips'],
  ['plan.json', 'JSON'],
];

/**
 * Shows what no filter changes.
 * @param {!api.Week} week
 */
export function showSummary(week) {
  const start = week.plan.start;
  byId('title').textContent = `Week from ${dayName(start)} ${start.slice(0, 4)}`;
  showRisks(week.plan);
  showFigures(week.yardstick ? [week.plan, week.yardstick] : [week.plan]);
  byId('downloads').replaceChildren('Download', ...DOWNLOADS.map(([file, label]) =>
    element('a', {href: `api/plans/${week.id}/${file}`, download: file}, label)));
}

/**
 * Lists the days as buttons, each with its colour and its litres from the chosen depot.
 * @param {!api.Plan} plan
 * @param {{day: string, depot: string}} filter Empty for all.
 * @param {function(string)} onPick
 */
export function showDays(plan, filter, onPick) {
  const units = new Units(plan.settings.units);
  const cells = plan.by_day_and_depot.filter((cell) => [cell.depot, ''].includes(filter.depot));
  const dates = [...new Set(plan.by_day_and_depot.map((cell) => cell.date))];
  const on = (/** string */ date) => cells.filter((cell) => [cell.date, ''].includes(date));
  const litres = (/** string */ date) => on(date).reduce((sum, cell) => sum + cell.litres, 0);
  const most = Math.max(1, ...dates.map(litres));
  byId('days').replaceChildren(...['', ...dates].map((date) => {
    const bar = element('span', {'class': date ? 'bar' : ''});
    if (date) {
      bar.style.background = dayColour(date);
      bar.style.width = `${100 * litres(date) / most}%`;
    }
    const stops = on(date).reduce((sum, cell) => sum + cell.stops, 0);
    const button = element(
        'button', {'data-day': date, 'aria-pressed': String(date === filter.day)},
        element('span', {}, date ? dayName(date) : 'All days'), bar,
        element('span', {}, units.volume(litres(date))),
        element('span', {}, stops === 1 ? '1 stop' : `${number(stops)} stops`));
    button.addEventListener('click', () => onPick(date));
    return button;
  }));
}

/** @param {!api.Plan} plan */
function showRisks(plan) {
  const items = plan.at_risk.map(
      (risk) => element('li', {}, element('b', {}, risk.customer), ` ${risk.reason}`));
  byId('risks').replaceChildren(...(items.length === 0 ?
      [element('p', {}, 'No tank or order is at risk.')] :
      [element('h3', {}, `${number(items.length)} at risk`), element('ul', {}, ...items)]));
}

/** @param {!Array<!api.Plan>} plans */
function showFigures(plans) {
  const units = new Units(plans[0].settings.units);
  /**
   * @param {string} label
   * @param {function(!api.Plan): string} figure
   * @return {!HTMLElement}
   */
  const row = (label, figure) => element(
      'tr', {}, element('th', {scope: 'row'}, label),
      ...plans.map((plan) => element('td', {}, figure(plan))));
  const headings = ['The whole week', ...plans.map((plan) => plan.method)];
  byId('figures').replaceChildren(
      element('tr', {}, ...headings.map((heading) => element('th', {scope: 'col'}, heading))),
      row(`${units.volumeName} per ${units.distanceSymbol}`,
          (plan) => number(plan.figures.litres_per_km / units.litres * units.km)),
      row(`Cost per 1,000 ${units.volumeSymbol}`,
          (plan) => number(plan.figures.cost_per_1000_l * units.litres, 2)),
      row('Delivered', (plan) => units.volume(plan.totals.litres)),
      row('Driven', (plan) => units.distance(plan.totals.km)),
      row('Stops', (plan) => number(plan.totals.stops)),
      row('Vehicle-days', (plan) => number(plan.totals.vehicle_days)),
      row('Mean drop of fill limit',
          (plan) => `${number(100 * plan.figures.mean_relative_delivery)}%`),
      row('Day imbalance', (plan) => number(plan.figures.day_imbalance, 2)),
      row('At risk', (plan) => number(plan.at_risk.length)));
}

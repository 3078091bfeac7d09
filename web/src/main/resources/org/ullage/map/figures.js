/** @fileoverview The figures of some plans, side by side. */

import {element, table, tag} from './dom.js';
import {Units, number} from './format.js';
import * as types from './types.js';

const FAR_MORE = 1.1;

/**
 * @param {!types.Plan} plan
 * @return {number} Those of its busiest day.
 */
function mostTrucks(plan) {
  const on = (/** string */ date) => plan.shifts.filter((shift) => shift.date === date).length;
  return Math.max(0, ...plan.shifts.map((shift) => on(shift.date)));
}

/**
 * @param {!Array<!types.Plan>} plans
 * @param {!Array<string>} names
 * @param {!Units} units
 * @return {!HTMLElement}
 */
export function figures(plans, names, units) {
  /**
   * @param {string} label
   * @param {function(!types.Plan): string} figure
   * @return {!Array<string>}
   */
  const row = (label, figure) => [label, ...plans.map(figure)];
  const litres = plans.map((plan) => plan.totals.litres);
  return element(
    'section',
    {id: 'figures'},
    table(
      'Figures',
      [
        plans[0].days === 7 ? 'The whole week' : 'The whole plan',
        ...names.map((name) => `${name}#`),
      ],
      [
        row('Total cost', (plan) => units.money(plan.totals.cost)),
        row(`${units.volumeName} per ${units.distanceSymbol}`, (plan) =>
          number((plan.figures.litres_per_km / units.litres) * units.km),
        ),
        row(`Cost per 1,000 ${units.volumeSymbol}`, (plan) =>
          units.money(plan.figures.cost_per_1000_l * units.litres, 2),
        ),
        row('Mean drop', (plan) => units.volume(plan.totals.litres / (plan.totals.stops || 1))),
        row('Trucks on the busiest day', (plan) => number(mostTrucks(plan))),
        row('Truck-days', (plan) => number(plan.totals.vehicle_days)),
        row('Delivered', (plan) => units.volume(plan.totals.litres)),
        row('Driven', (plan) => units.distance(plan.totals.km)),
        row('Stops', (plan) => number(plan.totals.stops)),
        row('Day imbalance', (plan) => number(plan.figures.day_imbalance, 2)),
        row('At risk when it was made', (plan) => number(plan.at_risk.length)),
      ],
    ),
    Math.max(...litres) > FAR_MORE * Math.min(...litres)
      ? tag('p.quiet', 'The one that delivers more fills tanks early, which flatters its figures.')
      : null,
  );
}

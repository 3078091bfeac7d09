/** @fileoverview Two plans side by side: their maps, their figures, and where they differ. */

import * as address from './address.js';
import {dayChoices, noPlan} from './days.js';
import {Desk} from './desk.js';
import {element, table, tag} from './dom.js';
import {figures} from './figures.js';
import {count, dayName, methodName} from './format.js';
import {RegionMap} from './map.js';
import * as types from './types.js';

const MOST_ROWS = 500;

/**
 * @param {!Array<!types.Week>} weeks
 * @return {!Array<!Array<!Node|string>>} The customers whose days or trucks differ.
 */
function differences(weeks) {
  const /** !Map<string, {name: string, visits: !Array<!Array<string>>}> */ customers = new Map();
  weeks.forEach((week, side) =>
    week.stops.forEach(({properties: stop}) => {
      const entry = customers.get(stop.customer) ?? {name: stop.name, visits: [[], []]};
      entry.visits[side].push(`${dayName(stop.date)}, ${stop.vehicle}`);
      customers.set(stop.customer, entry);
    }),
  );
  return [...customers]
    .filter(([, {visits}]) => visits[0].join() !== visits[1].join())
    .map(([id, {name, visits}]) => [
      address.tankLink(id, name),
      ...visits.map((each) => each.join('; ') || 'waits'),
    ]);
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function compareView(desk) {
  const {week, region, units} = desk;
  if (week === null) {
    return noPlan();
  }
  const weeks = [week, await desk.weekOf(Number(address.get('other')) || week.version.id)];
  const names = weeks.map(({version, plan}) =>
    version.summary
      ? `Version ${version.number}, ${methodName(version.method)}`
      : `Planned by ${methodName(plan.method).toLowerCase()}`,
  );
  const /** !Array<!RegionMap> */ maps = [];
  let moving = false;
  const sides = weeks.map((each, side) =>
    tag(
      'div',
      tag('h3', names[side]),
      RegionMap.later(`Map ${side + 1}: ${names[side]}`, (box) => {
        const map = new RegionMap(box, region.extent, region.tiles);
        map.show(each, units);
        map.mark(region.depots, [], null);
        maps.push(map);
        map.leaflet.on('moveend', () => {
          if (!moving) {
            moving = true;
            const {lat, lng} = map.leaflet.getCenter();
            maps
              .filter((other) => other !== map)
              .forEach((other) =>
                other.leaflet.setView([lat, lng], map.leaflet.getZoom(), {animate: false}),
              );
            moving = false;
          }
        });
      }),
    ),
  );
  const rows = differences(weeks);
  return element(
    'div',
    {id: 'compare'},
    tag('div.heading', tag('h2', 'Side by side'), dayChoices(week.plan, address.get('day'), true)),
    tag('div.pair', ...sides),
    tag(
      'div.pair',
      figures(
        weeks.map(({plan}) => plan),
        names,
        units,
      ),
      tag(
        'section',
        tag('h3', `Different for ${count(rows.length, 'customer')}`),
        table('Differences', ['Customer', ...names], rows.slice(0, MOST_ROWS)),
      ),
    ),
  );
}

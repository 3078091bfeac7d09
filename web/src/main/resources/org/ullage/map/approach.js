/** @fileoverview The part of a tank's panel that tells how a truck gets to it. */

import {Desk} from './desk.js';
import {button, element, listOf, tag} from './dom.js';

import {RegionMap} from './map.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @param {!Array<!types.Approach>} approaches One for each class of truck.
 * @param {!types.Row} customer
 * @param {!RegionMap} map
 * @return {?HTMLElement} Null where the region is not planned on roads.
 */
export function approachSection(desk, approaches, customer, map) {
  if (approaches.length === 0) {
    return null;
  }

  const parts = approaches.flatMap(({trucks, depot, offRoadM, causes}) => {
    const who = approaches.length === 1 ? 'A truck' : trucks.join(', ');
    const texts = causes.map(({text}) => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`);
    return depot === null
      ? [tag('p', tag('b', `${who} cannot get there today. `), ...texts)]
      : [
          tag(
            'p',
            `${who} can come from ${depot}. `,
            `The tank is ${desk.units.length(offRoadM)} from the road`,
            customer['entry_lon'] ? ' at its own entry point.' : '.',
          ),
          listOf('quiet', texts),
        ];
  });
  const points = [
    [Number(customer['lat']), Number(customer['lon'])],
    ...approaches.flatMap(({road, causes}) => [
      ...road,
      ...causes.flatMap(({spot}) => (spot ? [spot] : [])),
    ]),
  ];
  return element(
    'section',
    {id: 'approach'},
    tag(
      'div.heading',
      tag('h3', 'The approach'),
      button('Show on the map', () => map.fit(points, 17), {'data-key': 'approach'}),
    ),
    ...parts,
  );
}

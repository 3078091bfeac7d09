/** @fileoverview The truck's own route, with the way to one stop in view. */

import {addBase, sign} from './base-map.js';
import {byId, tag} from './dom.js';
import {isOpen} from './live-routes.js';
import * as types from './types.js';

let /** ?L.Map */ map = null;
let /** ?L.Layer */ layer = null;

/**
 * @param {!types.Line} line
 * @param {?Array<number>} at
 * @param {number} from
 * @return {number} The first of the line's points from there on that is nearest.
 */
function nearest(line, at, from) {
  const off = (/** number */ n) => (at ? Math.hypot(line[n][0] - at[0], line[n][1] - at[1]) : 0);
  let best = from;
  for (let n = from; n < line.length; n++) {
    best = off(n) < off(best) ? n : best;
  }
  return best;
}

/**
 * @param {?types.Tiles} tiles
 * @param {!types.LiveRoute} route
 * @param {!Array<!types.Line>} lines One for each trip.
 * @param {!types.LiveStop} stop
 */
export function showRoute(tiles, route, lines, stop) {
  const line = lines[stop.trip] ?? [];
  let [from, until] = [0, 0];
  const trip = route.stops.filter((each) => each.trip === stop.trip);
  for (const each of trip.sort((one, other) => one.planned.localeCompare(other.planned))) {
    if (each.planned <= stop.planned && line.length > 0) {
      [from, until] = [until, nearest(line, each.at, until)];
    }
  }
  const leg = line.slice(from, until + 1);
  const inView = [...leg, ...(stop.at ? [stop.at] : [])];
  byId('map').hidden = inView.length === 0;
  if (inView.length === 0) {
    return;
  }
  const isNew = map === null;
  // On a phone, one finger must scroll the page. Two move the map.
  const shown = (map ??= L.map(byId('map'), {
    maxZoom: 18,
    dragging: !L.Browser.mobile,
    fadeAnimation: false,
  }));
  shown.invalidateSize();
  shown.fitBounds(inView, {padding: [28, 28], maxZoom: 16, animate: false});
  if (isNew) {
    addBase(shown, tiles);
  }
  const marks = (layer ??= L.layerGroup().addTo(shown));
  marks.clearLayers();
  L.polyline([line], {color: '#7b8794', weight: 3, interactive: false}).addTo(marks);
  L.polyline([leg], {className: 'leg', color: '#0072b2', weight: 6, interactive: false}).addTo(
    marks,
  );
  for (const each of trip.filter((other) => other === stop || isOpen(other))) {
    if (each.at) {
      sign(
        each.at,
        each === stop ? 'call next' : 'call',
        tag('span', String(route.stops.indexOf(each) + 1)),
      ).addTo(marks);
    }
  }
}

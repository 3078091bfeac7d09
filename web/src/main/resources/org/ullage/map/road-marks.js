/** @fileoverview What the map shows of the roads: rules, obstacles, and the approach to a tank. */

import {tag} from './dom.js';
import {Units} from './format.js';
import * as types from './types.js';

/** @const {!Object<string, string>} */
const COLOURS = {'closed': '#a3261c', 'limit': '#6b3fa0', 'avoid': '#b86e00', 'permit': '#00795a'};

/** More signs than this hide the map. */
const MOST_SPOTS = 300;

/**
 * @param {!types.Row} row
 * @param {!Units} units
 * @return {string} Such as "Closed" or "At most 7.5 t".
 */
export function ruleText(row, units) {
  const limits = [
    row['weight_t'] && units.weight(Number(row['weight_t'])),
    row['height_m'] && `${units.length(Number(row['height_m']), units.isUs ? 1 : 2)} high`,
  ].filter((each) => each);
  const text = [
    row['rule'] === 'limit' ? '' : row['rule'],
    limits.length > 0 ? `at most ${limits.join(' and ')}` : '',
  ]
    .filter((each) => each)
    .join(', ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {!Array<number>} at
 * @param {string} className
 * @param {string} text
 * @return {!L.Layer}
 */
function spot(at, className, text) {
  const icon = L.divIcon({className, iconSize: [18, 18], html: tag('span')});
  return L.marker(at, {icon, keyboard: false}).bindTooltip(() => tag('div.wrapped', text), {});
}

/** These marks on one map. */
export class RoadMarks {
  /** @param {!L.Map} leaflet */
  constructor(leaflet) {
    /** @private @const {!L.Layer} */
    this.rules_ = L.layerGroup().addTo(leaflet);
    /** @private @const {!L.Layer} */
    this.obstacles_ = L.layerGroup().addTo(leaflet);
    /** @private @const {!L.Layer} */
    this.approach_ = L.layerGroup().addTo(leaflet);
  }

  /**
   * Each with the roads that it really touches, so that one that was drawn amiss shows.
   * @param {!Array<!types.RoadRule>} rules
   * @param {string} today A rule that is over is left out.
   * @param {!Units} units
   */
  showRules(rules, today, units) {
    this.rules_.clearLayers();
    for (const {row, roads, outline} of rules.filter(({row}) => (row['until'] || today) >= today)) {
      const color = COLOURS[row['rule']];
      L.polyline(outline, {color, weight: 1.5, dashArray: '5 5', interactive: false}).addTo(
        this.rules_,
      );
      L.polyline(roads, {className: 'road-rule', color, weight: 11, opacity: 0.5})
        .bindTooltip(() => tag('div', tag('b', row['id']), `: ${ruleText(row, units)}`), {
          sticky: true,
        })
        .addTo(this.rules_);
    }
  }

  /** @param {!Array<!types.Risk>} risks */
  showObstacles(risks) {
    this.obstacles_.clearLayers();
    const seen = new Set();
    for (const {facts, name, customer, reason} of risks) {
      const {lat, lon} = facts?.obstacle ?? facts ?? {lat: undefined, lon: undefined};
      if (lat !== undefined && seen.size < MOST_SPOTS && !seen.has(`${lat} ${lon}`)) {
        seen.add(`${lat} ${lon}`);
        spot([lat, Number(lon)], 'obstacle', `${name || customer}: ${reason}`).addTo(
          this.obstacles_,
        );
      }
    }
  }

  /** @param {!Array<!types.Approach>} approaches */
  showApproach(approaches) {
    this.approach_.clearLayers();
    const look = {className: 'approach', color: '#1f2933', weight: 4, interactive: false};
    for (const {road, offRoad, causes, depot} of approaches) {
      L.polyline([road], look).addTo(this.approach_);
      L.polyline([offRoad], {...look, weight: 3, dashArray: '1 6'}).addTo(this.approach_);
      for (const cause of causes) {
        if (cause.spot) {
          spot(cause.spot, depot === null ? 'obstacle' : 'obstacle mild', cause.text).addTo(
            this.approach_,
          );
        }
      }
    }
  }
}

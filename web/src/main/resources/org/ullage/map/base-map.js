/** @fileoverview What every map is drawn on: the roads, with the names of towns and roads. */

import {element, tag} from './dom.js';
import * as types from './types.js';

/** About how wide a letter of a name is, and how high a line, in pixels. */
const LETTER = 6.5;
const LINE = 15;

/**
 * A sign that does nothing. The tables have the same for the keyboard.
 * @param {!Array<number>} at
 * @param {string} className
 * @param {!HTMLElement} html
 * @param {string=} pane
 * @return {!L.Layer}
 */
export function sign(at, className, html, pane = 'markerPane') {
  const icon = L.divIcon({className, iconSize: [0, 0], html});
  return L.marker(at, {icon, pane, keyboard: false, interactive: false});
}

/** The parts of a map that have something written on them, so that nothing is written over it. */
export class Room {
  /** @param {!L.Map} map */
  constructor(map) {
    /** @private @const {!L.Map} */
    this.map_ = map;
    /** @private @const {!Array<{x: number, y: number, width: number, height: number}>} */
    this.taken_ = [];
  }

  /**
   * @param {!Array<number>} at Its middle.
   * @param {number} width
   * @param {number} height
   * @return {boolean} Whether it was free.
   */
  take(at, width, height) {
    const {x, y} = this.map_.project(at, this.map_.getZoom());
    const isFree = this.taken_.every(
      (other) =>
        2 * Math.abs(other.x - x) >= other.width + width ||
        2 * Math.abs(other.y - y) >= other.height + height,
    );
    if (isFree) {
      this.taken_.push({x, y, width, height});
    }
    return isFree;
  }
}

/**
 * @param {!L.Map} map
 * @param {string} address
 */
function writeNames(map, address) {
  map.createPane('names');
  const layer = L.layerGroup().addTo(map);
  let asked = 0;
  const update = async () => {
    const asking = ++asked;
    const box = map.getBounds();
    const numbers = {
      'west': box.getWest(),
      'south': box.getSouth(),
      'east': box.getEast(),
      'north': box.getNorth(),
      'zoom': map.getZoom(),
    };
    const query = Object.keys(numbers).map(
      (key) => `${key}=${Math.max(-720, Math.min(720, numbers[key])).toFixed(5)}`,
    );
    const answer = await fetch(`${address}?${query.join('&')}`);
    const {towns, roads} = /** @type {!types.MapNames} */ (await answer.json());
    if (asking !== asked) {
      return;
    }
    layer.clearLayers();
    const room = new Room(map);
    for (const name of [...towns, ...roads]) {
      const turn = (name.degrees * Math.PI) / 180;
      const length = LETTER * name.text.length;
      const width = LINE + length * Math.abs(Math.cos(turn));
      if (room.take(name.at, width, LINE + length * Math.abs(Math.sin(turn)))) {
        const text = tag('span', name.text);
        text.style.transform = `translate(-50%, -50%) rotate(${name.degrees}deg)`;
        const kind = towns.includes(name) ? `town rank${name.rank}` : 'road-name';
        sign(name.at, kind, text, 'names').addTo(layer);
      }
    }
  };
  // A map does without names while the server is away, and the page tells of that elsewhere.
  const updateQuietly = () => void update().catch(() => {});
  map.on('moveend', updateQuietly);
  map.on('unload', () => void asked++);
  updateQuietly();
}

/**
 * @param {!L.Map} map It must have a view.
 * @param {?types.Tiles} tiles
 */
export function addBase(map, tiles) {
  if (tiles) {
    // Leaflet takes this as markup, so the browser writes it.
    const attribution = tiles.credits
      .map(
        ({text, link}) =>
          element('a', {href: link, target: '_blank', rel: 'noopener'}, text).outerHTML,
      )
      .join(', ');
    L.tileLayer(tiles.address, {attribution}).addTo(map);
    if (tiles.names) {
      writeNames(map, tiles.names);
    }
  }
}

/**
 * @fileoverview Every tank as a dot, darker and larger the sooner it is due. They are painted on
 * the map's tiles, so panning moves pictures and not thousands of shapes.
 */

import * as types from './types.js';

const TILE = 256;
const NEAR_PIXELS = 12;

/** @typedef {{label: string, days: number, colour: string, size: number}} */
export let Urgency;

/**
 * Colours are for the days, so these are greys.
 * @const {!Array<!Urgency>}
 */
export const URGENCIES = [
  {label: 'Due in a week', days: 7, colour: '#1f2933', size: 1.5},
  {label: 'In three weeks', days: 21, colour: '#6b7580', size: 1.15},
  {label: 'Later, or will-call', days: Infinity, colour: '#b4bac1', size: 0.8},
];

/**
 * @param {!types.Tank} tank
 * @return {!Urgency}
 */
export function urgency(tank) {
  return URGENCIES.find(({days}) => (tank.due ?? Number.MAX_VALUE) < days) ?? URGENCIES[0];
}

/** The dots of one map. */
export class Dots {
  /** @param {!L.Map} map */
  constructor(map) {
    /** @private @const {!L.Map} */
    this.map_ = map;
    /** @private {!Array<!types.Tank>} */
    this.given_ = [];
    /**
     * The most urgent last, so that they are painted on top; with their pixels at zoom 0.
     * @private {!Array<{tank: !types.Tank, look: !Urgency, x: number, y: number}>}
     */
    this.dots_ = [];
    /** @private @const {!L.GridLayer} */
    this.layer_ = L.gridLayer({zIndex: 5, className: 'dots'});
    this.layer_.createTile = (at) => this.paint_(at);
    this.layer_.addTo(map);
  }

  /** @param {!Array<!types.Tank>} tanks */
  show(tanks) {
    if (tanks !== this.given_) {
      this.given_ = tanks;
      this.dots_ = tanks
        .filter((tank) => tank.lon !== null)
        .map((tank) => {
          const {x, y} = this.map_.project([tank.lat, tank.lon], 0);
          return {tank, look: urgency(tank), x, y};
        })
        .sort((one, other) => one.look.size - other.look.size);
      this.layer_.redraw();
    }
  }

  /**
   * @param {!L.LatLng} position
   * @return {?types.Tank} The nearest, if a finger could have meant it.
   */
  at(position) {
    const {x, y} = this.map_.project([position.lat, position.lng], 0);
    let least = NEAR_PIXELS / 2 ** this.map_.getZoom();
    let nearest = null;
    for (const dot of this.dots_) {
      if (Math.abs(dot.x - x) < least && Math.hypot(dot.x - x, dot.y - y) < least) {
        least = Math.hypot(dot.x - x, dot.y - y);
        nearest = dot.tank;
      }
    }
    return nearest;
  }

  /**
   * @param {{x: number, y: number, z: number}} tile
   * @return {!HTMLElement}
   * @private
   */
  paint_(tile) {
    const canvas = /** @type {!HTMLCanvasElement} */ (document.createElement('canvas'));
    const sharpness = Math.min(2, window.devicePixelRatio);
    canvas.width = canvas.height = TILE * sharpness;
    const pen = /** @type {!CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.scale(sharpness, sharpness);
    const scale = 2 ** tile.z;
    const radius = Math.min(4.5, Math.max(1, tile.z * 0.55 - 3.4));
    for (const dot of this.dots_) {
      const x = dot.x * scale - tile.x * TILE;
      const y = dot.y * scale - tile.y * TILE;
      if (x > -8 && x < TILE + 8 && y > -8 && y < TILE + 8) {
        pen.fillStyle = dot.look.colour;
        pen.beginPath();
        pen.arc(x, y, radius * dot.look.size, 0, 2 * Math.PI);
        pen.fill();
      }
    }
    return canvas;
  }
}

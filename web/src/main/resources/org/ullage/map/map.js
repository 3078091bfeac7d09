/** @fileoverview A map: roads, tanks and depots, and over them a week. */

import * as address from './address.js';
import {addBase, sign} from './base-map.js';
import {Content, element, fill, tag} from './dom.js';
import {Dots, URGENCIES} from './dots.js';
import {Units, isPast} from './format.js';
import {RoadMarks} from './road-marks.js';
import * as types from './types.js';
import {MOST_SHAPES, WeekLayer, colourOf, passes} from './week-layer.js';

/** More ids beside suggestions than this hide each other. */
const MOST_NAMED = 30;

/** One map on the page. */
export class RegionMap {
  /**
   * @param {!HTMLElement} box It must be on the page, and shown.
   * @param {!Array<!Array<number>>} extent
   * @param {?types.Tiles} tiles
   */
  constructor(box, extent, tiles) {
    /** @const {!L.Map} */
    this.leaflet = L.map(box, {
      zoomSnap: 0.25,
      maxZoom: 18,
      minZoom: 2,
      fadeAnimation: false,
      boxZoom: false,
    });
    /** @private {!Array<!Array<number>>} What to keep in view, until the user takes over. */
    this.fitted_ = [];
    /** @private {number} */
    this.fittedZoom_ = 0;
    this.fit(
      extent.length > 0
        ? extent
        : [
            [-50, -120],
            [65, 140],
          ],
    );
    addBase(this.leaflet, tiles);
    /** @const {!Dots} */
    this.dots = new Dots(this.leaflet);
    /** @const {!WeekLayer} */
    this.week = new WeekLayer(this.leaflet);
    /** @private @const {!Array<!Array<number>>} */
    this.extent_ = extent;
    /** @private {string} The day, depot and truck that the map was last fitted to. */
    this.part_ = ',,';
    /** @private @const {!HTMLElement} */
    this.legend_ = tag('div.legend');
    /** @private @const {!L.Layer} */
    this.signs_ = L.layerGroup().addTo(this.leaflet);
    /** @private @const {!L.Layer} */
    this.suggested_ = L.layerGroup().addTo(this.leaflet);
    /** @const {!RoadMarks} */
    this.roads = new RoadMarks(this.leaflet);
    /** @private {string} */
    this.drawn_ = '';
    /** @private {!Array<!types.Feature>|undefined} */
    this.stops_ = undefined;
    const sizes = new ResizeObserver(() => box.offsetWidth > 0 && this.resize_());
    ['pointerdown', 'wheel', 'keydown'].forEach((event) =>
      box.addEventListener(event, () => (this.fitted_ = []), {passive: true}),
    );
    sizes.observe(box);
    box.addEventListener('leave', () => {
      sizes.disconnect();
      this.leaflet.remove();
    });
  }

  /**
   * A box for a map that is made once the box is on the page.
   * @param {string} name
   * @param {function(!HTMLElement)} make
   * @return {!HTMLElement}
   */
  static later(name, make) {
    const box = element('div.map', {'role': 'region', 'aria-label': name});
    const shown = new ResizeObserver(() => {
      if (box.offsetWidth > 0) {
        shown.disconnect();
        requestAnimationFrame(() => make(box));
      }
    });
    shown.observe(box);
    return box;
  }

  /**
   * @param {!Array<!Array<number>>} points
   * @param {number=} maxZoom
   */
  fit(points, maxZoom = 14) {
    this.fitted_ = points;
    this.fittedZoom_ = maxZoom;
    this.leaflet.fitBounds(points, {
      paddingTopLeft: [20, 20],
      paddingBottomRight: [20, 48],
      maxZoom,
      animate: false,
    });
  }

  /**
   * @param {!Array<number>} at
   * @param {number} leastZoom
   */
  centre(at, leastZoom) {
    this.fitted_ = [];
    this.leaflet.setView(at, Math.max(leastZoom, this.leaflet.getZoom()), {animate: false});
  }

  /** @private */
  resize_() {
    this.leaflet.invalidateSize();
    if (this.fitted_.length > 0) {
      this.fit(this.fitted_, this.fittedZoom_);
    }
  }

  /**
   * Draws the part of the week that the address asks for, and zooms to it if that is another.
   * @param {?types.Week} week
   * @param {!Units} units
   */
  show(week, units) {
    const past = week?.routes.filter((route) => isPast(route.properties.date)).length;
    const part = ['day', 'depot', 'truck'].map(address.get).join();
    const key = [week?.version.id, past, units.km, part].join();
    if (key === this.drawn_ && week?.stops === this.stops_) {
      return;
    }
    this.stops_ = week?.stops;
    this.drawn_ = key;
    this.week.draw(week, units);
    fill(this.legend_, ...this.keys_(week));
    if (part !== this.part_) {
      this.part_ = part;
      const points = (week?.routes ?? [])
        .filter((route) => passes(route.properties))
        .flatMap((route) => route.geometry.coordinates)
        .map(([lon, lat]) => [lat, lon]);
      const wanted = part === ',,' ? this.extent_ : points;
      if (wanted.length > 0) {
        this.fit(wanted);
      }
    }
  }

  /**
   * @param {!Array<!types.Place>} depots
   * @param {!Array<!types.Tank>} atRisk
   * @param {?types.Tank} opened
   */
  mark(depots, atRisk, opened) {
    this.signs_.clearLayers();
    depots.forEach(({id, name, lat, lon}) =>
      sign([lat, lon], 'depot', tag('span', name || id)).addTo(this.signs_),
    );
    atRisk
      .filter(({lon}) => lon !== null)
      .slice(0, MOST_SHAPES)
      .forEach(({lat, lon}) => sign([lat, lon], 'risk', tag('span', '!')).addTo(this.signs_));
    if (opened && opened.lon !== null) {
      const at = [opened.lat, opened.lon];
      sign(at, 'opened', tag('span')).addTo(this.signs_);
      if (!this.leaflet.getBounds().contains(at)) {
        this.centre(at, 0);
      }
    }
  }

  /** @param {!Array<!types.Unplaced>} customers Each is marked where it is suggested to be. */
  suggest(customers) {
    this.suggested_.clearLayers();
    for (const {id, lat, lon, certainty} of customers
      .filter((each) => each.lon !== null)
      .slice(0, MOST_SHAPES)) {
      sign(
        [Number(lat), Number(lon)],
        `suggested ${certainty}`,
        tag('span', customers.length > MOST_NAMED ? null : tag('b', id)),
      ).addTo(this.suggested_);
    }
  }

  addLegend() {
    const legend = L.control({position: 'bottomleft'});
    legend.onAdd = () => this.legend_;
    legend.addTo(this.leaflet);
  }

  /**
   * @param {?types.Week} week
   * @return {!Array<!Content>}
   * @private
   */
  keys_(week) {
    /**
     * @param {string} kind
     * @param {string} label
     * @param {string=} colour
     * @param {number=} size
     * @return {!Content}
     */
    const key = (kind, label, colour = '', size = 0) => {
      const mark = tag(`i.${kind}`);
      mark.style.background = colour;
      mark.style.width = mark.style.height = size ? `${size}px` : '';
      return tag('span', mark, label);
    };
    const {stops} = this.week;
    if (week && address.get('day')) {
      const trucks = new Map(stops.map((stop) => [stop.vehicle, colourOf(week.plan, stop)]));
      const trips = Math.max(0, ...stops.map(({trip}) => trip));
      return [
        ...[...trucks].map(([id, colour]) => key('key-truck', id, colour)),
        ...['', '.second', '.third']
          .slice(0, trips > 1 ? trips : 0)
          .map((kind, n) => key(`key-trip${kind}`, `Trip ${n + 1}`)),
        key('key-risk', 'At risk'),
      ];
    }
    return [
      key('key-stop', 'Stop'),
      key('key-seed', 'Seed customer'),
      key('key-risk', 'At risk'),
      ...URGENCIES.map(({label, colour, size}) => key('key-dot', label, colour, 6 * size)),
    ];
  }
}

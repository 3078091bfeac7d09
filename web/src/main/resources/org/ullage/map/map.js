/** @fileoverview A map: roads, tanks and depots, and over them a week. */

import * as address from './address.js';
import {element, tag} from './dom.js';
import {Dots, URGENCIES} from './dots.js';
import {Units, clock, dayColour, dayName, isPast} from './format.js';
import {RoadMarks} from './road-marks.js';
import * as types from './types.js';

/** More stops than this are painted on a canvas, which is quicker to move than shapes. */
const MOST_SHAPES = 800;

/** More numbers than this hide each other. */
const MOST_NUMBERED = 150;

/** Likewise for the ids beside suggestions. */
const MOST_NAMED = 30;

const INK = '#1f2933';

/**
 * Whether a stop, route or cell is of the day, depot and truck in the address.
 * @param {{date: string, depot: string, vehicle: (string|undefined)}} thing
 * @return {boolean}
 */
export function passes({date, depot, vehicle}) {
  return (
    [date, ''].includes(address.get('day')) &&
    [depot, ''].includes(address.get('depot')) &&
    [vehicle, ''].includes(address.get('truck'))
  );
}

/**
 * @param {string} title
 * @param {...string} lines
 * @return {!HTMLElement}
 */
function card(title, ...lines) {
  return tag('div', tag('b', title), ...lines.map((line) => tag('div', line)));
}

/**
 * A sign that does nothing. The tables have the same for the keyboard.
 * @param {!Array<number>} at
 * @param {string} className
 * @param {!HTMLElement} html
 * @return {!L.Layer}
 */
function sign(at, className, html) {
  const icon = L.divIcon({className, iconSize: [0, 0], html});
  return L.marker(at, {icon, keyboard: false, interactive: false});
}

/** One map on the page. */
export class RegionMap {
  /**
   * @param {!HTMLElement} box It must be on the page, and shown.
   * @param {!Array<!Array<number>>} extent
   * @param {?types.Tiles} tiles
   */
  constructor(box, extent, tiles) {
    /** @const {!L.Map} */
    this.leaflet = L.map(box, {zoomSnap: 0.25, maxZoom: 18, minZoom: 2, fadeAnimation: false});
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
    if (tiles) {
      // Leaflet takes this as markup, so the browser writes it.
      const attribution = tiles.credits
        .map(
          ({text, link}) =>
            element('a', {href: link, target: '_blank', rel: 'noopener'}, text).outerHTML,
        )
        .join(', ');
      L.tileLayer(tiles.address, {attribution}).addTo(this.leaflet);
    }
    /** @const {!Dots} */
    this.dots = new Dots(this.leaflet);
    /** @private @const {!Object} */
    this.canvas_ = L.canvas({padding: 0.5});
    /** @private @const {!L.Layer} */
    this.week_ = L.layerGroup().addTo(this.leaflet);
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
   * Draws the part of the week that the address asks for. A cluster shows with any of its stops.
   * @param {?types.Week} week
   * @param {!Units} units
   */
  show(week, units) {
    const past = week?.routes.filter((route) => isPast(route.properties.date)).length;
    const key = [
      week?.version.id,
      past,
      units.km,
      ...['day', 'depot', 'truck'].map(address.get),
    ].join();
    if (key === this.drawn_ && week?.stops === this.stops_) {
      return;
    }
    this.stops_ = week?.stops;
    this.drawn_ = key;
    this.week_.clearLayers();
    if (week === null) {
      return;
    }
    const stops = week.stops.map((stop) => stop.properties).filter(passes);
    // A day that is over fades, unless it is the one that was asked for.
    const strength = (/** string */ date) => (isPast(date) && !address.get('day') ? 0.3 : 1);
    const renderer = stops.length > MOST_SHAPES ? this.canvas_ : undefined;
    const shown = new Set(stops.map((stop) => stop.cluster));
    for (const cluster of week.clusters.filter((each) => shown.has(each.properties.id))) {
      const style = {
        className: 'cluster',
        color: dayColour(cluster.properties.date),
        weight: 1,
        opacity: 0.55 * strength(cluster.properties.date),
        fillOpacity: 0.08 * strength(cluster.properties.date),
        interactive: false,
        renderer,
      };
      L.geoJSON(cluster, {style}).addTo(this.week_);
    }
    for (const route of week.routes.filter((each) => passes(each.properties))) {
      const trip = route.properties;
      const style = {
        className: 'route',
        color: dayColour(trip.date),
        weight: 2.2,
        opacity: strength(trip.date),
        renderer,
      };
      L.geoJSON(route, {style})
        .bindTooltip(
          () =>
            card(
              `${trip.vehicle}, trip ${trip.trip}`,
              `${dayName(trip.date)}, from ${trip.depot}`,
              `${trip.stops} stops, ${units.volume(trip.litres)}, ${units.distance(trip.km)}`,
            ),
          {sticky: true},
        )
        .addTo(this.week_);
    }
    const numbered = stops.length <= MOST_NUMBERED && Boolean(address.get('day'));
    for (const stop of stops) {
      const isSeed = stop.seed === 'yes';
      const look = {
        className: isSeed ? 'stop seed' : 'stop',
        renderer,
        opacity: strength(stop.date),
        fillOpacity: strength(stop.date),
        fillColor: numbered ? '#ffffff' : dayColour(stop.date),
        color: isSeed ? INK : numbered ? dayColour(stop.date) : '#ffffff',
        weight: isSeed || numbered ? 2.5 : 1,
        radius: numbered ? 9 : isSeed ? 6.5 : 4.5,
        bubblingMouseEvents: false,
      };
      L.circleMarker([stop.lat, stop.lon], look)
        .bindTooltip(
          () =>
            card(
              `${stop.customer} ${stop.name}`,
              `${units.volume(stop.litres)}, ${stop.reason}`,
              `${dayName(stop.date)} at ${clock(stop.start)}, ${stop.vehicle}`,
            ),
          {},
        )
        .on('click', () => address.go({view: '', tank: stop.customer, stop: stop.date}))
        .addTo(this.week_);
      if (numbered) {
        sign([stop.lat, stop.lon], 'stop-number', tag('span', String(stop.stop))).addTo(this.week_);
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
    depots.forEach(({id, lat, lon}) =>
      sign([lat, lon], 'depot', tag('span', id)).addTo(this.signs_),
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
    const keys = URGENCIES.map(({label, colour, size}) => {
      const key = tag('i');
      key.style.background = colour;
      key.style.width = key.style.height = `${6 * size}px`;
      return tag('span', key, label);
    });
    const legend = L.control({position: 'bottomleft'});
    legend.onAdd = () =>
      tag(
        'div.legend',
        tag('span', tag('i.key-stop'), 'Stop'),
        tag('span', tag('i.key-seed'), 'Seed'),
        tag('span', tag('i.key-risk'), 'At risk'),
        ...keys,
      );
    legend.addTo(this.leaflet);
  }
}

/** @fileoverview A week's clusters, routes and stops on a map: by day, or within a day by truck. */

import * as address from './address.js';
import {Room, sign} from './base-map.js';
import {tag} from './dom.js';
import {Units, clock, dayColour, dayName, isPast, tripDashes, truckColour} from './format.js';
import * as selection from './selection.js';
import * as types from './types.js';

/** More stops than this are painted on a canvas, which is quicker to move than shapes. */
export const MOST_SHAPES = 800;

const INK = '#1f2933';
const NUMBERED_RADIUS = 9;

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
 * @param {!types.Plan} plan
 * @param {{date: string, vehicle: string}} thing
 * @return {string} That of its day or, where one day is shown, of its truck.
 */
export function colourOf(plan, {date, vehicle}) {
  if (!address.get('day')) {
    return dayColour(date);
  }
  const trucks = plan.shifts.filter((shift) => shift.date === date).map((shift) => shift.vehicle);
  return truckColour([...new Set(trucks)].indexOf(vehicle));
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
 * A day that is over fades, unless it is the one that was asked for.
 * @param {string} date
 * @return {number}
 */
function strength(date) {
  return isPast(date) && !address.get('day') ? 0.3 : 1;
}

/** The week of one map. */
export class WeekLayer {
  /** @param {!L.Map} leaflet */
  constructor(leaflet) {
    /** @private @const {!L.Map} */
    this.leaflet_ = leaflet;
    /** @private @const {!Object} */
    this.canvas_ = L.canvas({padding: 0.5});
    /** @private @const {!L.Layer} */
    this.layer_ = L.layerGroup().addTo(leaflet);
    /** @private @const {!L.Layer} */
    this.rings_ = L.layerGroup().addTo(leaflet);
    /** @type {!Array<!types.Facts>} The stops that are shown. */
    this.stops = [];
    /**
     * @private {!Array<{at: !Array<number>, dot: !L.Layer, colour: string, text: !HTMLElement}>}
     */
    this.numbers_ = [];
    leaflet.on('zoomend', () => this.spaceNumbers_());
  }

  /**
   * Draws the part of the week that the address asks for. A cluster shows with any of its stops.
   * @param {?types.Week} week
   * @param {!Units} units
   */
  draw(week, units) {
    this.layer_.clearLayers();
    this.numbers_ = [];
    this.stops = (week?.stops ?? []).map((stop) => stop.properties).filter(passes);
    if (week === null) {
      return;
    }
    const renderer = this.stops.length > MOST_SHAPES ? this.canvas_ : undefined;
    const oneDay = Boolean(address.get('day'));
    const shown = new Set(this.stops.map((stop) => stop.cluster));
    for (const cluster of week.clusters.filter((each) => shown.has(each.properties.id))) {
      const {date} = cluster.properties;
      const style = {
        className: 'cluster',
        color: oneDay ? '#7b8794' : dayColour(date),
        weight: 1,
        opacity: 0.55 * strength(date),
        fillOpacity: 0.08 * strength(date),
        interactive: false,
        renderer,
      };
      L.geoJSON(cluster, {style}).addTo(this.layer_);
    }
    for (const route of week.routes.filter((each) => passes(each.properties))) {
      const trip = route.properties;
      const style = {
        className: 'route',
        color: colourOf(week.plan, trip),
        weight: oneDay ? 3 : 2.2,
        dashArray: oneDay ? tripDashes(trip.trip) : undefined,
        opacity: strength(trip.date),
        renderer,
      };
      const about = `${trip.stops} stops, ${units.volume(trip.litres)}, ${units.distance(trip.km)}`;
      L.geoJSON(route, {style})
        .bindTooltip(
          () =>
            card(
              `${trip.vehicle}, trip ${trip.trip}`,
              `${dayName(trip.date)}, from ${trip.depot}`,
              about,
            ),
          {sticky: true},
        )
        .addTo(this.layer_);
    }
    for (const stop of this.stops) {
      const colour = colourOf(week.plan, stop);
      const isSeed = stop.seed === 'yes';
      const numbered = oneDay && !renderer;
      const at = [stop.lat, stop.lon];
      const dot = L.circleMarker(at, {
        className: isSeed ? 'stop seed' : 'stop',
        renderer,
        opacity: strength(stop.date),
        fillOpacity: strength(stop.date),
        fillColor: colour,
        color: numbered ? colour : isSeed ? INK : '#ffffff',
        weight: isSeed || numbered ? 2.5 : 1,
        radius: isSeed ? 6.5 : 4.5,
        bubblingMouseEvents: false,
      })
        .bindTooltip(
          () =>
            card(
              `${stop.customer} ${stop.name}`,
              `${units.volume(stop.litres)}, ${stop.reason}`,
              `${dayName(stop.date)} at ${clock(stop.start)}, ${stop.vehicle}, trip ${stop.trip}`,
            ),
          {},
        )
        .on('click', ({originalEvent}) =>
          selection.isPicking() || originalEvent.shiftKey
            ? selection.toggle(stop)
            : address.go({view: '', tank: stop.customer, stop: stop.date}),
        )
        .addTo(this.layer_);
      if (numbered) {
        const text = tag('span', String(stop.stop));
        sign(at, 'stop-number', text).addTo(this.layer_);
        this.numbers_.push({at, dot, colour, text});
      }
    }
    this.spaceNumbers_();
  }

  /** Rings the stops that are selected. */
  showSelected() {
    this.rings_.clearLayers();
    for (const stop of this.stops.filter(selection.has)) {
      sign([stop.lat, stop.lon], 'opened selected', tag('span')).addTo(this.rings_);
    }
  }

  /**
   * A stop whose number would cover another's is a dot, until the map is zoomed in.
   * @private
   */
  spaceNumbers_() {
    const room = new Room(this.leaflet_);
    for (const {at, dot, colour, text} of this.numbers_) {
      const fits = room.take(at, 2 * NUMBERED_RADIUS + 3, 2 * NUMBERED_RADIUS + 3);
      text.hidden = !fits;
      dot.setStyle({radius: fits ? NUMBERED_RADIUS : 2.5, fillColor: fits ? '#ffffff' : colour});
      if (fits) {
        dot.bringToFront();
      }
    }
  }
}

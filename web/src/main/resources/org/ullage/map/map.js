/** @fileoverview The map: roads, customers and depots, and over them the week. */

import * as api from './api.js';
import {element} from './dom.js';
import {Units, dayColour, dayName} from './format.js';

/**
 * @param {string} title
 * @param {...string} lines
 * @return {!HTMLElement}
 */
function card(title, ...lines) {
  return element(
      'div', {}, element('b', {}, title), ...lines.map((line) => element('div', {}, line)));
}

/** One region's map. */
export class RegionMap {
  /**
   * @param {!api.Region} region
   * @param {function(*)} onError
   */
  constructor(region, onError) {
    /** @private @const {!api.Region} */
    this.region_ = region;
    /** @private @const {!L.Map} */
    this.map_ = L.map('map', {zoomSnap: 0.1, maxZoom: 18, minZoom: 4});
    this.map_.fitBounds(region.extent, {padding: [16, 16], maxZoom: 14});
    // The many tanks that are not in the plan go on a canvas, under everything else.
    this.map_.createPane('customers').style.zIndex = '300';
    /** @private @const {!Object} */
    this.canvas_ = L.canvas({pane: 'customers'});
    /** @private @const {!L.Layer} */
    this.customers_ = L.layerGroup().addTo(this.map_);
    /** @private @const {!L.Layer} */
    this.week_ = L.layerGroup().addTo(this.map_);
    /** @private {number} */
    this.requests_ = 0;

    if (region.tiles) {
      L.tileLayer(region.tiles, {attribution: '© OpenStreetMap contributors'}).addTo(this.map_);
    }
    for (const depot of region.depots) {
      const html = element('span', {}, depot.id);
      const icon = L.divIcon({className: 'depot', iconSize: [0, 0], html});
      L.marker([depot.lat, depot.lon], {icon})
          .bindPopup(card(`Depot ${depot.id}`, depot.name))
          .addTo(this.map_);
    }
    this.addLegend_();
    const refresh = () => this.showCustomers_().catch(onError);
    this.map_.on('moveend', refresh);
    refresh();
  }

  /**
   * Draws the part of the week that passes a filter. A cluster shows with any of its stops.
   * @param {!api.Week} week
   * @param {function(!api.Feature): boolean} passes
   * @param {boolean} withRoutes
   */
  show(week, passes, withRoutes) {
    const units = new Units(week.plan.settings.units);
    const stops = week.stops.filter(passes);
    const shown = new Set(stops.map((stop) => stop.properties.cluster));
    this.week_.clearLayers();
    for (const cluster of week.clusters.filter((each) => shown.has(each.properties.id))) {
      const color = dayColour(cluster.properties.date);
      const style = {className: 'cluster', color, weight: 1, opacity: 0.5, fillOpacity: 0.1,
        interactive: false};
      L.geoJSON(cluster, {style}).addTo(this.week_);
    }
    for (const route of withRoutes ? week.routes.filter(passes) : []) {
      const trip = route.properties;
      L.geoJSON(route, {style: {className: 'route', color: dayColour(trip.date), weight: 2}})
          .bindPopup(() => card(
              `${trip.vehicle}, trip ${trip.trip}`, `${dayName(trip.date)}, from ${trip.depot}`,
              `${trip.stops} stops, ${units.volume(trip.litres)}, ${units.distance(trip.km)}`))
          .addTo(this.week_);
    }
    stops.forEach((stop) => this.addStop_(stop, units));
  }

  /**
   * @param {!api.Feature} feature
   * @param {!Units} units
   * @private
   */
  addStop_(feature, units) {
    const stop = feature.properties;
    const look = stop.seed === 'yes' ?
        {className: 'stop seed', radius: 7, color: '#1f2933', weight: 2} :
        {className: 'stop', radius: 4.5, color: '#ffffff', weight: 1};
    L.circleMarker([stop.lat, stop.lon], {...look, fillColor: dayColour(stop.date), fillOpacity: 1})
        .bindPopup(() => card(
            `${stop.customer} ${stop.name}`, `${units.volume(stop.litres)}, ${stop.reason}`,
            `${dayName(stop.date)} at ${stop.start.slice(0, 5)}`,
            `${stop.vehicle}, trip ${stop.trip}, stop ${stop.stop}`))
        .addTo(this.week_);
  }

  /**
   * @return {!Promise<void>}
   * @private
   */
  async showCustomers_() {
    const request = ++this.requests_;
    const box = this.map_.getBounds().pad(0.2).toBBoxString().split(',').map(Number);
    const customers = await api.customers(this.region_.name, box);
    if (request !== this.requests_) {
      return;
    }
    this.customers_.clearLayers();
    const radius = Math.max(1.3, this.map_.getZoom() / 2 - 4);
    const look = {renderer: this.canvas_, radius, stroke: false, fillColor: '#8a929b',
      fillOpacity: 0.6, interactive: false};
    for (const customer of customers) {
      L.circleMarker([customer.lat, customer.lon], look).addTo(this.customers_);
    }
  }

  /** @private */
  addLegend_() {
    const key = (/** string */ name) => element('i', {'class': `key-${name}`});
    const legend = L.control({position: 'bottomleft'});
    legend.onAdd = () => element(
        'div', {'class': 'legend'},
        key('seed'), 'Seed', key('stop'), 'Stop', key('other'), 'Customer');
    legend.addTo(this.map_);
  }
}

/**
 * @fileoverview The types of what the page uses of Leaflet and uPlot. Where these would take a
 * string as markup, only an element is allowed here.
 * @externs
 */

/** @const */
const L = {};

/** @typedef {{lat: number, lng: number}} */
L.LatLng;

/** @const {{mobile: boolean}} */
L.Browser;

/** A marker, a shape, or a group of them. */
L.Layer = class {
  /** @param {!L.Map|!L.Layer} parent @return {!L.Layer} */
  addTo(parent) {}

  /** @param {function(): !Element} content @param {!Object} options @return {!L.Layer} */
  bindTooltip(content, options) {}

  /** @param {string} event @param {function({originalEvent: !MouseEvent})} listener @return {!L.Layer} */
  on(event, listener) {}

  /** @return {!L.LatLng} */
  getLatLng() {}

  /** @param {!Array<number>} latLon */
  setLatLng(latLon) {}

  /** @param {!Object} style */
  setStyle(style) {}

  bringToFront() {}

  clearLayers() {}

  remove() {}
};

/** Tiles that the page paints itself. */
L.GridLayer = class extends L.Layer {
  constructor() {
    /** @type {function({x: number, y: number, z: number}): !HTMLElement} */
    this.createTile;
  }

  redraw() {}
};

/** The map. */
L.Map = class {
  constructor() {
    /** @const {{enable: function(), disable: function()}} */
    this.dragging;
  }

  /** @param {string} name */
  createPane(name) {}

  /** @param {!Array<number>} latLon @return {{x: number, y: number}} */
  latLngToContainerPoint(latLon) {}

  /** @param {!Array<!Array<number>>} points @param {!Object} options */
  fitBounds(points, options) {}

  /** @param {!Array<number>} latLon @param {number} zoom @param {!Object} options */
  setView(latLon, zoom, options) {}

  /** @param {string} event @param {function({latlng: !L.LatLng})} listener */
  on(event, listener) {}

  /** @param {string} event @param {function({latlng: !L.LatLng})} listener */
  off(event, listener) {}

  /** @param {!Array<number>} latLon @param {number} zoom @return {{x: number, y: number}} */
  project(latLon, zoom) {}

  /**
   * @return {{contains: function(!Array<number>): boolean, getWest: function(): number,
   *     getSouth: function(): number, getEast: function(): number, getNorth: function(): number}}
   */
  getBounds() {}

  /** @return {!L.LatLng} */
  getCenter() {}

  /** @return {number} */
  getZoom() {}

  invalidateSize() {}

  remove() {}
};

/** @param {!HTMLElement} box @param {!Object} options @return {!L.Map} */
L.map = function (box, options) {};

/** @param {string} address @param {!Object} options @return {!L.Layer} */
L.tileLayer = function (address, options) {};

/** @param {!Object} options @return {!L.GridLayer} */
L.gridLayer = function (options) {};

/** @return {!L.Layer} */
L.layerGroup = function () {};

/** @param {!Object} feature @param {!Object} options @return {!L.Layer} */
L.geoJSON = function (feature, options) {};

/** @param {!Array<number>} latLon @param {!Object} options @return {!L.Layer} */
L.marker = function (latLon, options) {};

/** @param {!Array<number>} latLon @param {!Object} options @return {!L.Layer} */
L.circleMarker = function (latLon, options) {};

/** @param {!Array<!Array<!Array<number>>>} lines @param {!Object} options @return {!L.Layer} */
L.polyline = function (lines, options) {};

/** @param {{html: !Element}} options @return {!Object} */
L.divIcon = function (options) {};

/** @param {!Object} options @return {!Object} */
L.canvas = function (options) {};

/** @param {!Object} options @return {{onAdd: function(): !Element, addTo: function(!L.Map)}} */
L.control = function (options) {};

/** A chart. */
class uPlot {
  /** @param {!Object} options @param {!Array<!Array<?number>>} data @param {!Element} box */
  constructor(options, data, box) {
    /** @const {number} */
    this.width;
  }

  /** @param {{width: number, height: number}} size */
  setSize(size) {}

  destroy() {}
}

/** @const {!Storage} */
var localStorage;

/** @const {!CacheStorage} */
var caches;

ServiceWorkerContainer.prototype.startMessages = function () {};

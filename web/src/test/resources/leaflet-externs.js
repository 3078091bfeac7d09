/**
 * @fileoverview The types of what the page uses of Leaflet.
 * @externs
 */

/** @const */
const L = {};

/** A marker, a shape, or a group of them. */
L.Layer = class {
  /** @param {!L.Map|!L.Layer} parent @return {!L.Layer} */
  addTo(parent) {}

  /** @param {!Element|function(): !Element} content A string would be taken as markup. @return {!L.Layer} */
  bindPopup(content) {}

  clearLayers() {}
};

/** A box on the map. */
L.LatLngBounds = class {
  /** @param {number} share @return {!L.LatLngBounds} */
  pad(share) {}

  /** @return {string} */
  toBBoxString() {}
};

/** The map. */
L.Map = class {
  /** @param {!Array<!Array<number>>} points @param {!Object} options */
  fitBounds(points, options) {}

  /** @param {string} name @return {!HTMLElement} */
  createPane(name) {}

  /** @param {string} event @param {function()} listener */
  on(event, listener) {}

  /** @return {!L.LatLngBounds} */
  getBounds() {}

  /** @return {number} */
  getZoom() {}
};

/** @param {string} id @param {!Object} options @return {!L.Map} */
L.map = function(id, options) {};

/** @param {string} address @param {!Object} options @return {!L.Layer} */
L.tileLayer = function(address, options) {};

/** @return {!L.Layer} */
L.layerGroup = function() {};

/** @param {!Object} feature @param {!Object} options @return {!L.Layer} */
L.geoJSON = function(feature, options) {};

/** @param {!Array<number>} latLon @param {!Object} options @return {!L.Layer} */
L.marker = function(latLon, options) {};

/** @param {!Array<number>} latLon @param {!Object} options @return {!L.Layer} */
L.circleMarker = function(latLon, options) {};

/** @param {{html: !Element}} options A string would be taken as markup. @return {!Object} */
L.divIcon = function(options) {};

/** @param {!Object} options @return {!Object} */
L.canvas = function(options) {};

/** @param {!Object} options @return {{onAdd: function(): !Element, addTo: function(!L.Map)}} */
L.control = function(options) {};

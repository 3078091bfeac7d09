/** @fileoverview A pin on the map that goes with the longitude and latitude in a form. */

import {byId, tag} from './dom.js';
import {RegionMap} from './map.js';

/**
 * The pin shows while the form has a position, and goes when the panel is next filled.
 * @param {!HTMLElement} form It must be in the panel.
 * @param {!RegionMap} map
 * @param {boolean=} byClick Whether a click on the map moves it, as dragging does.
 * @return {function(!L.LatLng)} Moves it.
 */
export function pinFor(form, map, byClick = false) {
  const [lat, lon] = ['lat', 'lon'].map(
    (name) => /** @type {!HTMLInputElement} */ (form.querySelector(`[name=${name}]`)),
  );
  const icon = L.divIcon({className: 'pin', iconSize: [28, 28], html: tag('span')});
  const pin = L.marker([0, 0], {icon, draggable: true, keyboard: false, zIndexOffset: 1000});
  const follow = () => {
    if (lat.value && lon.value) {
      pin.setLatLng([Number(lat.value), Number(lon.value)]);
      pin.addTo(map.leaflet);
    } else {
      pin.remove();
    }
  };
  const write = (/** !L.LatLng */ at) => {
    lat.value = at.lat.toFixed(6);
    lon.value = at.lng.toFixed(6);
  };
  const put = (/** !L.LatLng */ at) => {
    write(at);
    follow();
    form.querySelector('.alarm').toggleAttribute('hidden', true);
  };
  const click = (/** {latlng: !L.LatLng} */ {latlng}) => {
    if (byClick || !lon.value) {
      put(latlng);
    }
  };
  pin.on('drag', () => write(pin.getLatLng()));
  form.addEventListener('change', follow);
  map.leaflet.on('click', click);
  byId('map').classList.toggle('pinning', Boolean(byClick));
  follow();
  const gone = new MutationObserver(() => {
    pin.remove();
    map.leaflet.off('click', click);
    byId('map').classList.remove('pinning');
    gone.disconnect();
  });
  gone.observe(byId('panel'), {childList: true});
  return put;
}

/** @fileoverview Selects the stops in a box that is dragged over the map. */

import {tag} from './dom.js';
import {RegionMap} from './map.js';
import * as selection from './selection.js';

/**
 * @param {!HTMLElement} box That of the map.
 * @param {!RegionMap} map
 */
export function addLasso(box, map) {
  box.addEventListener('pointerdown', (event) => {
    const down = /** @type {!PointerEvent} */ (event);
    if (
      !selection.isPicking() ||
      /** @type {!Element} */ (down.target).closest('.leaflet-control')
    ) {
      return;
    }
    const corner = box.getBoundingClientRect();
    const frame = tag('div.lasso');
    box.append(frame);
    let [left, top, right, bottom] = [0, 0, 0, 0];
    const stretch = (/** !Event */ moved) => {
      const {clientX, clientY} = /** @type {!PointerEvent} */ (moved);
      [left, right] = [down.clientX, clientX].map((x) => x - corner.left).sort((a, b) => a - b);
      [top, bottom] = [down.clientY, clientY].map((y) => y - corner.top).sort((a, b) => a - b);
      frame.style.cssText =
        `left: ${left}px; top: ${top}px; ` + `width: ${right - left}px; height: ${bottom - top}px`;
    };
    const finish = () => {
      document.removeEventListener('pointermove', stretch);
      frame.remove();
      selection.add(
        map.week.stops.filter(({lat, lon}) => {
          const {x, y} = map.leaflet.latLngToContainerPoint([lat, lon]);
          return x > left && x < right && y > top && y < bottom;
        }),
      );
    };
    document.addEventListener('pointermove', stretch);
    document.addEventListener('pointerup', finish, {once: true});
  });
}

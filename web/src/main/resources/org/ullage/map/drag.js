/** @fileoverview Drags something by its handle, with a mouse or a finger. */

import {byId, showError} from './dom.js';

/** So near the panel's edge, it scrolls. */
const EDGE_PIXELS = 40;

/**
 * @param {!HTMLElement} handle
 * @param {string} targets A selector for where it can be dropped.
 * @param {function(!Element, boolean): !Promise<?>} drop It is told whether in the lower half.
 */
export function makeDraggable(handle, targets, drop) {
  let /** ?Element */ over = null;
  let below = false;
  const leave = () => {
    over?.classList.remove('drop-above', 'drop-below');
    over = null;
  };
  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    handle.setPointerCapture(/** @type {!PointerEvent} */ (event).pointerId);
  });
  handle.addEventListener('pointermove', (event) => {
    const {pointerId, clientX, clientY} = /** @type {!PointerEvent} */ (event);
    if (!handle.hasPointerCapture(pointerId)) {
      return;
    }
    const panel = byId('panel');
    const {top, bottom} = panel.getBoundingClientRect();
    panel.scrollTop += clientY < top + EDGE_PIXELS ? -24 : clientY > bottom - EDGE_PIXELS ? 24 : 0;
    leave();
    const found = document.elementFromPoint(clientX, clientY)?.closest(targets);
    if (found && !found.contains(handle)) {
      const place = found.getBoundingClientRect();
      over = found;
      below = clientY > place.top + place.height / 2;
      found.classList.add(below ? 'drop-below' : 'drop-above');
    }
  });
  handle.addEventListener('pointerup', () => {
    const target = over;
    leave();
    if (target) {
      drop(target, below).catch(showError);
    }
  });
  handle.addEventListener('pointercancel', leave);
}

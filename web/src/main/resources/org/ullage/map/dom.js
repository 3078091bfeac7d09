/** @fileoverview Builds the page from nodes and never from markup, so users' text stays text. */

/**
 * @param {string} id
 * @return {!HTMLElement}
 */
export function byId(id) {
  return /** @type {!HTMLElement} */ (document.getElementById(id));
}

/**
 * An input or a select.
 * @param {string} id
 * @return {!HTMLInputElement}
 */
export function field(id) {
  return /** @type {!HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {!Object<string, string>} attributes
 * @param {...(!Node|string)} children
 * @return {!HTMLElement}
 */
export function element(tag, attributes, ...children) {
  const made = /** @type {!HTMLElement} */ (document.createElement(tag));
  for (const name of Object.keys(attributes)) {
    made.setAttribute(name, attributes[name]);
  }
  made.append(...children);
  return made;
}

/**
 * Fills a select, and picks a value if it is among the choices.
 * @param {string} id
 * @param {!Array<!Array<string>>} choices Each a value and its label.
 * @param {string} picked
 */
export function offer(id, choices, picked) {
  byId(id).replaceChildren(...choices.map(([value, label]) => element('option', {value}, label)));
  if (choices.some(([value]) => value === picked)) {
    field(id).value = picked;
  }
}

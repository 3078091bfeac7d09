/** @fileoverview What is shown lives in the address, so that a view can be reloaded and shared. */

import {Content, element} from './dom.js';

/** These belong to one view, and are dropped on going to another. */
const OF_A_VIEW = ['tank', 'stop', 'other', 'q', 'page', 'show', 'date', 'rules', 'place'];

/**
 * @param {string} name
 * @return {string} Empty where the address has none.
 */
export function get(name) {
  return new URLSearchParams(location.search).get(name) ?? '';
}

/**
 * @param {!Object<string, string>} changes An empty value takes a name out.
 * @return {string}
 */
export function to(changes) {
  const search = new URLSearchParams(location.search);
  if ('view' in changes) {
    OF_A_VIEW.forEach((name) => search.delete(name));
  }
  for (const name of Object.keys(changes)) {
    if (changes[name]) {
      search.set(name, changes[name]);
    } else {
      search.delete(name);
    }
  }
  // An address with no view opens the first one, which is not always the week.
  if (changes['view'] === '') {
    search.set('view', 'week');
  }
  return `?${search.toString()}`;
}

/**
 * Changes the address and shows nothing.
 * @param {!Object<string, string>} changes
 */
export function set(changes) {
  history.replaceState(null, '', to(changes));
}

/** @param {!Object<string, string>} changes */
export function go(changes) {
  visit(to(changes));
}

/** @param {string} address */
export function visit(address) {
  history.pushState(null, '', address);
  window.dispatchEvent(new Event('popstate'));
}

/**
 * @param {!Object<string, string>} changes
 * @param {...?Content} children
 * @return {!HTMLElement}
 */
export function link(changes, ...children) {
  return element('a', {'href': to(changes), 'data-key': JSON.stringify(changes)}, ...children);
}

/**
 * One of a row of links, of which one is picked.
 * @param {!Object<string, string>} changes
 * @param {string} label
 * @param {boolean} picked
 * @return {!HTMLElement}
 */
export function choice(changes, label, picked) {
  const made = link(changes, label);
  made.setAttribute('aria-current', String(picked));
  return made;
}

/**
 * A link to a customer's panel on the map.
 * @param {string} id
 * @param {string} name
 * @return {!HTMLElement}
 */
export function tankLink(id, name) {
  return link({view: '', tank: id}, name || id);
}

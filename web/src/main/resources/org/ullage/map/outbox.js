/**
 * @fileoverview What a driver has entered, kept on the phone until the server has it. Each entry is
 * stored by itself, so that two tabs cannot lose each other's.
 */

import * as api from './api.js';

const PREFIX = 'ullage entry ';

/**
 * The owner tells whose page it was made on. One that is sent stays until the routes show it.
 * @typedef {{id: string, owner: string, made: number, label: string, body: !Object<string, ?>,
 *     sent: boolean, problem: string}}
 */
export let Entry;

/** @param {!Entry} entry */
function keep(entry) {
  try {
    localStorage.setItem(PREFIX + entry.id, JSON.stringify(entry));
  } catch (error) {
    throw new Error('This phone cannot store the entry, so it is not saved. Write it down.');
  }
}

/**
 * @param {string} owner
 * @return {!Array<!Entry>} In the order in which they were made.
 */
export function all(owner) {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => /** @type {!Entry} */ (JSON.parse(localStorage.getItem(key) ?? '{}')))
    .filter((entry) => entry.owner === owner)
    .sort((one, other) => one.made - other.made);
}

/**
 * @param {string} owner
 * @param {string} label What it is, for the driver.
 * @param {!Object<string, ?>} body
 */
export function add(owner, label, body) {
  const id = [...crypto.getRandomValues(new Uint32Array(4))]
    .map((part) => part.toString(36))
    .join('-');
  const made = Math.max(Date.now(), ...all(owner).map((entry) => entry.made + 1));
  keep({id, owner, made, label, body, sent: false, problem: ''});
}

/** @param {!Entry} entry */
export function remove(entry) {
  localStorage.removeItem(PREFIX + entry.id);
}

/**
 * Sends those that wait, in order. It fails at the first that gets no answer, which stays.
 * @param {string} owner
 * @param {string} path
 * @return {!Promise<void>}
 */
export async function send(owner, path) {
  for (const entry of all(owner).filter(({sent, problem}) => !sent && !problem)) {
    // A phone's clock may be wrong, but it can tell how long ago something was.
    const age = Math.max(0, Math.round((Date.now() - entry.made) / 1000));
    try {
      await api.ask(path, 'POST', {...entry.body, 'id': entry.id, age}, api.PHONES_PATIENCE);
      entry.sent = true;
    } catch (error) {
      if (!(error instanceof api.Refusal) || error.status !== 400) {
        throw error;
      }
      entry.problem = error.message;
    }
    keep(entry);
  }
}

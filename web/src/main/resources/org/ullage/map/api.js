/** @fileoverview What the page asks of the server. */

import * as types from './types.js';

/** With a weak signal a request may neither end nor fail. In milliseconds. */
export const PHONES_PATIENCE = 20000;

/** A request that the server would not carry out. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {!Array<string>} problems
   */
  constructor(status, problems) {
    super(problems.join('\n'));
    /** @const {number} */
    this.status = status;
  }
}

/**
 * @param {*} error
 * @return {boolean} Whether a change was refused because what its author saw is no longer so.
 */
export function isConflict(error) {
  return error instanceof Refusal && error.status === 409;
}

/**
 * Addresses are relative, since a proxy may serve the page under a path.
 * @param {string} path
 * @param {string=} method
 * @param {!Object=} body
 * @param {number=} patience The milliseconds after which to give up; 0 for never.
 * @return {!Promise<?>}
 */
export async function ask(path, method = 'GET', body = undefined, patience = 0) {
  const giveUp = new AbortController();
  if (patience) {
    setTimeout(() => giveUp.abort(), patience);
  }
  const how = {method, body: JSON.stringify(body), signal: giveUp.signal};
  const response = await fetch(`api/${path}`, how).catch(() => {
    throw new Error('The server does not answer. Check the connection, and try again.');
  });
  const answer = /** @type {?} */ (await response.json().catch(() => null));
  if (!response.ok || answer === null) {
    throw new Refusal(
      response.status,
      answer?.['problems'] ?? [`The server answered ${response.status}.`],
    );
  }
  return answer;
}

/**
 * @param {string} path
 * @param {!Object<string, ?>} parameters Those with no value are left out.
 * @return {!Promise<?>}
 */
export function query(path, parameters) {
  const search = new URLSearchParams();
  Object.keys(parameters)
    .filter((name) => parameters[name])
    .forEach((name) => search.set(name, parameters[name]));
  return ask(`${path}?${search.toString()}`);
}

/**
 * A stored plan does not change, so the last few are kept.
 * @const {!Map<string, !Promise<?>>}
 */
const files = new Map();

const MOST_FILES = 30;

/** For when a restore or an erasure has rewritten the stored plans. */
export function forgetPlans() {
  files.clear();
}

/**
 * @param {number} plan
 * @param {string} name
 * @return {!Promise<?>}
 */
function file(plan, name) {
  const path = `plans/${plan}/${name}`;
  const answer = files.get(path) ?? ask(path);
  files.delete(path);
  files.set(path, answer);
  answer.catch(() => files.delete(path));
  if (files.size > MOST_FILES) {
    files.delete([...files.keys()][0]);
  }
  return answer;
}

/**
 * @param {!types.Version} version
 * @return {!Promise<!types.Week>}
 */
export async function week(version) {
  const layer = async (/** string */ name) =>
    (await file(version.id, `${name}.geojson`))['features'];
  const [plan, yardstick, stops, routes, clusters] = await Promise.all([
    file(version.id, 'plan.json'),
    version.yardstick === null ? null : file(version.yardstick, 'plan.json'),
    layer('stops'),
    layer('routes'),
    layer('clusters'),
  ]);
  return {version, plan, yardstick, stops, routes, clusters};
}

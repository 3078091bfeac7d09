/** @fileoverview What the page asks of the server, and the shapes of the answers. */

/** @typedef {{id: string, name: string, lon: number, lat: number}} */
export let Place;

/** @typedef {{id: number, yardstick: ?number, stale: boolean}} */
export let PlanEntry;

/**
 * @typedef {{name: string, customers: number, tiles: ?string, start: string,
 *     methods: !Array<string>, extent: !Array<!Array<number>>, depots: !Array<!Place>,
 *     plan: ?PlanEntry}}
 */
export let Region;

/**
 * How a job stands.
 * @typedef {{id: string, state: string, running: boolean, step: string, shareDone: number,
 *     problems: !Array<string>}}
 */
export let Status;

/**
 * The name is null for a stranger, and empty where the server has no users.
 * @typedef {{name: ?string, role: ?string}}
 */
export let Session;

/** @typedef {{date: string, depot: string, litres: number, stops: number}} */
export let DepotDay;

/**
 * The parts of plan.json that the page uses.
 * @typedef {{start: string, days: number, method: string, settings: {units: string},
 *     totals: {litres: number, km: number, stops: number, vehicle_days: number},
 *     figures: {litres_per_km: number, cost_per_1000_l: number, mean_relative_delivery: number,
 *         day_imbalance: number},
 *     by_day_and_depot: !Array<!DepotDay>, at_risk: !Array<{customer: string, reason: string}>}}
 */
export let Plan;

/**
 * A stop, a route or a cluster. Each has the properties of its own layer only.
 * @typedef {{properties: {date: string, depot: string, vehicle: string, trip: number,
 *     stop: number, stops: number, start: string, customer: string, name: string, litres: number,
 *     km: number, reason: string, seed: string, id: string, cluster: string, lon: number,
 *     lat: number}}}
 */
export let Feature;

/**
 * @typedef {{id: number, plan: !Plan, yardstick: ?Plan, stops: !Array<!Feature>,
 *     routes: !Array<!Feature>, clusters: !Array<!Feature>}}
 */
export let Week;

/**
 * Addresses are relative, since a proxy may serve the page under a path.
 * @param {string} path
 * @param {string=} method
 * @param {!Object=} body
 * @return {!Promise<?>}
 */
async function ask(path, method = 'GET', body = undefined) {
  const response = await fetch(`api/${path}`, {method, body: JSON.stringify(body)});
  const answer = /** @type {?} */ (await response.json());
  if (!response.ok) {
    throw new Error(answer['problems'].join('\n'));
  }
  return answer;
}

/** @return {!Promise<!Session>} */
export function session() {
  return ask('session');
}

/**
 * @param {string} name
 * @param {string} password
 * @return {!Promise<!Session>}
 */
export function logIn(name, password) {
  return ask('session', 'POST', {name, password});
}

/** @return {!Promise<!Session>} */
export function logOut() {
  return ask('session', 'DELETE');
}

/**
 * @param {string} id
 * @return {!Promise<!Status>}
 */
export function cancelJob(id) {
  return ask(`jobs/${id}`, 'DELETE');
}

/** @return {!Promise<!Array<string>>} */
export function regionNames() {
  return ask('regions');
}

/**
 * @param {string} name
 * @return {!Promise<!Region>}
 */
export function region(name) {
  return ask(`regions/${name}`);
}

/**
 * @param {string} name
 * @param {!Array<number>} box West, south, east and north.
 * @return {!Promise<!Array<!Place>>}
 */
export function customers(name, box) {
  return ask(`regions/${name}/customers?bbox=${box.map((edge) => edge.toFixed(5)).join()}`);
}

/**
 * @param {string} name
 * @return {!Promise<!Status>}
 */
export function planningStatus(name) {
  return ask(`regions/${name}/planning`);
}

/**
 * @param {string} name
 * @param {string} start
 * @param {string} method
 * @return {!Promise<!Status>}
 */
export function startPlanning(name, start, method) {
  return ask(`regions/${name}/plans?start=${start}&method=${method}`, 'POST');
}

/**
 * @param {!PlanEntry} entry
 * @return {!Promise<!Week>}
 */
export async function week(entry) {
  const layer = async (/** string */ name) =>
    (await ask(`plans/${entry.id}/${name}.geojson`))['features'];
  const [plan, yardstick, stops, routes, clusters] = await Promise.all([
    ask(`plans/${entry.id}/plan.json`),
    entry.yardstick === null ? null : ask(`plans/${entry.yardstick}/plan.json`),
    layer('stops'),
    layer('routes'),
    layer('clusters'),
  ]);
  return {id: entry.id, plan, yardstick, stops, routes, clusters};
}

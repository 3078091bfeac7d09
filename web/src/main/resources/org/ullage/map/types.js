/** @fileoverview The shapes of the server's answers. All amounts are metric. */

/** @typedef {{id: string, name: string, lon: number, lat: number}} */
export let Place;

/** @typedef {!Object<string, string>} A row of one of a region's tables, by column. */
export let Row;

/**
 * @typedef {{key: string, value: string, label: string, unit: string, help: string,
 *     allowed: string, choices: !Array<string>, methods: !Array<string>}}
 */
export let Setting;

/**
 * The type is an input's, and the target is the table whose ids it holds, if any.
 * @typedef {{name: string, label: string, help: string, type: string, unit: string,
 *     required: boolean, hint: string, inForm: boolean, forDriver: boolean, target: string,
 *     inKey: boolean, choices: !Array<!Array<string>>}}
 */
export let Column;

/**
 * The litres in its unit of volume, and the km in its unit of distance.
 * @typedef {{name: string, litres: number, km: number, currency: string}}
 */
export let UnitSystem;

/**
 * @typedef {{id: number, number: number, parent: ?number, yardstick: ?number, author: string,
 *     created: string, summary: string, method: string, start: string, approvedBy: ?string}}
 */
export let Version;

/**
 * @typedef {{name: string, revision: number, customers: number, unplaced: number, tiles: ?Tiles,
 *     start: string, hasRoads: boolean, units: !UnitSystem, methods: !Array<string>,
 *     settings: !Array<!Setting>, storeSettings: !Array<!Setting>,
 *     columns: !Object<string, !Array<!Column>>,
 *     options: !Row, extent: !Array<!Array<number>>, depots: !Array<!Place>,
 *     trucks: !Array<string>, drivers: !Array<string>,
 *     working: ?number, current: ?number, versions: !Array<!Version>}}
 */
export let Region;

/**
 * How a job stands.
 * @typedef {{id: string, running: boolean, step: string, shareDone: number,
 *     problems: !Array<string>}}
 */
export let Status;

/**
 * The name is null for a stranger, and empty where the server has no users.
 * @typedef {{name: ?string, role: ?string}}
 */
export let Session;

/** @typedef {{date: string, depot: string, litres: number, stops: number, capacity_l: number}} */
export let DepotDay;

/**
 * @typedef {{customer: string, start: string, litres: number, km: number, minutes: number,
 *     reason: string, order: (string|undefined), partial: (boolean|undefined),
 *     level_l: (number|undefined), date: (string|undefined), leak_check: (boolean|undefined)}}
 */
export let Stop;

/**
 * @typedef {{load_start: ?string, load_date: (string|undefined), load_at: (string|undefined),
 *     sets_off: (string|undefined), stops: !Array<!Stop>, return_km: number}}
 */
export let Trip;

/**
 * @typedef {{date: string, vehicle: string, depot: string, break_start: ?string, end: string,
 *     trips: !Array<!Trip>, driver: (string|undefined), end_date: (string|undefined),
 *     departure: ({start: string}|undefined),
 *     reload: ({depot: string, start: string, date: (string|undefined)}|undefined),
 *     rests: (!Array<{kind: string, start: string, date: (string|undefined),
 *         minutes: number}>|undefined)}}
 */
export let Shift;

/**
 * @typedef {{date: string, customer: string, vehicle: (string|undefined),
 *     trip: (string|undefined)}}
 */
export let Lock;

/**
 * The parts of plan.json that the page uses.
 * @typedef {{start: string, days: number, method: string, settings: !Row, notes: !Array<string>,
 *     totals: {litres: number, km: number, cost: number, stops: number, vehicle_days: number},
 *     figures: {litres_per_km: number, cost_per_1000_l: number, mean_relative_delivery: number,
 *         day_imbalance: number},
 *     by_day_and_depot: !Array<!DepotDay>, at_risk: !Array<{customer: string, reason: string}>,
 *     shifts: !Array<!Shift>, locks: (!Array<!Lock>|undefined),
 *     skips: (!Array<{customer: string, until: string}>|undefined)}}
 */
export let Plan;

/**
 * The properties of a stop, a route or a cluster. Each has those of its own layer only.
 * @typedef {{date: string, depot: string, vehicle: string, trip: number, stop: number,
 *     stops: number, start: string, customer: string, name: string, litres: number, km: number,
 *     reason: string, seed: string, id: string, cluster: string, lon: number, lat: number,
 *     stop_date: string}}
 */
export let Facts;

/** @typedef {{properties: !Facts, geometry: {coordinates: !Array<!Array<number>>}}} */
export let Feature;

/**
 * @typedef {{version: !Version, plan: !Plan, yardstick: ?Plan, stops: !Array<!Feature>,
 *     routes: !Array<!Feature>, clusters: !Array<!Feature>}}
 */
export let Week;

/**
 * How a plan stands against the region as it is now. The problem is why that cannot be told.
 * @typedef {{faults: !Array<string>, outdated: boolean, problem: (string|undefined)}}
 */
export let Standing;

/**
 * @typedef {{customer: string, name: string, order: (string|undefined), reason: string,
 *     cause: string, shortfall: (string|undefined), date: (string|undefined),
 *     facts: ({lat: (number|undefined), lon: (number|undefined),
 *         obstacle: ({lat: number, lon: number}|undefined)}|undefined)}}
 */
export let Risk;

/** @typedef {{address: string, names: ?string, credits: !Array<{text: string, link: string}>}} */
export let Tiles;

/** @typedef {{text: string, at: !Array<number>, rank: number, degrees: number}} */
export let MapName;

/** @typedef {{towns: !Array<!MapName>, roads: !Array<!MapName>}} */
export let MapNames;

/** @typedef {!Array<!Array<number>>} Each point is a latitude and a longitude. */
export let Line;

/**
 * The roads are the stretches that it touches, and the outline is that of an area.
 * @typedef {{row: !Row, roads: !Array<!Line>, outline: !Array<!Line>}}
 */
export let RoadRule;

/**
 * How one class of truck gets to a tank. The depot is null where it cannot.
 * @typedef {{trucks: !Array<string>, depot: ?string, offRoadM: number, road: !Line, offRoad: !Line,
 *     causes: !Array<{text: string, spot: ?Array<number>}>}}
 */
export let Approach;

/**
 * The stamp changes with anything but the time, which is null where the region is ahead of the
 * clock.
 * @typedef {{stamp: string, today: string, time: ?string, job: !Status}}
 */
export let Pulse;

/**
 * What is true of a region now. The risks are null where the problem keeps them from being known.
 * @typedef {{stamp: string, today: string, time: ?string, working: ?number, current: ?number,
 *     sentOut: boolean, epoch: string, risks: ?Array<!Risk>, problem: (string|undefined),
 *     unrecorded: !Array<{date: string, stops: number}>, silent: !Array<!Monitor>}}
 */
export let Now;

/**
 * The date and the vehicle are those of its ticket, or of its stop in the plan in force.
 * @typedef {{row: !Row, name: string, standing: string, date: ?string, vehicle: string,
 *     estimate: ?{litres: number, source: string}}}
 */
export let OrderLine;

/**
 * @typedef {{customer: string, name: string, vehicle: string, start: string, litres: number,
 *     order: ?string, fills: boolean, tickets: !Array<string>}}
 */
export let DayStop;

/**
 * The stops that were in force on a day, and all its tickets.
 * @typedef {{date: string, version: ?Version, stops: !Array<!DayStop>,
 *     tickets: !Array<{name: string, row: !Row}>}}
 */
export let Day;

/**
 * A line of the region's history. Its time is in the region's zone.
 * @typedef {{at: string, source: string, author: string, table: string, before: ?Row, after: ?Row}}
 */
export let Logged;

/**
 * The level is a percentage of the tank, and due counts days from the forecast's date. A tank that
 * has not been placed has null for its position.
 * @typedef {{id: string, name: string, lon: number, lat: number, managed: boolean,
 *     sizeL: number, level: ?number, due: ?number, held: (boolean|undefined),
 *     site: (string|undefined), everyDays: (number|undefined), monitor: (string|undefined)}}
 */
export let Tank;

/**
 * The state is reporting, waiting or silent. The name is the customer's.
 * @typedef {{monitor: string, customer: string, name: (string|undefined), state: string,
 *     last_heard: ?string}}
 */
export let Monitor;

/**
 * A customer with no position. The position here is the suggested one, if there is one.
 * @typedef {{id: string, name: string, address: string, lon: ?number, lat: ?number,
 *     certainty: string, precision: ?string, matched: ?string, reason: string}}
 */
export let Unplaced;

/** @typedef {{date: string, tanks: !Array<!Tank>}} */
export let Tanks;

/**
 * @typedef {{levelL: number, lowL: number, highL: number, usageL: number, due: ?string,
 *     empty: ?string, source: string, levelSource: string, levelDate: ?string, note: string,
 *     perDegreeDayL: ?number, degreeDaysPerGallon: ?number,
 *     days: !Array<{date: string, morningL: number, filledL: number}>}}
 */
export let Forecast;

/**
 * The outcomes are the litres that were delivered at its stops in the plan, by date.
 * @typedef {{row: !Row, date: string, fillLimitL: number, safetyL: number, forecast: ?Forecast,
 *     orders: !Array<!Row>, deliveries: !Array<!Row>, readings: !Array<!Row>,
 *     outcomes: !Object<string, number>, atSite: !Array<{id: string, sizeL: number}>,
 *     nextFill: ?string, monitor: ?Monitor}}
 */
export let TankDetail;

/**
 * What a change would do, or why it cannot be made.
 * @typedef {{date: string, cost: number, vehicle: ?string, dropL: number,
 *     broken: !Array<string>, refusal: ?string}}
 */
export let Price;

/** @typedef {{start: string, plannedL: number, usageL: number, capacityL: number}} */
export let YearWeek;

/**
 * @typedef {{table: string, source: string, headings: !Array<string>, columns: !Row,
 *     required: !Array<string>, rows: number}}
 */
export let Layout;

/**
 * @typedef {{tables: !Array<!Layout>, problems: !Array<string>, warnings: !Array<string>,
 *     points: !Array<!Array<number>>, changes: !Array<string>, conflicts: !Array<string>,
 *     alarms: !Array<string>, effects: !Array<string>, stored: boolean}}
 */
export let Preview;

/** @typedef {{roads: !Array<string>, tables: !Array<string>}} */
export let Setup;

/** @typedef {{litres: number, filled: boolean, time: ?string, reason: string, vehicle: string}} */
export let LiveTicket;

/**
 * Its times count on past midnight. The doubt is why it cannot be counted on, if it cannot.
 * @typedef {{customer: string, name: string, address: string, phone: string, notes: string,
 *     sizeL: number, held: boolean, at: ?Array<number>, date: string, trip: number,
 *     planned: string, expected: ?string, litres: number, fills: boolean, order: ?string,
 *     runOut: boolean, doubt: ?string, cause: ?string, tickets: !Array<!LiveTicket>}}
 */
export let LiveStop;

/**
 * An approved shift as it stands. What its driver knows of it is unheard, confirmed or outdated.
 * @typedef {{date: string, vehicle: string, driver: string, driverName: string, version: number,
 *     mark: string, depot: string, start: string, end: string, minutesLate: number,
 *     lackingL: number, onBoardL: (number|undefined), heard: (string|undefined),
 *     overruns: !Array<string>, trips: !Array<{number: number, start: string, loadAt: ?string}>,
 *     reloadAt: ?string, stops: !Array<!LiveStop>, knows: string, added: boolean}}
 */
export let LiveRoute;

/**
 * A shift whose sheet, from the version with this id and number, no longer holds.
 * @typedef {{date: string, vehicle: string, driverName: string, plan: number, number: number,
 *     replaced: boolean, knows: string}}
 */
export let Withdrawn;

/**
 * Where a driver says that a tank is, so many km from its pin.
 * @typedef {{id: string, customer: string, name: string, vehicle: string, km: number}}
 */
export let Pin;

/**
 * @typedef {{otherVisits: !Array<{customer: string, name: string, ticket: !LiveTicket}>,
 *     approved: boolean, routes: !Array<!LiveRoute>, decisions: !Array<!Version>,
 *     withdrawn: !Array<!Withdrawn>, pins: !Array<!Pin>}}
 */
export let Today;

/** @typedef {{date: string, vehicle: string, time: string, litres: number, partial: boolean}} */
export let Call;

/**
 * @typedef {{mark: string, aim: string, cost: number, again: boolean, visit: ?Call,
 *     moves: !Array<!Move>,
 *     delays: !Array<{minutes: number}>, broken: !Array<string>,
 *     risks: !Array<{customer: string, name: string, text: string}>,
 *     released: !Array<{customer: string, name: string, date: string, vehicle: ?string}>}}
 */
export let Remedy;

/** @typedef {{customer: string, name: string, from: ?Call, to: ?Call}} */
export let Move;

/**
 * What the server tells a driver's page. The time is the region's.
 * @typedef {{user: string, now: string, units: !UnitSystem, tiles: ?Tiles,
 *     routes: !Array<!LiveRoute>}}
 */
export let Cab;

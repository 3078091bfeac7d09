/** @fileoverview What a driver's phone knows: the server's last routes, and its own entries. */

import * as api from './api.js';
import {Units, addDays, setToday} from './format.js';
import {isOpen} from './live-routes.js';
import * as outbox from './outbox.js';
import * as types from './types.js';

/**
 * A route as its driver last confirmed it. The stops are those that were then to come.
 * @typedef {{date: string, vehicle: string, driver: string, version: number, marks: string,
 *     stops: !Array<{customer: string, name: string}>}}
 */
export let Seen;

/**
 * @typedef {{server: ?types.Cab, heard: number, lines: !Object<string, !Array<!types.Line>>,
 *     seen: !Object<string, !Seen>}}
 */
let Memory;

/**
 * @param {{date: string, vehicle: string, driver: string}} route
 * @return {string}
 */
function keyOf({date, vehicle, driver}) {
  return JSON.stringify([date, vehicle, driver]);
}

/** @return {!Memory} */
function blank() {
  return {server: null, heard: 0, lines: {}, seen: {}};
}

/** The page of one truck or driver. */
export class Cab {
  /** @param {string} seat The query that names it; empty for a driver's own login. */
  constructor(seat) {
    /** @private @const {string} */
    this.seat_ = seat;
    /** @private @const {string} */
    this.key_ = `ullage cab ${location.pathname}${seat}`;
    /** @type {!Memory} */
    this.memory =
      /** @type {?Memory} */ (JSON.parse(localStorage.getItem(this.key_) ?? 'null')) ?? blank();
  }

  /** @return {string} Entries are sent only under the login that made them. */
  owner() {
    return `${this.key_} ${this.memory.server?.user}`;
  }

  /** @return {!Array<!outbox.Entry>} */
  entries() {
    return outbox.all(this.owner());
  }

  /** @return {!Units} */
  units() {
    return new Units(this.memory.server.units);
  }

  /** @return {string} The region's date. It goes on while there is no signal. */
  today() {
    const {server, heard} = this.memory;
    const today = new Date(Date.parse(`${server.now}Z`) + Math.max(0, Date.now() - heard))
      .toISOString()
      .slice(0, 10);
    setToday(today);
    return today;
  }

  /** @return {!Array<!types.LiveRoute>} With the tickets that the server does not show yet. */
  routes() {
    const own = this.entries()
      .filter(({body, problem}) => body['kind'] === 'ticket' && !problem)
      .reverse();
    return this.memory.server.routes.map((route) => {
      const stops = route.stops.map((stop) => {
        const body = own.find(
          ({body}) =>
            body['customer'] === stop.customer &&
            body['date'] === route.date &&
            body['vehicle'] === route.vehicle,
        )?.body;
        const tickets = body
          ? [
              {
                litres: body['litres'],
                filled: body['filled'],
                reason: body['reason'],
                time: null,
                vehicle: route.vehicle,
              },
            ]
          : stop.tickets;
        return /** @type {!types.LiveStop} */ ({...stop, tickets});
      });
      return /** @type {!types.LiveRoute} */ ({...route, stops});
    });
  }

  /** @return {!Array<!types.LiveRoute>} Those that begin today, or have a stop today. */
  current() {
    const today = this.today();
    return this.routes().filter(
      ({date, stops}) => date === today || stops.some((stop) => stop.date === today),
    );
  }

  /**
   * @param {{date: string, vehicle: string, driver: string, version: number}} route
   * @param {string} label
   * @param {!Object<string, ?>} what
   */
  enter({date, vehicle, driver, version}, label, what) {
    outbox.add(this.owner(), label, {...what, date, vehicle, driver, version});
  }

  /** @return {!Array<{before: !Seen, now: !Seen}>} Those that the driver has yet to confirm. */
  changes() {
    const today = this.today();
    return Object.values(this.memory.seen)
      .map((before) => ({before, now: this.asNow_(before)}))
      .filter(
        ({before, now}) =>
          before.marks !== now.marks && (before.date === today || now.marks !== ''),
      );
  }

  /** @param {!Seen} route */
  confirm(route) {
    this.enter(route, 'The route is seen', {'kind': 'route', 'marks': route.marks});
    this.memory.seen[keyOf(route)] = route;
    this.save_();
  }

  /**
   * Sends what waits, and fetches the routes.
   * @return {!Promise<void>}
   */
  async sync() {
    const ask = (/** string */ what) =>
      api.ask(`driver/${what}${this.seat_}`, 'GET', undefined, api.PHONES_PATIENCE);
    const send = () => outbox.send(this.owner(), `driver/entries${this.seat_}`);
    const waits = () => this.entries().some(({sent, problem}) => !sent && !problem);
    const learn = async () => {
      const shown = this.entries().filter(({sent}) => sent);
      const server = /** @type {!types.Cab} */ (await ask('routes'));
      if (server.user !== this.memory.server?.user) {
        this.memory = blank();
      }
      this.memory.server = server;
      this.memory.heard = Date.now();
      this.save_();
      shown.forEach(outbox.remove);
    };
    // First, since someone else may have logged in on this phone.
    await learn();
    this.noteNewRoutes_();
    while (waits()) {
      await send();
      await learn();
    }
    const next = this.memory.server.routes.filter(({date}) => date <= this.today());
    if (
      (next.length > 0 ? next : this.memory.server.routes.slice(0, 1)).some(
        ({mark}) => !this.memory.lines[mark],
      )
    ) {
      this.memory.lines = await ask('lines');
      this.save_();
    }
  }

  /** Leaves no customer's details on the phone. */
  forget() {
    localStorage.removeItem(this.key_);
  }

  /**
   * A route that is shown for the first time has nothing to differ from.
   * @private
   */
  noteNewRoutes_() {
    const {seen} = this.memory;
    const over = addDays(this.today(), -1);
    Object.keys(seen)
      .filter((key) => seen[key].date < over)
      .forEach((key) => delete seen[key]);
    const hadOne = Object.values(seen).some(({date}) => date === this.today());
    for (const route of this.current().filter((each) => !seen[keyOf(each)])) {
      const none = {
        date: route.date,
        vehicle: route.vehicle,
        driver: route.driver,
        version: route.version,
        marks: '',
        stops: [],
      };
      if (hadOne) {
        seen[keyOf(route)] = none;
      } else {
        this.confirm(this.asNow_(none));
      }
    }
  }

  /**
   * @param {!Seen} route
   * @return {!Seen}
   * @private
   */
  asNow_(route) {
    const now = this.routes().filter((each) => keyOf(each) === keyOf(route));
    return {
      date: route.date,
      vehicle: route.vehicle,
      driver: route.driver,
      version: now[0]?.version ?? route.version,
      marks: now.map(({mark}) => mark).join(' '),
      stops: now
        .flatMap(({stops}) => stops.filter(isOpen))
        .map(({customer, name}) => ({customer, name})),
    };
  }

  /** @private */
  save_() {
    try {
      localStorage.setItem(this.key_, JSON.stringify(this.memory));
    } catch (full) {
      // The lines are by far the most, and the entries need the room.
      localStorage.setItem(this.key_, JSON.stringify({...this.memory, lines: {}}));
    }
  }
}

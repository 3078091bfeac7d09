/** @fileoverview What the page knows of one region, and the changes that it can make to it. */

import * as address from './address.js';
import * as api from './api.js';
import {notify, showError} from './dom.js';
import {Units, setToday} from './format.js';
import * as types from './types.js';

/**
 * @param {string} name
 * @return {string}
 */
function pathOf(name) {
  return `regions/${encodeURIComponent(name)}`;
}

/**
 * The stamp is asked for first, so that a change in between makes it old, and is noticed.
 * @param {string} name Of the region.
 * @return {!Promise<{region: !types.Region, now: !types.Now}>}
 */
export async function load(name) {
  const now = await api.ask(`${pathOf(name)}/now`);
  return {now, region: await api.ask(pathOf(name))};
}

/** One region as it is now, and the version of its plan that the address names. */
export class Desk {
  /**
   * @param {{region: !types.Region, now: !types.Now}} loaded
   * @param {boolean} mayWrite
   * @param {function(boolean): !Promise<void>} show Draws the page again.
   */
  constructor({region, now}, mayWrite, show) {
    /** @type {!types.Region} */
    this.region = region;
    /** @type {!types.Now} */
    this.now = now;
    setToday(now.today);
    /** @type {string} Why what is known may be out of date; empty while the server answers. */
    this.lost = '';
    /** @type {number} How many of the user's changes are on their way. */
    this.sending = 0;
    /** @private {?Promise<void>} */
    this.loading_ = null;
    /** @const {boolean} */
    this.mayWrite = mayWrite;
    /** @const {string} */
    this.path = pathOf(region.name);
    /** @type {?types.Week} */
    this.week = null;
    /** @type {!Units} */
    this.units = new Units(region.units);
    /** @private @const {function(boolean): !Promise<void>} */
    this.show_ = show;
    /** @private @const {!Map<string, !Promise<?>>} */
    this.kept_ = new Map();
  }

  /**
   * @param {number} id
   * @return {!Promise<!types.Week>}
   */
  async weekOf(id) {
    const listed = this.region.versions.find((version) => version.id === id);
    return api.week(listed ?? (await api.ask(`${this.path}/versions/${id}`)));
  }

  /** @return {!Promise<?types.Week>} The version in the address, or else the working one. */
  async addressedWeek() {
    const id = Number(address.get('plan')) || this.region.working;
    return id === null ? null : this.weekOf(id);
  }

  /** @return {boolean} Whether the plan that is shown is the one that changes go to. */
  mayChange() {
    return this.mayWrite && this.week !== null && this.week.version.id === this.region.working;
  }

  /** @return {!Promise<!types.Pulse>} */
  pulse() {
    return api.ask(`${this.path}/pulse`);
  }

  /** @return {!Promise<!types.Tanks>} */
  tanks() {
    return this.keep_(`${this.path}/tanks`);
  }

  /** @return {!Promise<{customers: !Array<!types.Unplaced>, problem: string}>} */
  suggestions() {
    return this.keep_(`${this.path}/suggestions`);
  }

  /** @return {!Promise<!Array<!types.RoadRule>>} */
  roadRules() {
    return this.keep_(`${this.path}/road-rules`);
  }

  /**
   * @param {string} id Of a customer.
   * @return {!Promise<!Array<!types.Approach>>}
   */
  approach(id) {
    return this.keep_(`${this.path}/approach?id=${encodeURIComponent(id)}`);
  }

  /** @return {!Promise<!Set<string>>} The customers whose stop of today has a ticket. */
  async visitedToday() {
    const {routes} = /** @type {!types.Today} */ (await this.keep_(`${this.path}/today`));
    return new Set(
      routes
        .flatMap(({stops}) => stops)
        .filter(({date, tickets}) => date === this.now.today && tickets.length > 0)
        .map(({customer}) => customer),
    );
  }

  /** @return {!Promise<!Array<!types.OrderLine>>} */
  orders() {
    return this.keep_(`${this.path}/orders`);
  }

  /**
   * @param {number} plan
   * @return {!Promise<!types.Standing>}
   */
  standing(plan) {
    return this.keep_(`plans/${plan}/standing`);
  }

  /**
   * @param {!types.Week} week
   * @return {!Promise<?Array<!types.Risk>>} With it in force; null where they cannot be known.
   */
  async risksUnder({version}) {
    return version.id === this.now.current
      ? this.now.risks
      : (await this.keep_(`${this.path}/risks/${version.id}`))['risks'];
  }

  /**
   * @param {!types.Week} week
   * @return {!Promise<!Array<!types.YearWeek>>}
   */
  year(week) {
    return this.keep_(`plans/${week.version.id}/year`);
  }

  /**
   * @param {string} table
   * @param {!Object<string, string>=} having
   * @return {!Promise<!Array<!types.Row>>}
   */
  rows(table, having = {}) {
    return api.query(`${this.path}/tables/${table}`, having);
  }

  /**
   * Learns the region's state again, and shows nothing. Of two that overlap, the later counts.
   * @return {!Promise<void>}
   */
  reload() {
    const /** !Promise<void> */ loading = load(this.region.name).then(({region, now}) => {
        if (this.loading_ !== loading) {
          return this.loading_;
        }
        if (now.stamp !== this.now.stamp) {
          this.kept_.clear();
        }
        if (now.epoch !== this.now.epoch) {
          api.forgetPlans();
        }
        this.region = region;
        this.now = now;
        this.units = new Units(region.units);
        setToday(now.today);
        return undefined;
      });
    this.loading_ = loading;
    return loading;
  }

  /**
   * @param {boolean=} unasked Whether the user may be busy with something else by now.
   * @return {!Promise<void>}
   */
  async refresh(unasked = false) {
    await this.reload();
    await this.show_(unasked);
  }

  /**
   * Sends a change and shows its result. If someone else was first, it shows theirs, and fails.
   * An answer with questions means that nothing was stored.
   * @param {string} path
   * @param {!Object} body
   * @param {string} done
   * @param {function()=} stored Called before the result is shown.
   * @return {!Promise<?>}
   */
  async send(path, body, done, stored = () => {}) {
    notify('');
    this.sending++;
    try {
      const answer = await api.ask(path, 'POST', body);
      if (!answer['questions']?.length) {
        stored();
        // It is stored, so a failure to show it must not have the user send it again.
        await this.refresh().catch(showError);
        notify([done, ...(answer['warnings'] ?? [])].join(' '));
      }
      return answer;
    } catch (error) {
      if (api.isConflict(error)) {
        await this.refresh();
      }
      throw error;
    } finally {
      this.sending--;
    }
  }

  /**
   * @param {!Object<string, ?>} change One, or a list of them as `changes`.
   * @param {string} done
   * @return {!Promise<?>}
   */
  change(change, done) {
    address.set({plan: ''});
    return this.send(`plans/${this.week?.version.id}/changes`, change, done);
  }

  /**
   * Makes another version the working one.
   * @param {number} plan
   * @param {string} done
   * @return {!Promise<?>}
   */
  turnTo(plan, done) {
    address.set({plan: ''});
    return this.send(`${this.path}/working`, {from: this.region.working, plan}, done);
  }

  /**
   * @param {string} table
   * @param {!Object} amendment
   * @param {string} done
   * @param {function()=} stored
   * @return {!Promise<?>}
   */
  amend(table, amendment, done, stored = undefined) {
    return this.send(`${this.path}/tables/${table}`, amendment, done, stored);
  }

  /**
   * Asks once for each state of the region.
   * @param {string} path
   * @return {!Promise<?>}
   * @private
   */
  keep_(path) {
    if (!this.kept_.has(path)) {
      const answer = api.ask(path);
      answer.catch(() => this.kept_.delete(path));
      this.kept_.set(path, answer);
    }
    return this.kept_.get(path);
  }
}

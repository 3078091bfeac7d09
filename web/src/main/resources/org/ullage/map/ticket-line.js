/** @fileoverview One line of a day's deliveries: a stop, a ticket, or both. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, input, select, tag} from './dom.js';
import {removeRow} from './edits.js';
import {clock} from './format.js';
import {numberOf, renumber, valuesOf} from './tickets.js';
import * as types from './types.js';
import * as unsaved from './unsaved.js';

/**
 * @param {!Array<!types.Row>} rows
 * @return {string} The same for the same rows in any order.
 */
function signature(rows) {
  return rows
    .map((row) => JSON.stringify(row))
    .sort()
    .join();
}

/** It keeps whatever is typed into it among the unsaved tickets. */
export class TicketLine {
  /**
   * @param {!Desk} desk
   * @param {!unsaved.Typed} typed
   * @param {!Array<!types.Row>} stored The customer's tickets of that day, as they are now.
   * @param {?types.DayStop} stop
   * @param {number} place Among the customer's lines, from 0.
   */
  constructor(desk, typed, stored, stop, place) {
    /** @private @const {!Desk} */
    this.desk_ = desk;
    /** @private @const {!unsaved.Typed} */
    this.typed_ = typed;
    /** @private @const {!Array<!types.Row>} */
    this.stored_ = stored;
    /** @private @const {?types.Row} */
    this.ticket_ = stored.find((row) => row['ticket'] === typed.id) ?? null;
    /** @const {?types.DayStop} */
    this.stop = stop;
    /** @private @const {string} */
    this.key_ = `${typed.customer} ${place + 1}`;
    const named = (/** string */ field, /** string */ label) => ({
      'data-key': `${field} ${this.key_}`,
      'aria-label': `${label} for ${typed.name || typed.customer}`,
      ...(desk.mayWrite ? {} : {'disabled': ''}),
    });
    const {amount, outcome, reason, number, time} = typed.values;
    const outcomes = [
      ['', '–'],
      ['full', 'Delivered, full'],
      ['part', this.fills_() ? 'Part fill' : 'Delivered, not full'],
      ['none', 'Not delivered'],
    ];
    /** @private @const {!HTMLInputElement} */
    this.amount_ = input({
      ...named('amount', 'Amount'),
      'value': amount,
      'class': 'amount',
      'inputmode': 'decimal',
      'autocomplete': 'off',
    });
    /** @private @const {!HTMLInputElement} */
    this.outcome_ = select(outcomes, outcome, named('outcome', 'Outcome'));
    /** @private @const {!HTMLInputElement} */
    this.reason_ = input({
      ...named('reason', 'Reason'),
      'value': reason,
      'list': 'reasons',
      'placeholder': 'Why?',
    });
    /** @private @const {!HTMLInputElement} */
    this.number_ = input({
      ...named('number', 'Ticket number'),
      'value': number,
      'autocomplete': 'off',
    });
    /** @private @const {!HTMLInputElement} */
    this.time_ = input({...named('time', 'Time'), 'value': time, 'type': 'time'});
    /** @private @const {!HTMLElement} */
    this.discard_ = button('Discard', () => this.settle_(null), {
      'data-key': `discard ${this.key_}`,
      'class': 'discard',
    });
    this.discard_.hidden = this.isAsStored_();
    this.showReason_();
    this.amount_.addEventListener('input', () => this.amountTyped_());
    this.outcome_.addEventListener('change', () => this.outcomeChosen_());
    [this.reason_, this.number_, this.time_].forEach((field) =>
      field.addEventListener('input', () => this.keep_()),
    );
  }

  /** @return {boolean} Whether it has no ticket, and nothing typed. */
  isBlank() {
    return this.ticket_ === null && this.isAsStored_();
  }

  /** Types what was planned. */
  asPlanned() {
    this.amount_.value = this.desk_.units.shown(String(this.stop?.litres ?? ''));
    this.amountTyped_();
  }

  /**
   * @param {function(): ?} another Adds a line for one more ticket.
   * @return {!Array<?Content>}
   */
  cells(another) {
    const {desk_: desk, stop} = this;
    const isStored = this.ticket_ !== null;
    const ticket = this.ticket_ ?? {};
    const {customer, name, vehicle, order} = this.typed_;
    const about = [
      name ? customer : '',
      vehicle,
      stop ? clock(stop.start) : '',
      order ? `order ${order}` : '',
    ];
    const act = (/** string */ label, /** string */ key, /** function(): ? */ action) =>
      desk.mayWrite ? button(label, action, {'data-key': `${key} ${this.key_}`}) : null;
    return [
      tag(
        'div',
        address.tankLink(customer, name),
        tag('div.quiet', about.filter((each) => each).join(' · ')),
      ),
      stop ? desk.units.volume(stop.litres) : '–',
      this.amount_,
      tag('div.outcome', this.outcome_, this.reason_),
      !isStored
        ? this.number_
        : (act(numberOf(ticket) || 'Add…', 'renumber', () => renumber(desk, ticket)) ??
          numberOf(ticket)),
      this.time_,
      tag(
        'div.actions',
        this.discard_,
        isStored ? act('Another', 'another', another) : null,
        !isStored
          ? null
          : act('Remove', 'remove', () =>
              removeRow(
                desk,
                'deliveries',
                ticket,
                `the ticket of ${desk.units.volume(Number(ticket['litres']))} ` +
                  `for ${name || customer}`,
              ),
            ),
      ),
    ];
  }

  /**
   * @return {?HTMLElement} The choices, where someone else has recorded this customer meanwhile.
   */
  clash() {
    const typed = this.typed_;
    const seen = this.stored_;
    if (signature(typed.seen) === signature(seen)) {
      return null;
    }
    const amounts = seen.map((row) => this.desk_.units.volume(Number(row['litres'])));
    const news = seen.filter((row) => !typed.seen.some((old) => old['ticket'] === row['ticket']));
    const choice = (/** string */ label, /** string */ key, /** !Object */ changes) =>
      button(
        label,
        () => this.settle_(/** @type {!unsaved.Typed} */ ({...typed, seen, ...changes})),
        {'data-key': `${key} ${typed.customer}`},
      );
    const isNew = this.ticket_ === null;
    return tag(
      'div.alarm.clash',
      `Changed meanwhile by someone else. Stored now: ${amounts.join(' and ') || 'no ticket'}.`,
      tag(
        'div.actions',
        isNew && news.length === 1
          ? choice('Replace it with mine', 'replace', {
              id: news[0]['ticket'],
              values: {
                ...typed.values,
                number: '',
                time: typed.values.time || clock(news[0]['time']),
              },
            })
          : null,
        choice(isNew && seen.length > 0 ? 'Add mine as well' : 'Keep mine', 'keep', {}),
      ),
    );
  }

  /**
   * @param {?unsaved.Typed} typed What takes the place of this line's, if anything.
   * @return {!Promise<void>}
   * @private
   */
  settle_(typed) {
    unsaved.drop(this.desk_, ({id}) => id === this.typed_.id);
    if (typed) {
      unsaved.keep(this.desk_, typed);
    }
    return this.desk_.refresh();
  }

  /**
   * @return {boolean} Whether the plan was to fill the tank.
   * @private
   */
  fills_() {
    return this.stop?.fills ?? !this.typed_.order;
  }

  /** @private */
  amountTyped_() {
    const amount = this.amount_.value.trim();
    if (amount === '') {
      this.outcome_.value = this.ticket_ === null ? '' : this.outcome_.value;
    } else if (Number(amount) === 0) {
      this.outcome_.value = 'none';
    } else if (['', 'none'].includes(this.outcome_.value)) {
      this.outcome_.value = this.fills_() ? 'full' : 'part';
    }
    this.keep_();
  }

  /** @private */
  outcomeChosen_() {
    if (this.outcome_.value === 'none') {
      this.amount_.value = '0';
    } else if (this.amount_.value === '0') {
      this.amount_.value = '';
    }
    this.keep_();
  }

  /** @private */
  keep_() {
    this.typed_.values = {
      amount: this.amount_.value.trim(),
      outcome: this.outcome_.value,
      reason: this.reason_.value,
      number: this.number_.value,
      time: this.time_.value,
    };
    this.showReason_();
    this.discard_.hidden = this.isAsStored_();
    if (this.isAsStored_()) {
      unsaved.drop(this.desk_, ({id}) => id === this.typed_.id);
    } else {
      unsaved.keep(this.desk_, this.typed_);
    }
  }

  /** @private */
  showReason_() {
    const {outcome, reason} = this.typed_.values;
    this.reason_.hidden = !(
      outcome === 'none' ||
      (outcome === 'part' && (this.fills_() || reason !== ''))
    );
  }

  /**
   * @return {boolean}
   * @private
   */
  isAsStored_() {
    return (
      JSON.stringify(this.typed_.values) ===
      JSON.stringify(valuesOf(this.desk_.units, this.ticket_))
    );
  }
}

/** @fileoverview Takes an order, changes it, and gets it into a day. */

import * as api from './api.js';
import {fieldsOf} from './columns.js';
import {chosen, customerField} from './customers.js';
import {Desk} from './desk.js';
import {showError} from './dom.js';
import {editor} from './edits.js';
import {Field, changed, dialogue} from './form.js';
import {addDays, dayName, withDayNames} from './format.js';
import * as types from './types.js';

const DAYS_TO_DELIVER = 6;

const USUAL = ['litres', 'latest', 'earliest'];

/**
 * @param {!Desk} desk
 * @param {!types.Row} row
 * @return {!Array<!Field>} Its terms, which few orders have, are folded away.
 */
function orderFields(desk, row) {
  const all = fieldsOf(desk, 'orders', row, ['id', 'customer', 'placed', 'status']);
  return [
    ...USUAL.flatMap((name) => all.filter((field) => field.name === name)),
    ...all
      .filter(({name}) => !USUAL.includes(name))
      .map((field) => /** @type {!Field} */ ({...field, more: true})),
  ];
}

/**
 * @param {!Desk} desk
 * @param {string} customer
 * @param {!Array<!types.OrderLine>} orders
 * @return {string} One that none of the orders has.
 */
function freeNumber(desk, customer, orders) {
  const taken = new Set(orders.map(({row}) => row['id']));
  const first = `${customer}-${desk.now.today.replace(/-/g, '').slice(2)}`;
  let id = first;
  for (let n = 2; taken.has(id); n++) {
    id = `${first}-${n}`;
  }
  return id;
}

/**
 * @param {!Desk} desk
 * @param {string=} customer Empty to ask for one.
 * @param {?function({customer: string, name: string}): !Promise<void>=} place Finds it a stop.
 * @return {!Promise<void>}
 */
export async function takeOrder(desk, customer = '', place = null) {
  const [{tanks}, orders] = await Promise.all([desk.tanks(), desk.orders()]);
  const usual = {'latest': addDays(desk.now.today, DAYS_TO_DELIVER)};
  const fields = [
    ...(customer ? [] : [customerField(tanks)]),
    ...orderFields(desk, usual),
    {name: 'id', label: 'Order number', hint: 'optional'},
  ];
  const title = customer
    ? `An order for ${chosen(tanks, customer).name || customer}`
    : 'Take an order';
  /**
   * @param {!types.Row} values
   * @return {!Promise<?>}
   */
  const save = async (values) => {
    const {id, name} = chosen(tanks, customer || values['customer']);
    const number = values['id'].trim() || freeNumber(desk, id, orders);
    await desk.amend(
      'orders',
      {put: [{...desk.units.typed(values), 'customer': id, 'id': number}], adding: true},
      `The order is saved for ${name || id}. Add it to a day, or plan again.`,
    );
    await place?.({customer: id, name}).catch(showError);
  };
  dialogue(
    title,
    fields,
    'Save',
    save,
    'For a full tank, type fill as the amount. With From left blank, it can be delivered today.',
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.Row} row
 */
export function changeOrder(desk, row) {
  const fields = orderFields(desk, row);
  const save = editor(desk, 'orders', row, ['status']);
  dialogue(`Change order ${row['id']}`, fields, 'Save', (values) =>
    save(changed(fields, values), 'The order is saved.'),
  );
}

/** @const {!Object<string, {verb: string, effect: string}>} */
const STATUSES = {
  'done': {
    verb: 'Mark as done',
    effect: 'This records no gas. If some was delivered, enter its ticket instead.',
  },
  'cancelled': {
    verb: 'Cancel the order',
    effect: 'A stop for it stays on the drivers’ sheets until the plan is updated.',
  },
  'open': {verb: 'Reopen', effect: 'It will be planned again.'},
};

/**
 * @param {!Desk} desk
 * @param {!types.OrderLine} order
 * @param {string} status
 */
export function setStatus(desk, {row, name}, status) {
  const {verb, effect} = STATUSES[status];
  const save = editor(desk, 'orders', row, ['litres', 'latest']);
  dialogue(
    `Order ${row['id']} for ${name || row['customer']}`,
    [],
    verb,
    () => save({status}, `The order is ${status}.`),
    effect,
  );
}

/**
 * Offers each day of the working version, with what the stop would cost there.
 * @param {!Desk} desk
 * @param {!types.OrderLine} order
 * @return {!Promise<void>}
 */
export async function addToDay(desk, {row, name}) {
  const customer = row['customer'];
  const plan = desk.week?.version.id;
  const [, ...prices] = /** @type {!Array<!types.Price>} */ (
    await api.query(`plans/${plan}/prices`, {customer})
  );
  const days = prices.filter(({refusal, date}) => refusal === null && date >= row['earliest']);
  if (days.length === 0) {
    throw new Error(
      withDayNames(prices[0].refusal ?? 'The order’s first day is after this plan’s last.'),
    );
  }
  const isLate = (/** !types.Price */ {date}) => date > row['latest'];
  const choices = days.map((day) => [
    day.date,
    `${dayName(day.date)} · ${day.vehicle} · ${desk.units.volume(day.dropL)} · ` +
      `cost ${desk.units.moneyAdded(day.cost)}` +
      (day.broken.length > 0 ? ' · breaks a rule' : isLate(day) ? ' · late' : ''),
  ]);
  const sound = days.filter(({broken}) => broken.length === 0);
  const inTime = sound.filter((day) => !isLate(day)).sort((one, other) => one.cost - other.cost);
  const fields = [
    {name: 'to', label: 'Day', choices, wide: true, value: [...inTime, ...sound, ...days][0].date},
  ];
  dialogue(`A day for ${name || customer}`, fields, 'Add', (values) =>
    desk.send(
      `plans/${plan}/changes`,
      {kind: 'place', customer, to: values['to']},
      `It has a stop on ${dayName(values['to'])}. Approve the new version to send it out.`,
    ),
  );
}

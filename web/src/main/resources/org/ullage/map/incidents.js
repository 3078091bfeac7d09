/** @fileoverview Asks what has gone wrong today, and then offers the remedies. */

import {chosen, customerField} from './customers.js';
import {Desk} from './desk.js';
import {Field, dialogue} from './form.js';
import {isOpen, onTheClock} from './live-routes.js';
import {offerRemedies} from './remedies.js';
import * as types from './types.js';

const NEXT = 'Show the choices';

/**
 * @param {!Desk} desk
 * @param {string=} customer Empty to ask for one.
 * @return {!Promise<void>}
 */
export async function outOfGas(desk, customer = '') {
  const {tanks} = await desk.tanks();
  /**
   * @param {string} typed
   * @return {!Promise<void>}
   */
  const offer = (typed) => {
    const {id, name} = chosen(tanks, typed);
    return offerRemedies(desk, `${name || id} is out of gas`, {
      'kind': 'out-of-gas',
      'customer': id,
    });
  };
  if (customer) {
    await offer(customer);
  } else {
    dialogue(
      'Out of gas',
      [{...customerField(tanks), wide: true}],
      NEXT,
      (values) => offer(values['customer']),
      'Tell the caller that someone must be at home, for the leak check.',
    );
  }
}

/**
 * @param {!Desk} desk
 * @param {{customer: string, name: string}} who
 * @return {!Promise<void>}
 */
export function findStop(desk, {customer, name}) {
  return offerRemedies(desk, `A stop for ${name || customer}`, {'kind': 'needs-stop', customer});
}

/**
 * A driver with paper tickets may be further on than the desk knows.
 * @param {!Desk} desk
 * @param {?types.LiveRoute} route
 * @return {!Array<!Field>} None where there is no doubt.
 */
function nextStopField({now}, route) {
  const open = (route?.stops ?? []).filter(isOpen);
  const due = open.filter(
    ({expected, date}) => date === now.today && (expected ?? '') < (now.time ?? ''),
  );
  const choices = open
    .slice(0, due.length + 1)
    .map(({customer, name, expected}) => [
      customer,
      `${name || customer}, due at ${onTheClock(expected ?? '')}`,
    ]);
  return choices.length > 1
    ? [{name: 'next', label: 'Its first stop that has not been made', choices, wide: true}]
    : [];
}

/**
 * @param {!Desk} desk
 * @param {?types.LiveRoute} route Null to ask which truck or driver.
 */
export function dropOut(desk, route) {
  const {trucks, drivers} = route
    ? {trucks: [route.vehicle], drivers: route.driver ? [route.driver] : []}
    : desk.region;
  const choices = [
    ...trucks.map((id) => [`vehicle:${id}`, `Truck ${id}`]),
    ...drivers.map((id) => [`driver:${id}`, `Driver ${route?.driverName ?? id}`]),
  ];
  const fields = [
    {name: 'who', label: 'Who', choices},
    {name: 'until', label: 'Last day off', type: 'date', required: true, value: desk.now.today},
    ...nextStopField(desk, route),
  ];
  dialogue('A truck or driver drops out', fields, NEXT, (values) => {
    const [column, ...id] = values['who'].split(':');
    const name = choices.find(([value]) => value === values['who'])[1];
    return offerRemedies(desk, `${name} drops out`, {
      'kind': 'drop-out',
      [column]: id.join(':'),
      'until': values['until'],
      'next': values['next'] ?? '',
    });
  });
}

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 */
export function runsLate(desk, route) {
  const {vehicle} = route;
  const fields = [
    {name: 'minutes', label: 'It goes on in (minutes)', type: 'number', required: true, wide: true},
    ...nextStopField(desk, route),
  ];
  dialogue(`${vehicle} runs late`, fields, NEXT, (values) =>
    offerRemedies(desk, `${vehicle} runs late`, {...values, 'kind': 'runs-late', vehicle}),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 */
export function runsShort(desk, route) {
  const {vehicle} = route;
  const {units} = desk;
  const fields = [
    {
      name: 'litres',
      label: `Left on board (${units.volumeSymbol})`,
      type: 'number',
      required: true,
      wide: true,
    },
    ...nextStopField(desk, route),
  ];
  dialogue(`${vehicle} runs short`, fields, NEXT, (values) =>
    offerRemedies(desk, `${vehicle} runs short`, {
      ...values,
      'litres': (Number(values['litres']) * units.litres).toFixed(1),
      'kind': 'runs-short',
      vehicle,
    }),
  );
}

/**
 * For a driver who rings in.
 * @param {!Desk} desk
 * @param {!types.LiveRoute} route
 * @param {!types.LiveStop} stop
 */
export function stopFailed(desk, {vehicle}, stop) {
  const {customer, date} = stop;
  const fields = [
    {name: 'reason', label: 'Why', required: true, wide: true, hint: 'such as Gate locked'},
  ];
  dialogue(
    `Nothing was delivered to ${stop.name || customer}`,
    fields,
    'Save',
    async ({'reason': reason}) => {
      const put = [{customer, date, vehicle, reason, 'litres': '0'}];
      await desk.amend(
        'deliveries',
        {put, confirmed: true},
        'It is saved. To correct it, go to Deliveries.',
      );
      if ((desk.now.risks ?? []).some((risk) => risk.customer === customer)) {
        await findStop(desk, stop);
      }
    },
  );
}

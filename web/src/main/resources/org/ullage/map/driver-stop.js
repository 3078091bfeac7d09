/** @fileoverview One stop on a driver's page: where it is, what to bring, and how it went. */

import {Cab} from './cab.js';
import {Content, button, element, input, notify, tag} from './dom.js';
import {choose, dialogue} from './form.js';
import {withDayNames} from './format.js';
import {RUN_OUT, isOpen, onTheClock, outcomeText} from './live-routes.js';
import * as types from './types.js';

const REASONS = [
  'Gate locked',
  'Nobody at home',
  'Cannot get there',
  'Tank not safe',
  'No room in the tank',
  'Truck empty',
];

/** A fill of less than this share of what was expected is asked about. */
const FAR_BELOW = 0.5;

/** A position that may be further off than so many metres is of no use as a pin. */
const WORST_ACCURACY = 60;

/**
 * @param {!Array<number>} at
 * @return {string} Apple's phones do not follow geo links.
 */
function navigation([lat, lon]) {
  return /iPhone|iPad/.test(navigator.userAgent)
    ? `https://maps.apple.com/?daddr=${lat},${lon}`
    : `geo:${lat},${lon}?q=${lat},${lon}`;
}

/** @return {!Promise<{latitude: number, longitude: number, accuracy: number}>} */
function whereAmI() {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      (position) => resolve(position.coords),
      () =>
        reject(
          new Error('The phone does not tell where it is. Allow this page to use its location.'),
        ),
      {enableHighAccuracy: true, timeout: 30000},
    ),
  );
}

/**
 * @param {!Cab} cab
 * @param {!types.LiveRoute} route
 * @param {!types.LiveStop} stop
 * @param {function()} entered
 * @return {!HTMLElement}
 */
function entryForm(cab, route, stop, entered) {
  const units = cab.units();
  const {customer} = stop;
  const name = stop.name || customer;
  const field = (/** string */ id) =>
    input({id, type: 'number', inputmode: 'decimal', step: 'any', min: '0'});
  const amount = field('amount');
  const gauge = field('gauge');
  const record = (/** number */ litres, /** boolean */ filled, /** string */ reason) => {
    const ticket = {litres, filled, reason, time: null, vehicle: ''};
    const label = `${name}: ${outcomeText([ticket], units)}`;
    cab.enter(route, label, {
      'kind': 'ticket',
      customer,
      litres,
      filled,
      reason,
      'gauge': gauge.value ? Number(gauge.value) : null,
    });
    amount.value = gauge.value = '';
    notify(`${label}.`);
    entered();
  };
  const requireGauge = () => {
    if (gauge.validity.badInput || !(Number(gauge.value) >= 0 && Number(gauge.value) <= 100)) {
      throw new Error('The gauge shows from 0 to 100. Correct it, or leave it blank.');
    }
  };
  const deliver = async (/** boolean */ filled) => {
    const litres = Math.round(100 * Number(amount.value) * units.litres) / 100;
    requireGauge();
    if (!(litres > 0 && litres <= stop.sizeL)) {
      amount.focus();
      throw new Error(
        litres > 0
          ? `The tank holds only ${units.volume(stop.sizeL)}. Check the amount.`
          : 'Type the amount from the meter first.',
      );
    }
    const answer =
      filled && litres < FAR_BELOW * stop.litres
        ? await choose(
            'Is the tank full?',
            `${units.volume(litres)} is far below the expected ${units.volume(stop.litres)}.`,
            [
              ['part', 'It was a part fill'],
              ['full', 'It is full'],
            ],
          )
        : filled
          ? 'full'
          : 'part';
    if (answer) {
      record(litres, answer === 'full', '');
    }
  };
  const fail = async () => {
    requireGauge();
    const reason = await choose('Not delivered', 'Why?', [
      ...REASONS.map((each) => [each, each]),
      ['other', 'Something else…'],
    ]);
    if (reason === 'other') {
      dialogue(
        'Not delivered',
        [{name: 'reason', label: 'Why', required: true, wide: true}],
        'Save',
        async (values) => record(0, false, values['reason'].slice(0, 200)),
      );
    } else if (reason) {
      record(0, false, reason);
    }
  };
  const pin = async () => {
    const {latitude, longitude, accuracy} = await whereAmI();
    if (accuracy > WORST_ACCURACY) {
      throw new Error(
        `The phone knows its position only to ${units.length(accuracy)}. ` +
          'Wait a moment in the open, and try again.',
      );
    }
    cab.enter(route, `${name}: the tank’s position`, {
      'kind': 'pin',
      customer,
      'lat': latitude.toFixed(6),
      'lon': longitude.toFixed(6),
    });
    notify('The office will be asked to move the pin.');
    entered();
  };
  return tag(
    'div',
    tag(
      'div.fields',
      tag('label', `${units.volumeName} delivered`, amount),
      tag('label', 'Gauge after (%)', gauge),
    ),
    tag(
      'div.buttons',
      button('Full', () => deliver(true), {'id': 'full', 'class': 'primary'}),
      button('Part fill', () => deliver(false), {id: 'part'}),
      button('Not delivered', fail, {id: 'none'}),
    ),
    tag('div.buttons', button('The tank is here', pin, {id: 'here'})),
  );
}

/**
 * @param {!Cab} cab
 * @param {!types.LiveRoute} route
 * @param {!types.LiveStop} stop
 * @param {function()} entered
 * @return {!Array<?Content>}
 */
export function stopCard(cab, route, stop, entered) {
  const units = cab.units();
  const {customer, name, at, phone, doubt, held} = stop;
  const trip = route.trips[stop.trip];
  const mustLoad =
    trip.loadAt !== null && route.stops.every((each) => each.trip !== stop.trip || isOpen(each));
  const drop = `${stop.fills ? 'Fill it: about' : 'Deliver'} ${units.volume(stop.litres)}`;
  const digits = /[+\d][\d\s().-]{4,}/.exec(phone)?.[0].replace(/[^+\d]/g, '');
  const isBarred = ['route-barred', 'truck-off', 'no-position'].includes(stop.cause ?? '');
  return [
    tag(
      'p.quiet',
      isOpen(stop)
        ? `Stop ${route.stops.indexOf(stop) + 1} of ${route.stops.length}, ` +
            `at about ${onTheClock(stop.expected ?? stop.planned)}`
        : 'Done',
    ),
    element('h2', {id: 'customer'}, name || customer),
    held ? tag('p.alarm.loud', tag('b', 'On hold: do not deliver.')) : null,
    isBarred && !held
      ? tag('p.alarm', `Ring the office before you go: ${withDayNames(doubt ?? '')}.`)
      : null,
    stop.runOut ? tag('p.alarm.loud', tag('b', RUN_OUT)) : null,
    mustLoad
      ? tag('p.note', `First fill the truck at ${trip.loadAt}, at ${onTheClock(trip.start)}.`)
      : null,
    tag('p.detail', stop.address),
    stop.notes ? tag('p.note.detail', stop.notes) : null,
    tag(
      'p',
      tag('b', drop),
      `. Tank ${customer} holds ${units.volume(stop.sizeL)}.`,
      stop.order ? ` Order ${stop.order}.` : null,
    ),
    tag(
      'div.buttons',
      at ? element('a.large', {href: navigation(at), rel: 'noreferrer'}, 'Navigate') : null,
      phone
        ? element(digits ? 'a.large' : 'span.large', digits ? {href: `tel:${digits}`} : {}, phone)
        : null,
    ),
    isOpen(stop)
      ? null
      : tag('p.verdict', `${outcomeText(stop.tickets, units)}. To correct it, enter it again.`),
    stop.date <= cab.today()
      ? entryForm(cab, route, stop, entered)
      : tag('p.quiet', 'It can be recorded on its day.'),
    tag(
      'p.quiet',
      'Follow the line on the map. A car’s navigation knows nothing of weight limits.',
    ),
  ];
}

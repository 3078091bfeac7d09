/** @fileoverview The customers with no position: what is suggested for each, and their pins. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {Content, button, byId, element, fill, tag} from './dom.js';
import {dialogue, form} from './form.js';
import {addDays, count, dayName, number} from './format.js';
import {RegionMap} from './map.js';
import {paged} from './pages.js';
import {pinFor} from './pin.js';
import * as types from './types.js';

/** @const {!Object<string, {label: string, badge: string}>} */
const CERTAINTIES = {
  'sure': {label: 'Sure', badge: 'span.badge.good'},
  'likely': {label: 'Likely', badge: 'span.badge.warning'},
  'rough': {label: 'Rough', badge: 'span.badge'},
  'none': {label: 'No suggestion', badge: 'span.badge'},
};

/** @const {!Object<string, number>} */
const ZOOMS = {'house': 16, 'street': 15, 'postcode': 14, 'town': 13};

/**
 * Stores positions, unless someone has placed one of the customers or changed its address.
 * @param {!Desk} desk
 * @param {!Array<!types.Unplaced>} customers Each at its position.
 * @return {!Promise<?>}
 */
function place(desk, customers) {
  const put = customers.map(({id, lon, lat}) => ({id, lon: String(lon), lat: String(lat)}));
  const seen = customers.map((each) => ({
    where: {id: each.id},
    rows: [{address: each.address, lon: ''}],
  }));
  const who = customers.length === 1 ? `${customers[0].id} is` : `${number(put.length)} are`;
  return desk
    .amend('customers', {put, seen}, `${who} placed. The next plan can send a truck there.`)
    .catch((error) => {
      throw api.isConflict(error)
        ? new Error(
            'Someone else has changed a customer meanwhile, so nothing was saved. Look again.',
          )
        : error;
    });
}

/**
 * @param {!types.Unplaced} customer
 * @return {boolean} Whether its suggestion is of a house, and good enough to confirm as it is.
 */
function isGood({certainty}) {
  return certainty === 'sure' || certainty === 'likely';
}

/**
 * @param {!types.Unplaced} customer
 * @return {!Array<?Content>}
 */
function told({certainty, matched, reason}) {
  const {label, badge} = CERTAINTIES[certainty];
  return [tag('div', tag(badge, label), ' ', matched), tag('div.quiet', reason)];
}

/**
 * Shows the form in the panel, and takes clicks on the map for as long as it is there.
 * @param {!Desk} desk
 * @param {!types.Unplaced} customer
 * @param {!RegionMap} map
 * @param {string} key Of the button that gets the focus afterwards.
 */
function dropPin(desk, customer, map, key) {
  const fields = [
    {name: 'lon', label: 'Longitude', type: 'number'},
    {name: 'lat', label: 'Latitude', type: 'number'},
  ];
  /**
   * @param {!types.Row} values
   * @return {!Promise<?>}
   */
  const save = (values) => {
    if (!values['lon'] || !values['lat']) {
      throw new Error('Click the map where the tank is, or type its position.');
    }
    return place(desk, [{...customer, lon: Number(values['lon']), lat: Number(values['lat'])}]);
  };
  const suggested = () => put({lat: Number(customer.lat), lng: Number(customer.lon)});
  const /** !HTMLElement */ made = form(
      fields,
      'Confirm this position',
      save,
      button('Cancel', () => desk.refresh(), {'data-key': key}),
    );
  fill(
    byId('panel'),
    tag('h2', `Place ${customer.name || customer.id}`),
    tag('p.detail', customer.address),
    tag('div.card', ...told(customer)),
    tag(
      'p.quiet',
      'Click the map where the tank is, or drag the pin. With the keyboard, ' +
        'move the map with the arrow keys, and put the pin at its centre.',
    ),
    tag(
      'div.actions',
      button('Pin the map’s centre', () => put(map.leaflet.getCenter()), {id: 'pin-centre'}),
      customer.lon === null ? null : button('Pin the suggestion', suggested),
    ),
    made,
  );
  const /** function(!L.LatLng) */ put = pinFor(made, map, true);
  map.suggest([customer]);
  if (customer.lon !== null) {
    map.fit([[Number(customer.lat), customer.lon]], ZOOMS[customer.precision ?? '']);
  }
  // A rough suggestion is only somewhere to look, so a key pressed from habit must not confirm it.
  if (isGood(customer)) {
    suggested();
  }
  const confirm = /** @type {!HTMLElement} */ (made.querySelector('.primary'));
  confirm.setAttribute('data-key', key);
  byId('panel').scrollTop = 0;
  byId('panel').focus();
}

/**
 * @param {!Desk} desk
 * @return {?HTMLElement} Null where every customer has a position.
 */
export function unplacedNote({region}) {
  return region.unplaced === 0
    ? null
    : element(
        'p.note',
        {id: 'unplaced'},
        `${count(region.unplaced, 'customer')} with no position. `,
        address.link({view: '', place: 'yes'}, 'See the suggestions'),
      );
}

/**
 * @param {!Desk} desk
 * @param {!types.Row} row A customer's.
 * @param {!RegionMap} map
 * @return {?HTMLElement} For its panel; null where it has a position.
 */
export function placeButton(desk, row, map) {
  const open = async () => {
    const customer = (await desk.suggestions()).customers.find(({id}) => id === row['id']);
    return customer ? dropPin(desk, customer, map, 'reading') : desk.refresh();
  };
  return row['lon'] ? null : button('Place…', open, {'id': 'place', 'class': 'primary'});
}

/**
 * The tanks that are due soonest come first.
 * @param {!Desk} desk
 * @param {!RegionMap} map
 * @return {!Promise<!Array<?Content>>}
 */
export async function placingPanel(desk, map) {
  const [{customers, problem}, {date, tanks}] = await Promise.all([
    desk.suggestions(),
    desk.tanks(),
  ]);
  const due = new Map(tanks.map((tank) => [tank.id, tank.due]));
  const late = new Set(
    (desk.now.risks ?? []).filter((risk) => risk.order).map((risk) => risk.customer),
  );
  const rank = (/** !types.Unplaced */ {id}) =>
    Math.min(due.get(id) ?? 1e9, late.has(id) ? 0 : 1e9);
  const page = paged([...customers].sort((one, other) => rank(one) - rank(other)));
  const sure = customers.filter(({certainty}) => certainty === 'sure');
  const confirmSure = () =>
    dialogue(
      `Confirm ${count(sure.length, 'sure position')}?`,
      [],
      'Confirm',
      () => place(desk, sure),
      'For each, the number, the street and the town or postcode agree with one house on the map.',
    );
  /**
   * @param {!types.Unplaced} customer
   * @param {number} n
   * @return {!HTMLElement}
   */
  const card = (customer, n) => {
    const {id, name} = customer;
    const days = due.get(id) ?? null;
    const named = (/** string */ label) => `${label} ${id}`;
    const look = isGood(customer) ? 'Look…' : 'Drop a pin…';
    return element(
      'div.card',
      {'data-customer': id},
      tag('b', address.link({tank: id}, `${id} ${name}`)),
      days === null ? null : ` · due ${dayName(addDays(date, days))}`,
      late.has(id) ? ' · has an order' : null,
      tag('div.detail', customer.address),
      ...told(customer),
      desk.mayWrite
        ? tag(
            'div.actions',
            isGood(customer)
              ? button('Confirm', () => place(desk, [customer]), {
                  'data-key': `confirm ${id}`,
                  'aria-label': named('Confirm'),
                })
              : null,
            button(look, () => dropPin(desk, customer, map, `pin ${n}`), {
              'data-key': `pin ${n}`,
              'aria-label': named(look),
            }),
          )
        : null,
    );
  };
  return [
    address.link({place: '', page: ''}, '← The week'),
    tag(
      'div.heading',
      element('h2', {id: 'placing'}, `${count(customers.length, 'customer')} to place`),
      desk.mayWrite && sure.length > 0
        ? button(`Confirm ${number(sure.length)} sure…`, confirmSure, {
            'id': 'confirm-sure',
            'class': 'primary',
            'data-key': 'confirm-sure',
          })
        : null,
    ),
    tag(
      'p.quiet',
      customers.length === 0
        ? 'Every customer has a position.'
        : 'No truck is sent to these until you confirm a suggestion or drop a pin.',
    ),
    problem ? tag('p.alarm', problem) : null,
    ...page.items.map(card),
    page.links,
  ];
}

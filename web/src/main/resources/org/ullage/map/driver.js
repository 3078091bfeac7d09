/** @fileoverview Starts a driver's page, and keeps it in step with the server when it can. */

import * as api from './api.js';
import {Cab, Seen} from './cab.js';
import {Content, button, byId, fill, folded, listOf, tag} from './dom.js';
import {showRoute} from './driver-map.js';
import {stopCard} from './driver-stop.js';
import {loginForm} from './form.js';
import {count, dayName} from './format.js';
import {crewName, doneMark, isOpen, onTheClock, outcomeText} from './live-routes.js';
import * as outbox from './outbox.js';
import * as types from './types.js';

const PAUSE_MILLISECONDS = 5000;

const cab = new Cab(location.search);

/** The stop that the driver has picked from the list; empty for the next one. */
let picked = '';

/** Why the server could not be reached the last time; empty if it could. */
let trouble = 'Connecting…';

let syncing = false;

/** @const {!Map<string, string>} By part of the page, what it was last drawn from. */
const drawn = new Map();

/**
 * A part that has not changed is left alone, since a thumb may be on its way to it.
 * @param {string} id
 * @param {*} from
 * @param {function(): !Array<?Content>} make
 */
function draw(id, from, make) {
  if (drawn.get(id) !== JSON.stringify(from)) {
    drawn.set(id, JSON.stringify(from));
    fill(byId(id), ...make());
  }
}

/**
 * @param {!types.LiveRoute} route
 * @param {!types.LiveStop} stop
 * @return {string}
 */
function keyOf(route, stop) {
  return JSON.stringify([route.vehicle, stop.date, stop.customer]);
}

/**
 * @param {{before: !Seen, now: !Seen}} change
 * @return {!HTMLElement}
 */
function changeNote({before, now}) {
  const all = cab
    .routes()
    .filter(({date}) => date === now.date)
    .flatMap(({stops}) => stops);
  const has = (/** !Array<{customer: string}> */ stops, /** string */ id) =>
    stops.some(({customer}) => customer === id);
  const added = now.stops.filter(({customer}) => !has(before.stops, customer));
  const gone = before.stops.filter(
    ({customer}) =>
      !has(now.stops, customer) &&
      !has(
        all.filter((stop) => !isOpen(stop)),
        customer,
      ),
  );
  const lines = [
    ...added.map(
      ({customer, name}) =>
        `New: ${name || customer}` +
        (all.some((stop) => stop.customer === customer && stop.runOut) ? ', out of gas' : ''),
    ),
    ...gone.map(({customer, name}) => `Taken off: ${name || customer}`),
  ];
  const confirm = () => {
    cab.confirm(now);
    entered();
  };
  return tag(
    'div.alarm.loud',
    tag(
      'b',
      `The route of ${now.vehicle} ${now.stops.length === 0 ? 'is withdrawn' : 'has changed'}.`,
    ),
    listOf('', lines) ?? tag('p', 'The order of its stops or loads is new.'),
    button('I have seen this', confirm, {'class': 'primary', 'data-key': 'confirm'}),
  );
}

/**
 * @param {!types.LiveRoute} route
 * @param {string} shown The key of the stop that is open.
 * @return {!HTMLElement}
 */
function stopList(route, shown) {
  const items = route.stops.map((stop, n) => {
    const pick = () => {
      picked = keyOf(route, stop);
      drawn.delete('work');
      show(true);
      byId('work').focus();
    };
    const made = button('', pick, {
      'aria-current': String(keyOf(route, stop) === shown),
      'data-customer': stop.customer,
    });
    const about = isOpen(stop)
      ? cab.units().volume(stop.litres) + (stop.runOut ? ', out of gas' : '')
      : outcomeText(stop.tickets, cab.units());
    fill(
      made,
      isOpen(stop)
        ? tag('span', onTheClock(stop.expected ?? stop.planned))
        : doneMark(stop.tickets),
      tag('span', `${n + 1}. ${stop.name || stop.customer}`, tag('small', about)),
    );
    const {loadAt, start} = route.trips[stop.trip];
    return tag(
      'li',
      route.stops[n - 1]?.trip !== stop.trip && loadAt
        ? tag('p.quiet', `Load at ${loadAt}, ${onTheClock(start)}`)
        : null,
      made,
    );
  });
  return tag('ul.stops', ...items);
}

/** @param {boolean=} asked Whether the driver has asked for it, so that what is typed may go. */
function show(asked = false) {
  const entries = cab.entries();
  const waiting = entries.filter(({sent, problem}) => !sent && !problem).length;
  const wait = `${waiting} ${waiting === 1 ? 'entry waits' : 'entries wait'} on this phone.`;
  const signal = trouble
    ? `${trouble} ${waiting > 0 ? wait : ''}`.trim()
    : waiting > 0
      ? 'Sending…'
      : 'Up to date.';
  draw('signal', signal, () => [signal]);
  byId('signal').classList.toggle('waiting', Boolean(trouble));
  const {server, lines} = cab.memory;
  if (server === null) {
    return;
  }
  byId('log-out').hidden = server.user === '';
  const current = cab.current();
  const later = cab.routes().filter(({date}) => date > cab.today());
  const pairs = (/** !Array<!types.LiveRoute> */ routes) =>
    routes.flatMap((route) => route.stops.map((stop) => ({route, stop})));
  const open =
    pairs([...current, ...later]).find(({route, stop}) => keyOf(route, stop) === picked) ??
    pairs(current).find(({stop}) => isOpen(stop));
  const last = current[current.length - 1];
  const title = `${last ? `${crewName(open?.route ?? last)} · ` : ''}${dayName(cab.today())}`;
  draw('title', title, () => [title]);
  const changes = cab.changes();
  draw('changes', changes, () => changes.map(changeNote));
  const refused = entries.filter(({problem}) => problem);
  draw('refused', refused, () =>
    refused.map((entry) =>
      tag(
        'div.alarm',
        tag('b', `Not saved. ${entry.label}. `),
        tag('p', entry.problem),
        button('Dismiss', () => {
          outbox.remove(entry);
          show();
        }),
      ),
    ),
  );
  const isTyping =
    Boolean(byId('dialog').hasAttribute('open')) ||
    [...byId('work').querySelectorAll('input')].some(
      (each) => each.value || each === document.activeElement,
    );
  if (asked || !isTyping) {
    const end = last?.reloadAt
      ? `Fill the truck at ${last.reloadAt}, and then go to ${last.depot}.`
      : `Go back to ${last?.depot}.`;
    draw('work', [open?.stop, open?.route.version, cab.today(), end], () =>
      open
        ? stopCard(cab, open.route, open.stop, entered)
        : [tag('p', tag('b', last ? `No stops are left. ${end}` : 'You have no route today.'))],
    );
    const seen = JSON.stringify([
      open?.stop.customer,
      open?.route.mark,
      Boolean(lines[open?.route.mark ?? '']),
    ]);
    if (drawn.get('map') !== seen) {
      drawn.set('map', seen);
      byId('map').hidden = true;
      if (open) {
        showRoute(server.tiles, open.route, lines[open.route.mark] ?? [], open.stop);
      }
    }
  }
  const shown = open ? keyOf(open.route, open.stop) : '';
  draw('list', [current, later, shown], () => [
    ...current.flatMap((route) => [
      tag('h3', `${count(route.stops.length, 'stop')} with ${route.vehicle}`),
      stopList(route, shown),
    ]),
    ...later.map((route) =>
      folded(`${dayName(route.date)} from ${onTheClock(route.start)}, ${route.vehicle}`, () =>
        stopList(route, shown),
      ),
    ),
  ]);
}

/** @return {string} */
function amountTyped() {
  const amount = /** @type {?HTMLInputElement} */ (document.getElementById('amount'));
  return amount?.value ?? '';
}

/** Goes on to the next stop, and sends what was entered. */
function entered() {
  picked = '';
  show(!amountTyped());
  window.scrollTo(0, 0);
  sync();
}

/** @return {!Promise<void>} */
async function sync() {
  if (syncing) {
    return;
  }
  syncing = true;
  try {
    await cab.sync();
    trouble = '';
    draw('login', false, () => []);
  } catch (error) {
    const isStranger = error instanceof api.Refusal && error.status === 401;
    trouble = isStranger
      ? 'Log in to send and receive.'
      : error instanceof api.Refusal && error.status < 500
        ? error.message
        : 'No signal.';
    draw('login', isStranger, () => (isStranger ? [loginForm(sync)] : []));
  } finally {
    syncing = false;
    show();
  }
}

/**
 * Has the browser keep this page's files.
 * @return {!Promise<void>}
 */
async function keepForOffline() {
  byId('keeping').textContent =
    'With no signal, keep this page open: it cannot be loaded again until there is one.';
  const workers = navigator.serviceWorker;
  if (workers) {
    workers.addEventListener(
      'message',
      () => (byId('keeping').textContent = 'This page also opens with no signal.'),
    );
    workers.startMessages();
    await workers.register('driver-worker.js', {scope: 'driver'});
    const files = performance
      .getEntriesByType('resource')
      .map(({name}) => name)
      .filter((name) => /\.(js|css)$/.test(name));
    (await workers.ready).active.postMessage([location.pathname, ...new Set(files)]);
  }
}

byId('keeping').after(
  button(
    'Log out',
    async () => {
      if (cab.entries().some(({sent}) => !sent)) {
        throw new Error('Some entries have not reached the office. Log out once they have.');
      }
      await api.ask('session', 'DELETE');
      cab.forget();
      location.reload();
    },
    {id: 'log-out', hidden: ''},
  ),
);
show();
sync();
setInterval(() => document.hidden || sync(), PAUSE_MILLISECONDS);
window.addEventListener('online', sync);
document.addEventListener('visibilitychange', sync);
// If it fails, the page goes on saying that it must be kept open.
keepForOffline().catch(() => {});

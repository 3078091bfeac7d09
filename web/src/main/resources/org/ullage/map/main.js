/** @fileoverview Starts the page, and shows the view that its address names. */

import * as address from './address.js';
import * as api from './api.js';
import {showBar} from './bar.js';
import {compareView} from './compare.js';
import {deliveriesView} from './deliveries.js';
import {Desk, load} from './desk.js';
import {byId, element, fill, notify, showError, tag, unfolded} from './dom.js';
import {fleetView} from './fleet.js';
import {loginForm} from './form.js';
import {ordersView} from './orders.js';
import {settingsView} from './settings.js';
import {sheetsView} from './sheets.js';
import {showStatus} from './status.js';
import {tanksView} from './tanks.js';
import {timelineView} from './timeline.js';
import {todayView} from './today.js';
import * as types from './types.js';
import * as unsaved from './unsaved.js';
import {uploadView} from './upload.js';
import {versionsView} from './versions.js';
import {watch} from './watch.js';
import {showWeek} from './week.js';
import {yearView} from './year.js';

/**
 * Every view but the week's. One with a tab has a title.
 * @const {!Map<string, {tab: string, make: function(!Desk): !Promise<!Node>}>}
 */
const VIEWS = new Map([
  ['today', {tab: 'Today', make: todayView}],
  ['trucks', {tab: 'Trucks', make: timelineView}],
  ['tanks', {tab: 'Tanks', make: tanksView}],
  ['orders', {tab: 'Orders', make: ordersView}],
  ['deliveries', {tab: 'Deliveries', make: deliveriesView}],
  ['year', {tab: 'Year', make: yearView}],
  ['versions', {tab: 'Versions', make: versionsView}],
  ['fleet', {tab: 'Fleet', make: fleetView}],
  ['import', {tab: 'Import', make: (desk) => uploadView(desk, desk.mayWrite)}],
  ['settings', {tab: 'Settings', make: settingsView}],
  ['compare', {tab: '', make: compareView}],
  ['sheets', {tab: '', make: sheetsView}],
]);

let showings = 0;

/** That of the state which the view was last drawn from. */
let drawnStamp = '';

/**
 * @param {!Desk} desk
 * @return {string} It changes when the view has to be drawn again, which Today has every minute.
 */
function stampOf({now}) {
  return now.stamp + (address.get('view') === 'today' ? (now.time ?? '').slice(0, 5) : '');
}

/** @param {?Node} page Null for the map. */
function showPage(page) {
  byId('split').hidden = page !== null;
  byId('page').hidden = page === null;
  byId('page')
    .querySelectorAll('.map')
    .forEach((map) => map.dispatchEvent(new Event('leave')));
  fill(byId('page'), page);
}

/** @return {boolean} Whether drawing the view again would take something from under the user. */
function isTyping() {
  const view = byId(byId('page').hidden ? 'panel' : 'page');
  const field = document.activeElement?.closest('#page input, #page select');
  return Boolean(view.querySelector('form') ?? (document.hasFocus() ? field : null));
}

/**
 * @param {!Desk} desk
 * @param {boolean=} unasked Whether it is for news, which must not disturb the user.
 * @return {!Promise<void>}
 */
async function show(desk, unasked = false) {
  const showing = ++showings;
  const stamp = stampOf(desk);
  const isLatest = () => showing === showings && !(unasked && isTyping());

  document.body.setAttribute('aria-busy', String(!unasked));
  const focused = document.activeElement?.getAttribute('data-key');
  try {
    showStatus(desk);
    const week = await desk.addressedWeek();
    if (showing !== showings) {
      return;
    }
    desk.week = week;
    if (document.activeElement !== byId('query')) {
      /** @type {!HTMLInputElement} */ (byId('query')).value = address.get('q');
    }
    const view = VIEWS.get(address.get('view'));
    showTabs(desk, view ? address.get('view') : '');
    showBar(desk);
    if (unasked && document.getElementById('upload')) {
      // Files may be being chosen, and this view shows little that news would change.
      drawnStamp = stamp;
      return;
    }
    const page = view && isLatest() ? await view.make(desk) : null;
    if (isLatest()) {
      showPage(page);
      await (view ? null : showWeek(desk, isLatest));
      drawnStamp = isLatest() ? stamp : drawnStamp;
    }
  } finally {
    if (showing === showings) {
      document.body.removeAttribute('aria-busy');
      byId('news').hidden = !unasked || drawnStamp === stamp;
      refocus(focused ?? '');
    }
  }
}

/**
 * @param {!Desk} desk
 * @return {!Promise<void>}
 */
async function catchUp(desk) {
  const isWaiting = !byId('news').hidden && isTyping();
  if (drawnStamp !== stampOf(desk) && !isWaiting && !document.body.hasAttribute('aria-busy')) {
    await show(desk, true).catch(showError);
  }
}

/**
 * Drawing the page again must not throw a keyboard's user back to its top.
 * @param {string} key
 */
function refocus(key) {
  if (key && document.activeElement === document.body) {
    const same = [...document.querySelectorAll('[data-key]')].find(
      (each) => each.getAttribute('data-key') === key,
    );
    (same ?? byId(byId('page').hidden ? 'panel' : 'page')).focus({preventScroll: true});
  }
}

/**
 * @param {!Desk} desk
 * @param {string} current
 */
function showTabs(desk, current) {
  const [today, ...others] = [...VIEWS].map(([view, {tab}]) => [view, tab]);
  const tabs = [today, ['', 'Week'], ...others].filter(
    ([view, tab]) => tab && (desk.mayWrite || view !== 'import'),
  );
  fill(
    byId('tabs'),
    ...tabs.map(([view, tab]) => {
      const made = address.link(
        {view},
        tab,
        view === 'deliveries' ? element('span.badge.warning', {id: 'unsaved'}) : null,
      );
      made.setAttribute('aria-current', view === current ? 'page' : 'false');
      return made;
    }),
  );
  unsaved.showCount(desk);
  document.title = [
    tabs.find(([view]) => view === current)?.[1] ?? 'Plan',
    desk.region.name,
    'Ullage',
  ].join(' · ');
}

/** @param {!Event} event */
function followLink(event) {
  const click = /** @type {!MouseEvent} */ (event);
  const target = /** @type {!Element} */ (click.target).closest('a[href^="?"]');
  if (target && !click.ctrlKey && !click.metaKey && !click.shiftKey) {
    click.preventDefault();
    address.visit(target.getAttribute('href'));
  }
}

/**
 * @param {!Array<string>} names
 * @param {boolean} mayWrite
 * @return {!Promise<void>}
 */
async function openRegion(names, mayWrite) {
  const name = address.get('region') || names[0];
  const picker = /** @type {!HTMLInputElement} */ (byId('region'));
  fill(picker, ...names.map((value) => element('option', {value}, value)));
  picker.value = name;
  picker.hidden = false;
  picker.onchange = () => location.assign(`?region=${encodeURIComponent(picker.value)}`);
  if (!names.includes(name)) {
    throw new Error(`There is no region "${name}". Choose one above.`);
  }
  address.set({region: name});

  const /** !Desk */ desk = new Desk(await load(name), mayWrite, (unasked) => show(desk, unasked));
  if (!address.get('view')) {
    const isBare = [...new URLSearchParams(location.search).keys()].length === 1;
    history.replaceState(
      null,
      '',
      `${location.search}&view=${isBare && desk.now.sentOut ? 'today' : 'week'}`,
    );
  }
  document.addEventListener('click', followLink);
  window.addEventListener('popstate', () => {
    showError(null);
    notify('');
    unfolded.clear();
    show(desk).catch(showError);
  });
  const query = /** @type {!HTMLInputElement} */ (byId('query'));
  byId('search').hidden = false;
  byId('search').addEventListener('submit', (event) => event.preventDefault());
  query.addEventListener('input', () => {
    if (address.get('view') === 'tanks') {
      address.set({q: query.value, page: ''});
      show(desk).catch(showError);
    } else {
      address.go({view: 'tanks', q: query.value});
    }
  });
  const shown = show(desk);
  watch(desk, () => catchUp(desk));
  await shown;
}

/** @return {!Promise<void>} */
async function start() {
  const session = /** @type {!types.Session} */ (await api.ask('session'));
  if (session.name === null) {
    showPage(loginForm(() => location.reload()));
    return;
  }
  if (session.role === 'driver') {
    location.replace('driver');
    return;
  }
  byId('log-out').hidden = session.name === '';
  byId('log-out').onclick = () =>
    api
      .ask('session', 'DELETE')
      .then(() => location.reload())
      .catch(showError);
  const names = /** @type {!Array<string>} */ (await api.ask('regions'));
  const mayWrite = session.role === 'planner';
  if (names.length === 0) {
    showPage(await uploadView(null, mayWrite));
  } else {
    await openRegion(names, mayWrite);
  }
}

start().catch(showError);

/**
 * @fileoverview Starts the page and joins its parts. The region and the filters live in the
 * address, so that a view can be reloaded and shared.
 */

import * as api from './api.js';
import {byId, field, offer} from './dom.js';
import {number} from './format.js';
import {RegionMap} from './map.js';
import {showDays, showSummary} from './panel.js';

const POLL_MILLISECONDS = 400;

const view = new URLSearchParams(location.search);

/** @param {*} error */
function showError(error) {
  byId('problems').textContent = error instanceof Error ? error.message : String(error);
  byId('problems').hidden = false;
}

/**
 * @param {string} name
 * @param {string} value Empty to forget it.
 */
function remember(name, value) {
  if (value) {
    view.set(name, value);
  } else {
    view.delete(name);
  }
  history.replaceState(null, '', `?${view.toString()}`);
}

/**
 * @param {!api.Week} week
 * @param {!RegionMap} map
 */
function showFiltered(week, map) {
  const asked = view.get('day') || '';
  const day = week.plan.by_day_and_depot.some((cell) => cell.date === asked) ? asked : '';
  const depot = field('depot').value;
  showDays(week.plan, {day, depot}, (picked) => {
    remember('day', picked);
    showFiltered(week, map);
    byId('days').querySelector('[aria-pressed="true"]').focus();
  });
  const passes = (/** !api.Feature */ {properties}) =>
    [properties.date, ''].includes(day) && [properties.depot, ''].includes(depot);
  map.show(week, passes, field('show-routes').checked);
}

/**
 * @param {!api.Region} region
 * @param {!RegionMap} map
 * @return {!Promise<void>}
 */
async function showPlan(region, map) {
  const entry = region.plan;
  byId('unplanned').hidden = entry !== null;
  if (entry === null) {
    byId('unplanned').textContent = `${number(region.customers)} customers, and no plan yet.`;
    return;
  }
  const week = await api.week(entry);
  const depots = new Set(week.plan.by_day_and_depot.map((cell) => cell.depot));
  const choices = [['', 'All depots'], ...[...depots].map((id) => [id, id])];
  offer('depot', choices, view.get('depot') || '');
  byId('depot').onchange = byId('show-routes').onchange = () => {
    remember('depot', field('depot').value);
    showFiltered(week, map);
  };
  showSummary(week);
  showFiltered(week, map);
  byId('stale').hidden = !entry.stale;
  byId('week').hidden = false;
}

/**
 * Shows the progress of a plan that is under way, and then the plan.
 * @param {string} name
 * @param {!RegionMap} map
 * @param {!api.Status} first
 * @return {!Promise<void>}
 */
async function follow(name, map, first) {
  let status = first;
  byId('problems').hidden = true;
  byId('working').hidden = false;
  field('plan').disabled = true;
  byId('cancel').onclick = () => api.cancelJob(first.id).catch(showError);
  try {
    while (status.running) {
      byId('progress').setAttribute('value', status.shareDone);
      byId('step').textContent = status.step;
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      status = await api.planningStatus(name);
    }
    if (status.problems.length > 0) {
      throw new Error(status.problems.join('\n'));
    }
    await showPlan(await api.region(name), map);
  } finally {
    byId('working').hidden = true;
    field('plan').disabled = false;
  }
}

/** Shows the form, and loads the page again once it is accepted. */
function askToLogIn() {
  byId('login').hidden = false;
  byId('name').focus();
  byId('login').addEventListener('submit', (event) => {
    event.preventDefault();
    api.logIn(field('name').value, field('password').value)
        .then(() => location.reload())
        .catch(showError);
  });
}

/** @return {!Promise<void>} */
async function start() {
  const session = await api.session();
  if (session.name === null) {
    askToLogIn();
    return;
  }
  byId('log-out').hidden = session.name === '';
  byId('log-out').onclick = () => api.logOut().then(() => location.reload()).catch(showError);
  const names = await api.regionNames();
  if (names.length === 0) {
    byId('empty').hidden = false;
    return;
  }
  offer('region', names.map((name) => [name, name]), view.get('region') || '');
  byId('region').hidden = false;
  byId('region').onchange = () => location.assign(`?region=${field('region').value}`);

  const region = await api.region(field('region').value);
  const map = new RegionMap(region, showError);
  field('start').value = region.start;
  offer('method', region.methods.map((method) => [method, method]), '');
  byId('planning').hidden = session.role !== 'planner';
  byId('planning').addEventListener('submit', (event) => {
    event.preventDefault();
    api.startPlanning(region.name, field('start').value, field('method').value)
        .then((status) => follow(region.name, map, status))
        .catch(showError);
  });
  await showPlan(region, map);
  const status = await api.planningStatus(region.name);
  if (status.running) {
    await follow(region.name, map, status);
  }
}

start().catch(showError);

/** @fileoverview The strip under the tabs: which plan this is, and what can be done with it. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, byId, element, fill, tag} from './dom.js';
import {count, dayName, methodName} from './format.js';
import {askToPlan} from './planning.js';
import * as types from './types.js';

const DOWNLOADS = [
  ['plan.xlsx', 'Excel workbook'],
  ['orders.csv', 'Stops, CSV'],
  ['trips.csv', 'Trips, CSV'],
  ['gpx.zip', 'GPX for the trucks'],
  ['plan.gpkg', 'GeoPackage'],
  ['shapefiles.zip', 'Shapefiles'],
  ['plan.json', 'JSON'],
];

/**
 * @param {!types.Region} region
 * @param {!types.Version} version
 * @return {!HTMLElement}
 */
export function badge(region, version) {
  if (version.approvedBy === null) {
    return tag('span.badge', 'Draft');
  }
  return version.id === region.current
    ? tag('span.badge.good', 'Approved')
    : tag('span.badge', 'Superseded');
}

/**
 * @param {!Desk} desk
 * @param {!types.Week} week
 * @return {!Array<?Content>}
 */
function changes(desk, week) {
  const {id, number, parent, summary, approvedBy} = week.version;
  if (!desk.mayChange()) {
    return id === desk.region.working
      ? []
      : [
          address.link({plan: ''}, 'Back to the working version'),
          desk.mayWrite
            ? button('Work on this one', () => desk.turnTo(id, `Version ${number} is on the desk.`))
            : null,
        ];
  }
  const approve = () => desk.send(`plans/${id}/approval`, {}, `Version ${number} is approved.`);
  return [
    // It would leave the version in force. A decision of the day is undone under Today.
    parent === null || (approvedBy !== null && id === desk.now.current)
      ? null
      : button('Undo', () => desk.turnTo(Number(parent), `Undone: ${summary}.`), {
          'id': 'undo',
          'data-key': 'undo',
          'title': summary,
        }),
    button('Plan…', () => askToPlan(desk, ''), {'id': 'plan', 'data-key': 'plan'}),
    approvedBy !== null && id === desk.region.current
      ? null
      : button('Approve', approve, {'id': 'approve', 'class': 'primary', 'data-key': 'approve'}),
  ];
}

/** @param {!Desk} desk */
export function showBar(desk) {
  const week = desk.week;
  byId('bar').hidden = week === null;
  if (week === null) {
    return;
  }
  const {id, number, start, method} = week.version;
  const files = DOWNLOADS.map(([file, label]) =>
    element(
      'a',
      {href: `api/plans/${id}/${file}`, download: `${desk.region.name}-${start}-${file}`},
      label,
    ),
  );
  const {name} = desk.region;
  const layers = `ogc/regions/${encodeURIComponent(name)}/layers.qlr`;
  files.push(element('a', {href: layers, download: `${name}.qlr`}, 'Live layers for QGIS'));
  fill(
    byId('bar'),
    tag(
      'h2',
      `${week.plan.days === 7 ? 'Week' : count(week.plan.days, 'day')} from ${dayName(start)}`,
    ),
    badge(desk.region, week.version),
    element('span.quiet', {id: 'version'}, `Version ${number} · ${methodName(method)}`),
    tag(
      'div.actions',
      address.link({view: 'sheets'}, 'Drivers’ sheets'),
      tag('details.menu', tag('summary', 'Download'), tag('div', ...files)),
      ...changes(desk, week),
    ),
  );
}

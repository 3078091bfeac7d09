/** @fileoverview The plan's versions: who made each, when and how. */

import * as address from './address.js';
import {badge} from './bar.js';
import {noPlan} from './days.js';
import {Desk} from './desk.js';
import {element, folded, table, tag} from './dom.js';
import {dayName, methodName, moment} from './format.js';
import {settingField} from './settings.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function versionsView(desk) {
  const {week, region} = desk;
  if (week === null) {
    return noPlan();
  }
  const shown = week.version.number;
  const cells = (/** !types.Version */ version) => [
    address.link({view: '', plan: String(version.id)}, `Version ${version.number}`),
    tag(
      'span',
      badge(region, version),
      version.approvedBy ? ` by ${version.approvedBy}` : null,
      version.id === region.working ? tag('span.badge', 'On the desk') : null,
    ),
    `${dayName(version.start)}, ${methodName(version.method)}`,
    version.summary,
    moment(version.created) + (version.author ? `, by ${version.author}` : ''),
    version.id === week.version.id
      ? null
      : address.link({view: 'compare', other: String(version.id)}, `Compare with version ${shown}`),
  ];
  const {settings} = week.plan;
  const yardstick = week.version.yardstick;
  return element(
    'div',
    {id: 'versions'},
    tag(
      'div.heading',
      tag('h2', 'Versions'),
      yardstick === null
        ? null
        : address.link(
            {view: 'compare', other: String(yardstick)},
            `Compare version ${shown} with planning by ` +
              methodName(week.yardstick?.method ?? '').toLowerCase(),
          ),
    ),
    table(
      'Versions',
      ['Version', 'State', 'First day', 'What', 'Made', 'Compare_'],
      region.versions.map(cells),
    ),
    folded(`The settings of version ${shown}`, () =>
      table(
        'Settings',
        ['Setting', 'Value'],
        region.settings
          .filter(({key, methods}) => key in settings && methods.includes(week.plan.method))
          .map(
            (setting) => /** @type {!types.Setting} */ ({...setting, value: settings[setting.key]}),
          )
          .map((setting) => settingField(setting, desk.units))
          .map(({label, value}) => [label, value ?? '']),
      ),
    ),
  );
}

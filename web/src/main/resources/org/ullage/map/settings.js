/** @fileoverview The settings that belong to the region, and not to one plan. */

import {Desk} from './desk.js';
import {button, element, table, tag} from './dom.js';
import {erasure} from './erasure.js';
import {Field, changed, dialogue} from './form.js';
import {Units} from './format.js';
import * as types from './types.js';

const KG_A_POUND = 0.45359237;

/** @const {!Map<string, string>} */
const US_LABELS = new Map([
  ['cost-per-km', 'Cost of a mile'],
  ['kg-per-litre', 'Weight of a gallon (lb)'],
]);

/** @const {!Map<string, string>} */
const SYSTEMS = new Map([
  ['metric', 'Litres and km'],
  ['us', 'US gallons and miles'],
]);

/**
 * @param {!types.Setting} setting
 * @param {!Units} units
 * @return {number} What one of the desk's units comes to in the setting's own.
 */
function factor({key, unit}, units) {
  return key === 'cost-per-km'
    ? 1 / units.km
    : unit === 'l'
      ? units.litres
      : unit === 'km'
        ? units.km
        : key === 'kg-per-litre' && units.isUs
          ? KG_A_POUND / units.litres
          : 1;
}

/**
 * @param {!types.Setting} setting
 * @param {!Units} units
 * @return {!Field} In the desk's units.
 */
export function settingField(setting, units) {
  const {key, value, label, unit, help, allowed, choices} = setting;
  const scale = factor(setting, units);
  const symbol = key.startsWith('cost-')
    ? units.currency
    : unit === 'l'
      ? units.volumeSymbol
      : unit === 'km'
        ? units.distanceSymbol
        : unit;
  const name = (units.isUs && US_LABELS.get(key)) || label;
  return {
    name: key,
    label: symbol ? `${name} (${symbol})` : name,
    help: scale === 1 ? help : undefined,
    choices: key === 'units' ? choices.map((each) => [each, SYSTEMS.get(each) ?? each]) : choices,
    hint: scale === 1 ? allowed : '',
    value: scale === 1 ? value : String(Number((Number(value) / scale).toPrecision(4))),
  };
}

/**
 * @param {!types.Setting} setting
 * @param {!Units} units
 * @param {string} typed In the desk's units.
 * @return {string} In the setting's own. One that was left alone is not rounded.
 */
export function settingValue(setting, units, typed) {
  const scale = factor(setting, units);
  if (typed === settingField(setting, units).value) {
    return setting.value;
  }
  return scale === 1 || !typed.trim() || isNaN(Number(typed))
    ? typed
    : (Number(typed) * scale).toFixed(6);
}

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function settingsView(desk) {
  const {settings, storeSettings, name} = desk.region;
  const own = [...settings.filter(({key}) => key === 'units'), ...storeSettings];
  const fields = own.map((setting) => settingField(setting, desk.units));
  /**
   * @param {!types.Row} typed
   * @return {!Promise<?>}
   */
  const save = (typed) => {
    const values = changed(fields, typed);
    own
      .filter(({key}) => key in values)
      .forEach((setting) => {
        values[setting.key] = settingValue(setting, desk.units, values[setting.key]);
      });
    return desk.send(`../v1/${desk.path}/settings`, values, 'The settings are saved.');
  };
  const edit = () => dialogue(`The settings of ${name}`, fields, 'Save', save);
  return element(
    'div',
    {id: 'settings'},
    tag(
      'div.heading',
      tag('h2', 'Settings'),
      desk.mayWrite ? button('Change…', edit, {'id': 'change', 'data-key': 'change'}) : null,
    ),
    table(
      'Settings',
      ['Setting', 'Value'],
      fields.map(({label, value, help}) => [
        tag('div', label, tag('div.quiet', help ?? '')),
        tag('b', value ?? ''),
      ]),
    ),
    tag('p.quiet', 'The settings of planning are asked for with each plan.'),
    desk.mayWrite ? erasure(desk) : null,
  );
}

/** @fileoverview One tank's panel: its level, its place in the plan, and its records. */

import * as address from './address.js';
import * as api from './api.js';
import {approachSection} from './approach.js';
import {chart} from './chart.js';
import {forDriver} from './columns.js';
import {Desk} from './desk.js';
import {Content, button, element, tag} from './dom.js';
import {editCustomer, enterReading} from './entries.js';
import {Units, dayName, number, withDayNames} from './format.js';
import {corrections, records} from './history.js';
import {outOfGas} from './incidents.js';
import {RegionMap} from './map.js';
import {inThePlan} from './moves.js';
import {takeOrder} from './order-forms.js';
import {placeButton} from './placing.js';
import {beyond} from './risks.js';
import {terms} from './terms.js';
import * as types from './types.js';

/** @const {!Object<string, string>} */
const SOURCES = {
  'history': 'learnt from its history',
  'own season': 'learnt from its own seasons',
  'similar tanks': 'taken from similar tanks',
  'tank size': 'guessed from its size',
  'k-factor': 'by the K-factor that was given',
  'stated': 'as stated',
};

/**
 * @param {!Desk} desk
 * @param {string} id
 * @param {!RegionMap} map
 * @param {!Array<!types.Approach>} approaches
 * @return {!Promise<!Array<?Content>>}
 */
export async function tankPanel(desk, id, map, approaches) {
  const back = address.link(
    {tank: '', stop: ''},
    address.get('place') ? '← The customers to place' : '← The week',
  );
  const tank = /** @type {!types.TankDetail} */ (
    await api.query(`${desk.path}/tank`, {id, plan: desk.week?.version.id})
  );
  const {row, forecast} = tank;
  if (!row) {
    return [back, tag('p.note', `Customer ${id} is no longer in the region.`)];
  }
  const {units, week} = desk;
  const own = (/** ?Array<!types.Risk> */ risks) =>
    risks && risks.filter((risk) => risk.customer === id);
  const live = own(desk.now.risks);
  const under = week ? own(await desk.risksUnder(week)) : live;
  const about = [
    row['name'] ? id : '',
    `${units.volume(Number(row['tank_l']))} tank`,
    row['service'] === 'vmi' ? 'managed' : 'will-call',
    row['days'],
    row['opens'] ? `${row['opens']}–${row['closes']}` : '',
    row['truck_type'],
    row['equipment'],
  ];
  const actions = tag(
    'div.actions',
    placeButton(desk, row, map),
    button('Enter a reading', () => enterReading(desk, tank), {
      'id': 'reading',
      'data-key': 'reading',
    }),
    button('Take an order', () => takeOrder(desk, id), {'id': 'order', 'data-key': 'order'}),
    desk.now.sentOut
      ? button('Out of gas…', () => outOfGas(desk, id), {'data-key': 'out of gas'})
      : null,
    button('Edit', () => editCustomer(desk, tank, map), {id: 'edit'}),
  );
  return [
    back,
    element('h2', {id: 'tank'}, row['name'] || id),
    tag('p.quiet', about.filter((each) => each).join(' · ')),
    ...forDriver(desk, row).map(({label, text}) => tag('p.detail', tag('b', `${label}: `), text)),
    ...terms(desk, tank),
    desk.mayWrite ? actions : null,

    ...warnings(desk, live, under),
    forecast?.note ? tag('p.note', `Note: ${withDayNames(forecast.note)}.`) : null,
    ...(forecast ? level(tank, forecast, units) : []),
    week ? await inThePlan(desk, week, tank, under?.length === 0) : null,
    approachSection(desk, approaches, row, map),
    forecast ? basis(forecast, units, tank.date) : null,
    records(desk, 'orders', tank.orders),
    records(desk, 'deliveries', tank.deliveries),
    records(desk, 'readings', tank.readings),
    corrections(desk, id),
  ];
}

/**
 * @param {!Desk} desk
 * @param {?Array<!types.Risk>} live The customer's, under the plan in force.
 * @param {?Array<!types.Risk>} under The same under the version that is shown.
 * @return {!Array<?Content>}
 */
function warnings(desk, live, under) {
  if (live === null || under === null) {
    return [tag('p.alarm', `Whether it is at risk is not known. ${desk.now.problem ?? ''}`)];
  }
  const version = `Version ${desk.week?.version.number}, which is not in force,`;
  const fixed = beyond(live, under);
  return [
    ...live.map((risk) =>
      tag(
        'p.alarm',
        `At risk: ${withDayNames(risk.reason)}.`,
        fixed.includes(risk) ? tag('b', `\n${version} would take care of it.`) : null,
      ),
    ),
    ...beyond(under, live).map((risk) =>
      tag('p.alarm', `${version} would put it at risk: ${withDayNames(risk.reason)}.`),
    ),
  ];
}

/**
 * @param {!types.TankDetail} tank
 * @param {!types.Forecast} forecast
 * @param {!Units} units
 * @return {!Array<?Content>}
 */
function level(tank, forecast, units) {
  const points = forecast.days.flatMap(({date, morningL, filledL}) =>
    (filledL > morningL + 0.5 ? [morningL, filledL] : [morningL]).map((litres) => ({
      date,
      value: litres / units.litres,
    })),
  );
  const today = points.findIndex(({date}) => date === tank.date);
  const flat = (/** number */ litres) => points.map(() => litres / units.litres);
  const lines = [
    {
      label: 'Past',
      colour: '#1f2933',
      dash: [],
      values: points.map(({value}, n) => (n <= today ? value : null)),
    },
    {
      label: 'Forecast',
      colour: '#0072b2',
      dash: [],
      values: points.map(({value}, n) => (n >= today ? value : null)),
    },
    {label: 'Fill limit', colour: '#7b8794', dash: [2, 4], values: flat(tank.fillLimitL)},
    {label: 'Safety stock', colour: '#d55e00', dash: [6, 4], values: flat(tank.safetyL)},
  ];
  const fact = (/** string */ name, /** string */ value) =>
    tag('div', tag('dt', name), tag('dd', value));
  const percent = number((100 * forecast.levelL) / Number(tank.row['tank_l']));
  return [
    element(
      'dl.facts',
      {id: 'level'},
      fact('Today', `${units.volume(forecast.levelL)} · ${percent}%`),
      fact('Due', forecast.due ? dayName(forecast.due) : '–'),
      fact('Empty, if left', forecast.empty ? dayName(forecast.empty) : '–'),
    ),
    chart(
      `Level in ${units.volumeName.toLowerCase()}, with the planned drops`,
      points.map(({date}) => date),
      lines,
      150,
    ),
  ];
}

/**
 * @param {!types.Forecast} forecast
 * @param {!Units} units
 * @param {string} today
 * @return {!HTMLElement}
 */
function basis(forecast, units, today) {
  const from = forecast.levelSource === 'stated' ? 'stated level' : forecast.levelSource;
  return tag(
    'section',
    tag('h3', 'The forecast'),
    tag(
      'p',
      `It uses ${number(forecast.usageL / units.litres, 1)} ${units.volumeSymbol} a day ` +
        `now, ${SOURCES[forecast.source]}. The level is reckoned from the ${from} of ` +
        `${dayName(forecast.levelDate ?? today)}. `,
      forecast.highL - forecast.lowL < 1
        ? null
        : `Nine times in ten it lies between ` +
            `${units.volume(forecast.lowL)} and ${units.volume(forecast.highL)}. `,
      forecast.perDegreeDayL === null
        ? null
        : 'K-factor: ' +
            (units.isUs ? '' : `${number(forecast.perDegreeDayL, 2)} l per degree day (°C), or `) +
            `${number(forecast.degreeDaysPerGallon ?? 0, 1)} degree days (°F) per gallon.`,
    ),
  );
}

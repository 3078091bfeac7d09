/** @fileoverview The panel of road rules, in which they are listed, drawn and removed. */

import * as address from './address.js';
import {fieldsOf} from './columns.js';
import {Desk} from './desk.js';
import {Content, button, byId, element, fill, tag} from './dom.js';
import {removeRow} from './edits.js';
import {form} from './form.js';
import {dayName} from './format.js';
import {RegionMap} from './map.js';
import {ruleText} from './road-marks.js';
import * as types from './types.js';

/** The map shows the rest. */
const MOST_LISTED = 200;

/**
 * @param {!Array<!Array<number>>} points Each a latitude and a longitude.
 * @param {boolean} isArea
 * @return {string} Well-known text; empty where there are too few points.
 */
function wellKnown(points, isArea) {
  const pairs = points.map(([lat, lon]) => `${lon.toFixed(6)} ${lat.toFixed(6)}`);
  if (pairs.length < (isArea ? 3 : 1)) {
    return '';
  }
  return isArea
    ? `POLYGON ((${[...pairs, pairs[0]].join(', ')}))`
    : `${pairs.length === 1 ? 'POINT' : 'LINESTRING'} (${pairs.join(', ')})`;
}

/**
 * Shows the form in the panel, and takes clicks on the map for as long as it is there.
 * @param {!Desk} desk
 * @param {!Array<!types.RoadRule>} rules
 * @param {!RegionMap} map
 */
function draw(desk, rules, map) {
  const taken = new Set(rules.map(({row}) => row['id']));
  let free = 1;
  while (taken.has(`R${free}`)) {
    free++;
  }
  const fields = [
    ...fieldsOf(desk, 'road_rules', {'id': `R${free}`, 'rule': 'closed'}).map((field) => ({
      ...field,
      required: field.name === 'id',
      more: ['way', 'shape'].includes(field.name),
      wide: field.name === 'note',
    })),
    {name: 'area', label: 'The points are the corners of an area', type: 'checkbox'},
  ];
  /**
   * @param {!types.Row} values
   * @return {!Promise<?>}
   */
  const save = (values) => {
    const row = desk.units.typed(values);
    delete row['area'];
    if (!row['shape'] && !row['way']) {
      throw new Error('Click the map where the rule holds. An area needs three corners.');
    }
    return desk.amend(
      'road_rules',
      {put: [row], adding: true},
      'The rule is saved. Plan again to work around it.',
    );
  };
  const /** !Array<!Array<number>> */ points = [];
  const sketch = L.layerGroup().addTo(map.leaflet);
  const redraw = () => {
    const isArea = field('area').checked;
    const look = {className: 'sketch', color: '#0b5c8a', weight: 3, interactive: false};
    field('shape').value = wellKnown(points, isArea);
    sketch.clearLayers();
    L.polyline([isArea ? [...points, ...points.slice(0, 1)] : points], look).addTo(sketch);
    points.forEach((at) => L.circleMarker(at, {...look, radius: 4}).addTo(sketch));
  };
  const /** !HTMLElement */ made = form(
      fields,
      'Save',
      save,
      button('Take a point back', () => points.pop() && redraw(), {'data-key': 'back'}),
      button('Cancel', () => desk.refresh()),
    );
  const field = (/** string */ name) =>
    /** @type {!HTMLInputElement} */ (made.querySelector(`[name=${name}]`));
  const add = (/** {latlng: !L.LatLng} */ {latlng}) => {
    points.push([latlng.lat, latlng.lng]);
    redraw();
  };
  field('area').addEventListener('change', redraw);
  fill(
    byId('panel'),
    tag('h2', 'A new road rule'),
    tag(
      'p.quiet',
      'Zoom in and click the map: once for a spot such as a bridge, or several times along a road.',
    ),
    made,
  );
  map.leaflet.on('click', add);
  byId('map').classList.add('drawing');
  field('rule').focus();
  const gone = new MutationObserver(() => {
    map.leaflet.off('click', add);
    byId('map').classList.remove('drawing');
    sketch.remove();
    gone.disconnect();
  });
  gone.observe(byId('panel'), {childList: true});
}

/**
 * @param {!Desk} desk
 * @param {!types.RoadRule} rule
 * @param {!RegionMap} map
 * @return {!HTMLElement}
 */
function card(desk, {row, roads}, map) {
  const id = row['id'];
  const dates = [
    row['from'] && ` from ${dayName(row['from'])}`,
    row['until'] && ` until ${dayName(row['until'])}`,
  ];
  return tag(
    'div.card',
    tag('b', id),
    `: ${ruleText(row, desk.units)}${dates.join('')}`,
    row['note'] ? tag('div.quiet', row['note']) : null,
    roads.length > 0 ? null : tag('p.alarm', 'It touches no road, so it has no effect.'),
    tag(
      'div.actions',
      roads.length > 0
        ? button('Show', () => map.fit(roads.flat(), 16), {'data-key': `show ${id}`})
        : null,
      desk.mayWrite
        ? button('Remove', () => removeRow(desk, 'road_rules', row, `rule ${id}`), {
            'data-key': `remove ${id}`,
          })
        : null,
    ),
  );
}

/**
 * @param {!Desk} desk
 * @param {!RegionMap} map
 * @return {!Promise<!Array<?Content>>}
 */
export async function rulesPanel(desk, map) {
  const rules = await desk.roadRules();
  return [
    address.link({rules: ''}, '← The week'),
    tag(
      'div.heading',
      element('h2', {id: 'road-rules'}, 'Road rules'),
      desk.mayWrite
        ? button('Draw a rule', () => draw(desk, rules, map), {'id': 'draw', 'data-key': 'draw'})
        : null,
    ),
    tag('p.quiet', 'Close or avoid a road, give it a limit, or permit one that the map bars.'),
    rules.length > MOST_LISTED
      ? tag('p.note', `These are the last ${MOST_LISTED} of ${rules.length}.`)
      : null,
    ...rules.slice(-MOST_LISTED).map((rule) => card(desk, rule, map)),
  ];
}

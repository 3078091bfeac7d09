/** @fileoverview How an uploaded table was understood, with the controls that fix it. */

import {Content, element, folded, input, select, table, tag} from './dom.js';
import {count} from './format.js';
import * as types from './types.js';

/** The options that are not about one column: a key, a label, and an example or the choices. */
const OPTIONS = [
  ['crs', 'Grid', 'EPSG:27700'],
  ['layer', 'Sheet or layer', ''],
  ['encoding', 'Encoding', 'windows-1252'],
  ['dates', 'Dates', '', 'dmy', 'mdy', 'ymd'],
  ['decimal', 'Decimal mark', '', 'point', 'comma'],
];

/** The column by which the rows of a table can be chosen. */
const ONLY = new Map([
  ['deliveries', 'product'],
  ['weather', 'station'],
]);

/** The units that a volume may be said to have: the word in a column's name, and a label. */
const UNITS = [
  ['l', 'litres'],
  ['gal', 'gallons'],
  ['impgal', 'imperial gallons'],
  ['m3', 'm³'],
  ['kg', 'kg'],
  ['lb', 'lb'],
];

/**
 * A control that keeps one option in step.
 * @param {!HTMLInputElement} control
 * @param {string} key
 * @param {!types.Row} options
 * @param {function()} changed
 * @return {!HTMLInputElement}
 */
function bound(control, key, options, changed) {
  control.setAttribute('data-key', key);
  control.addEventListener('change', () => {
    // A column that is set to nothing is an option too: it is not guessed.
    if (control.value || key.includes('.map.')) {
      options[key] = control.value;
    } else {
      delete options[key];
    }
    changed();
  });
  return control;
}

/**
 * @param {string} name Of the table.
 * @param {!types.Row} options
 * @param {function()} changed
 * @return {!HTMLElement}
 */
export function fileOptions(name, options, changed) {
  const only = ONLY.has(name)
    ? [[`only.${ONLY.get(name)}`, `Only this ${ONLY.get(name)}`, '']]
    : [];
  return tag(
    'div.fields',
    ...[...OPTIONS, ...only].map(([option, label, hint, ...choices]) => {
      const key = `${name}.${option}`;
      const value = options[key] ?? '';
      const control =
        choices.length > 0
          ? select([['', 'As found'], ...choices], value, {})
          : input({value, placeholder: hint});
      return tag('label', label, bound(control, key, options, changed));
    }),
  );
}

/**
 * The settings that bear on every file. Left blank, they stay as the region has them.
 * @param {!types.Row} options
 * @param {function()} changed
 * @return {!HTMLElement}
 */
export function regionOptions(options, changed) {
  return tag(
    'div.fields',
    ...[
      ['time-zone', 'Time zone', 'America/New_York'],
      ['kg-per-litre', 'Kg per litre', '0.51'],
    ].map(([key, label, hint]) =>
      tag(
        'label',
        label,
        bound(input({value: options[key] ?? '', placeholder: hint}), key, options, changed),
      ),
    ),
  );
}

/**
 * The name of a column of litres in some unit, as the reader knows it.
 * @param {string} column
 * @param {string} unit
 * @return {string}
 */
function nameIn(column, unit) {
  if (column !== 'litres') {
    return column.replace(/_l(?=_|$)/, `_${unit}`);
  }
  return unit === 'l' ? column : unit === 'gal' ? 'gallons' : unit;
}

/**
 * @param {!types.Layout} layout
 * @param {boolean} open
 * @param {!types.Row} options
 * @param {function()} changed
 * @return {!HTMLElement}
 */
export function layoutOf(layout, open, options, changed) {
  /**
   * @param {string} column
   * @return {!Array<?Content>}
   */
  const row = (column) => {
    const isVolume = nameIn(column, 'gal') !== column;
    const key = (/** string */ kind, /** string */ unit) =>
      `${layout.table}.${kind}.${nameIn(column, unit || 'l')}`;
    const chosen = UNITS.find(([word]) => key('map', word) in options)?.[0] ?? '';
    const heading = select([['', '–'], ...layout.headings], layout.columns[column], {
      'aria-label': `The heading for ${column}`,
    });
    const unit = select([['', 'as headed'], ...UNITS], chosen, {
      'aria-label': `The unit of ${column}`,
      'data-key': key('unit', ''),
    });
    unit.addEventListener('change', () => {
      delete options[key('map', chosen)];
      if (unit.value) {
        options[key('map', unit.value)] = heading.value;
      }
      changed();
    });
    const standard = input({
      'value': options[key('default', '')] ?? '',
      'aria-label': `The value of ${column} where it is blank`,
    });
    return [
      tag(layout.required.includes(column) ? 'b' : 'span', column),
      tag(
        'div.actions',
        bound(heading, key('map', chosen), options, changed),
        isVolume ? unit : null,
      ),
      bound(standard, key('default', ''), options, changed),
    ];
  };
  const found = Object.values(layout.columns).filter((heading) => heading).length;
  return element(
    'details.layout',
    open ? {'open': '', 'data-table': layout.table} : {},
    tag(
      'summary',
      tag('b', layout.table),
      ` from ${layout.source}: ` + `${count(layout.rows, 'row')}, ${count(found, 'column')} found`,
    ),
    table(
      `The columns of the ${layout.table}`,
      ['Column', 'In your file', 'If blank'],
      Object.keys(layout.columns).map(row),
    ),
    folded('Grid, encoding, dates', () => fileOptions(layout.table, options, changed)),
  );
}

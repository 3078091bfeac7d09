/** @fileoverview What a planner types in about a customer: their details and readings. */

import {fieldsOf} from './columns.js';
import {Desk} from './desk.js';
import {button, byId, fill, tag} from './dom.js';
import {editor} from './edits.js';
import {changed, dialogue, form} from './form.js';
import {clock} from './format.js';
import {RegionMap} from './map.js';
import {pinFor} from './pin.js';
import * as types from './types.js';

/**
 * Shows the form in the panel, so that the pin can be dragged beside it.
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @param {!RegionMap} map
 */
export function editCustomer(desk, tank, map) {
  const id = tank.row['id'];
  const fields = fieldsOf(desk, 'customers', tank.row, ['id']);
  const save = editor(desk, 'customers', tank.row);
  const send = async (/** !types.Row */ values) => {
    // A refusal draws the panel again, and what was typed must stay.
    made.toggleAttribute('data-held', true);
    try {
      await save(changed(fields, values), `${id} is saved.`);
    } finally {
      made.removeAttribute('data-held');
    }
    await desk.refresh();
  };
  const /** !HTMLElement */ made = form(
      fields,
      'Save',
      send,
      button('Cancel', () => desk.refresh()),
    );
  fill(
    byId('panel'),
    tag('h2', `Edit ${id}`),
    tag('p.quiet', 'Drag the pin on the map to the gate that the truck should use.'),
    made,
  );
  pinFor(made, map);
  if (tank.row['lon']) {
    map.centre([Number(tank.row['lat']), Number(tank.row['lon'])], 15);
  }
  /** @type {!HTMLElement} */ (made.querySelector('[name=name]')).focus();
}

/** @param {!Desk} desk */
export function addCustomer(desk) {
  const fields = fieldsOf(desk, 'customers', {});
  dialogue('Add a customer', fields, 'Add', (values) =>
    desk.amend(
      'customers',
      {put: [desk.units.typed(values)], adding: true},
      `${values['id']} is added.`,
    ),
  );
}

/**
 * @param {!Desk} desk
 * @param {!types.TankDetail} tank
 * @return {!Promise<void>}
 */
export async function enterReading(desk, tank) {
  const {today, time} = await desk.pulse();
  const fields = [
    {name: 'level_pct', label: 'Gauge (%)', type: 'number', required: true, wide: true},
    {name: 'date', label: 'Day', type: 'date', required: true, value: today},
    {name: 'time', label: 'Time', type: 'time', value: clock(time ?? '')},
  ];
  /**
   * @param {!types.Row} values
   * @return {!Promise<?>}
   */
  const save = (values) => {
    // With its seconds, "now" comes after a ticket of the same minute.
    const exact = time && values['time'] === clock(time) ? time : values['time'];
    const put = [{...values, 'time': exact, 'customer': tank.row['id']}];
    return desk.amend('readings', {put}, 'The reading is saved.');
  };
  dialogue(
    `A reading for ${tank.row['name'] || tank.row['id']}`,
    fields,
    'Save',
    save,
    'With no time it counts as the morning’s, before any delivery.',
  );
}

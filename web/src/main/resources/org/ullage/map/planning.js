/** @fileoverview Asks for a plan, and follows its progress. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {byId, notify, showError} from './dom.js';
import {Field, dialogue} from './form.js';
import {settingField} from './settings.js';
import * as types from './types.js';

const BUSY_POLL_MILLISECONDS = 400;

/** The settings that planners change most. The others are folded away. */
const USUAL = new Set([
  'effort',
  'min-drop-l',
  'service-level',
  'balance',
  'ration',
  'cost-per-change',
]);

let following = false;

/**
 * @param {!Desk} desk
 * @param {string} start Empty for that of the working plan, or else the region's.
 */
export function askToPlan(desk, start) {
  const {region} = desk;
  const plan = desk.mayChange() ? desk.week?.plan : undefined;
  const locks = plan?.locks?.length ?? 0;
  const /** !Array<!Field> */ fields = [
      {
        name: 'start',
        label: 'First day',
        type: 'date',
        required: true,
        value: start || [region.start, plan?.start ?? ''].sort()[1],
      },
      {name: 'method', label: 'Method', choices: region.methods, value: plan?.method},
      ...region.settings.map((setting) => ({
        ...settingField(setting),
        name: `set.${setting.key}`,
        more: !USUAL.has(setting.key),
        value: (setting.key === 'units' ? undefined : plan?.settings[setting.key]) ?? setting.value,
      })),
      {name: 'keep', label: 'Keep these settings for the region', type: 'checkbox'},
    ];
  let from = region.working;
  const submit = async (/** !types.Row */ values) => {
    const form = new URLSearchParams({...values, 'from': String(from ?? '')});
    const status = await desk.send(`${desk.path}/plans?${form.toString()}`, {}, '').finally(() => {
      // A refusal has told of the newer version, so a second try may follow it.
      from = desk.region.working;
    });
    follow(desk, status, region.working).catch(showError);
  };
  const stay =
    locks === 1
      ? 'The locked stop stays where it is.'
      : `The ${locks} locked stops stay where they are.`;
  dialogue('Plan a week', fields, 'Plan', submit, locks > 0 ? stay : '');
}

/**
 * @param {!Desk} desk
 * @param {!types.Status} first
 * @param {?number=} before The working version when it began.
 * @return {!Promise<void>}
 */
export async function follow(desk, first, before = desk.region.working) {
  if (following) {
    return;
  }
  following = true;
  let status = first;
  byId('working').hidden = false;
  byId('cancel').hidden = !desk.mayWrite;
  byId('cancel').onclick = () => api.ask(`jobs/${first.id}`, 'DELETE').catch(showError);
  try {
    while (status.running) {
      byId('progress').setAttribute('value', status.shareDone);
      byId('step').textContent = status.step || 'Waiting for a worker';
      await new Promise((resolve) => setTimeout(resolve, BUSY_POLL_MILLISECONDS));
      status = await api.ask(`jobs/${first.id}`);
    }
    if (status.problems.length > 0) {
      throw new Error(status.problems.join('\n'));
    }
    address.set({plan: ''});
    await desk.refresh(true);
    notify(desk.region.working === before ? 'Planning was cancelled.' : 'The week is planned.');
  } finally {
    following = false;
    byId('working').hidden = true;
  }
}

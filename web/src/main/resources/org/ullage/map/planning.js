/** @fileoverview Asks for a plan, and follows its progress. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {byId, notify, showError} from './dom.js';
import {Field, dialogue} from './form.js';
import {Units, methodName} from './format.js';
import {settingField, settingValue} from './settings.js';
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

/**
 * What a region's first plan asks about the firm. The answers become its own settings.
 * @const {!Map<string, function(!Units): string>}
 */
const QUESTIONS = new Map([
  ['units', () => 'Which units do you work in?'],
  ['time-zone', () => 'Which time zone are the trucks in?'],
  ['currency', () => 'Which currency do you count in?'],
  ['cost-per-km', (units) => `What does a ${units.isUs ? 'mile' : 'km'} cost, in fuel and wear?`],
  ['cost-per-minute', () => 'What does a minute of a driver’s time cost?'],
  ['cost-per-vehicle-day', () => 'What does it cost to send a truck out for a day at all?'],
  ['load-minutes', () => 'How many minutes does it take to load?'],
  ['stop-minutes', () => 'How many minutes does a stop take, without the pumping?'],
  [
    'litres-per-minute',
    (units) => `How many ${units.volumeName.toLowerCase()} does a truck pump in a minute?`,
  ],
]);

let following = false;

/**
 * @param {!Field} field
 * @param {string} key
 * @return {!Object} What a newcomer needs in place of the words "local" and "auto".
 */
function plainly({value}, key) {
  if (key === 'time-zone' && value === 'local') {
    return {value: new Intl.DateTimeFormat().resolvedOptions().timeZone};
  }
  return key === 'currency' && value === 'auto' ? {value: '', hint: 'such as USD or EUR'} : {};
}

/**
 * @param {!Desk} desk
 * @param {string} start Empty for that of the working plan, or else the region's.
 */
export function askToPlan(desk, start) {
  const {region} = desk;
  const plan = desk.mayChange() ? desk.week?.plan : undefined;
  const locks = plan?.locks?.length ?? 0;
  const isFirst = region.versions.length === 0;
  const asked = (/** !types.Setting */ {key}) => isFirst && QUESTIONS.has(key);
  const all = [...region.storeSettings.filter(asked), ...region.settings].map((setting) => ({
    ...setting,
    value: (setting.key === 'units' ? undefined : plan?.settings[setting.key]) ?? setting.value,
  }));
  let {units} = desk;
  /**
   * @param {!types.Setting} setting
   * @return {!Field}
   */
  const fieldOf = (setting) => {
    const field = settingField(setting, units);
    const question = asked(setting) ? QUESTIONS.get(setting.key)(units) : '';
    return /** @type {!Field} */ ({
      ...field,
      name: `set.${setting.key}`,
      label: question || field.label,
      ...(question ? plainly(field, setting.key) : {}),
      more: !question && (isFirst ? setting.key !== 'effort' : !USUAL.has(setting.key)),
    });
  };
  const order = [...QUESTIONS.keys()];
  const /** !Array<!Field> */ fields = [
      ...all
        .filter(asked)
        .sort((one, other) => order.indexOf(one.key) - order.indexOf(other.key))
        .map(fieldOf),
      {
        name: 'method',
        label: 'Method',
        choices: region.methods.map((each) => [each, methodName(each)]),
        value: plan?.method,
      },
      {
        name: 'start',
        label: 'First day',
        type: 'date',
        required: true,
        value: start || [region.start, plan?.start ?? ''].sort()[1],
      },
      {name: 'days', label: 'Days', type: 'number', required: true, value: String(plan?.days ?? 7)},
      ...all.filter((setting) => !asked(setting)).map(fieldOf),
      {name: 'keep', label: 'Keep these settings for the region', type: 'checkbox'},
    ];
  let from = region.working;
  const submit = async (/** !types.Row */ values) => {
    const /** !types.Row */ answers = {};
    for (const setting of all) {
      const value = settingValue(setting, units, values[`set.${setting.key}`]);
      values[`set.${setting.key}`] = region.storeSettings.some(({key}) => key === setting.key)
        ? ''
        : value;
      if (asked(setting) && value && value !== setting.value) {
        answers[setting.key] = value;
      }
    }
    if (Object.keys(answers).length > 0) {
      await api.ask(`../v1/${desk.path}/settings`, 'POST', answers);
    }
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
  const first = 'First, a few things about the firm. They are kept for later plans.';
  const made = dialogue(
    'Make a plan',
    fields,
    'Plan',
    submit,
    isFirst ? first : locks > 0 ? stay : '',
  );
  const control = (/** string */ name) =>
    /** @type {!HTMLInputElement} */ (made.querySelector(`[name="${name}"]`));
  const showOwn = () =>
    all.forEach(({key, methods}) => {
      control(`set.${key}`).parentElement.toggleAttribute(
        'hidden',
        !methods.includes(control('method').value),
      );
    });
  showOwn();
  control('method').addEventListener('change', showOwn);
  control('set.units').addEventListener('change', () => {
    const values = all.map((setting) =>
      settingValue(setting, units, control(`set.${setting.key}`).value),
    );
    units = Units.named(control('set.units').value, units.currency);
    all.forEach((setting, n) => {
      const {label, value} = fieldOf(
        /** @type {!types.Setting} */ ({...setting, value: values[n]}),
      );
      control(`set.${setting.key}`).value = value ?? '';
      control(`set.${setting.key}`).previousSibling.textContent = label;
    });
  });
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
    notify(desk.region.working === before ? 'Planning was cancelled.' : 'The plan is made.');
  } finally {
    following = false;
    byId('working').hidden = true;
  }
}

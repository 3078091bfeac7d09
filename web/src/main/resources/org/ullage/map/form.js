/** @fileoverview Forms from lists of fields, in place or in a dialogue. */

import * as api from './api.js';
import {Content, button, byId, element, fill, input, select, tag} from './dom.js';
import * as types from './types.js';

/**
 * The type is an input's; a checkbox gives "yes" or nothing. Fields marked more are folded away,
 * and wide ones have a row to themselves. Suggest gives values and their labels for what is typed.
 * @typedef {{name: string, label: string, value: (string|undefined), type: (string|undefined),
 *     choices: (!Array<string|!Array<string>>|undefined), required: (boolean|undefined),
 *     hint: (string|undefined), help: (string|undefined), more: (boolean|undefined),
 *     wide: (boolean|undefined), most: (string|undefined),
 *     suggest: (function(string): !Array<!Array<string>>|undefined)}}
 */
export let Field;

/**
 * @param {!Field} field
 * @return {!HTMLInputElement}
 */
function control(field) {
  const /** !Object<string, string> */ attributes = {'name': field.name};
  if (field.required) {
    attributes['required'] = '';
  }
  if (field.help) {
    attributes['title'] = field.help;
  }
  if (field.most) {
    attributes['max'] = field.most;
  }
  if (field.choices && field.choices.length > 0) {
    return select(field.choices, field.value ?? '', attributes);
  }
  if (field.type === 'lines') {
    return /** @type {!HTMLInputElement} */ (
      element('textarea', {...attributes, 'rows': '2'}, field.value ?? '')
    );
  }
  const made = input({
    ...attributes,
    type: field.type ?? 'text',
    ...(field.type === 'number' ? {step: 'any'} : {}),
  });
  made.placeholder = field.hint ?? '';
  made.checked = field.value === 'yes';
  made.value = field.type === 'checkbox' ? 'yes' : (field.value ?? '');
  return made;
}

/**
 * @param {!Field} field
 * @param {!HTMLInputElement} typed
 * @return {?HTMLElement} A list that follows what is typed.
 */
function suggestions({name, suggest}, typed) {
  if (!suggest) {
    return null;
  }
  const list = element('datalist', {id: `suggested-${name}`});
  typed.setAttribute('list', list.id);
  typed.setAttribute('autocomplete', 'off');
  typed.addEventListener('input', () =>
    fill(list, ...suggest(typed.value).map(([value, label]) => element('option', {value}, label))),
  );
  return list;
}

/**
 * What the server refuses is shown in the form, which keeps what was typed.
 * @param {!Array<!Field>} fields
 * @param {string} verb
 * @param {function(!types.Row): !Promise<?>} submit
 * @param {...?Content} otherButtons
 * @return {!HTMLElement}
 */
export function form(fields, verb, submit, ...otherButtons) {
  const controls = fields.map(control);
  const lists = fields.map((field, n) => suggestions(field, controls[n]));
  const labels = (/** boolean */ more) =>
    fields.flatMap((field, n) =>
      Boolean(field.more) !== more
        ? []
        : field.type === 'checkbox'
          ? [tag('label.check', controls[n], field.label)]
          : [tag(field.wide ? 'label.wide' : 'label', field.label, controls[n])],
    );
  const problems = element('p.alarm', {role: 'alert', hidden: ''});
  const send = tag('button.primary', verb);
  const more =
    labels(true).length === 0
      ? null
      : tag('details', tag('summary', 'More'), tag('div.fields', ...labels(true)));
  const made = tag(
    'form',
    tag('div.fields', ...labels(false)),
    more,
    ...lists,
    problems,
    tag('div.actions', send, ...otherButtons),
  );
  made.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (send.hasAttribute('aria-busy')) {
      return;
    }
    const /** !types.Row */ values = {};
    controls.forEach((each) => {
      values[each.name] = each.type === 'checkbox' && !each.checked ? '' : each.value;
    });
    send.setAttribute('aria-busy', 'true');
    try {
      await submit(values);
    } catch (error) {
      problems.textContent = error instanceof Error ? error.message : String(error);
      problems.hidden = false;
    } finally {
      send.removeAttribute('aria-busy');
    }
  });
  return made;
}

/**
 * @param {function(): ?} then
 * @return {!HTMLElement}
 */
export function loginForm(then) {
  const fields = [
    {name: 'name', label: 'Name', required: true},
    {name: 'password', label: 'Password', type: 'password', required: true},
  ];
  const made = form(fields, 'Log in', (values) => api.ask('session', 'POST', values).then(then));
  made.querySelector('input').setAttribute('autocapitalize', 'none');
  return tag('div.narrow', tag('h2', 'Log in'), made);
}

/**
 * It takes the place of one that is open.
 * @param {string} title
 * @param {...?Content} content
 * @return {!HTMLDialogElement}
 */
export function openDialogue(title, ...content) {
  const box = /** @type {!HTMLDialogElement} */ (byId('dialog'));
  const heading = element('h2', {id: 'dialog-title'}, title);
  fill(box, heading, ...content);
  if (box.open) {
    heading.tabIndex = -1;
    heading.focus();
  } else {
    box.showModal();
  }
  return box;
}

/**
 * @param {string} title
 * @param {!Array<!Field>} fields
 * @param {string} verb
 * @param {function(!types.Row): !Promise<?>} submit It may open the next dialogue.
 * @param {string=} explanation
 * @return {!HTMLElement} Its form.
 */
export function dialogue(title, fields, verb, submit, explanation = '') {
  const send = async (/** !types.Row */ values) => {
    await submit(values);
    if (made.isConnected) {
      box.close();
    }
  };
  const /** !HTMLElement */ made = form(
      fields,
      verb,
      send,
      button(fields.length > 0 ? 'Cancel' : 'Go back', () => box.close()),
    );
  const /** !HTMLDialogElement */ box = openDialogue(
      title,
      explanation ? tag('p.quiet', explanation) : null,
      made,
    );
  return made;
}

/**
 * Asks a question, whose answers are buttons. The first is the likeliest.
 * @param {string} title
 * @param {string} question
 * @param {!Array<!Array<string>>} answers Each a value and its label.
 * @return {!Promise<string>} Empty where the user goes back.
 */
export function choose(title, question, answers) {
  const box = /** @type {!HTMLDialogElement} */ (byId('dialog'));
  // With only one answer, a key pressed from habit must not give it.
  const all = [...answers, ['', 'Go back']];
  const likeliest = answers.length > 1 ? 0 : 1;
  const buttons = all.map(([value, label], n) =>
    button(label, () => box.close(value), {
      value,
      ...(n === likeliest ? {'class': 'primary', 'autofocus': ''} : {}),
    }),
  );
  box.returnValue = '';
  openDialogue(title, tag('p', question), tag('div.actions', ...buttons));
  return new Promise((resolve) =>
    box.addEventListener('close', () => resolve(box.returnValue), {once: true}),
  );
}

/**
 * @param {!Array<!Field>} fields
 * @param {!types.Row} values
 * @return {!types.Row} Those that are no longer as the fields had them.
 */
export function changed(fields, values) {
  const /** !types.Row */ differing = {};
  fields
    .filter((field) => values[field.name] !== (field.value ?? '').replace(/\r\n?/g, '\n'))
    .forEach((field) => {
      differing[field.name] = values[field.name];
    });
  return differing;
}

/** @fileoverview Builds the page from nodes and never from markup, so users' text stays text. */

/** @typedef {!Node|string} Where it may be null, null is left out. */
export let Content;

const MOST_COLUMNS_ON_A_PHONE = 3;

/**
 * @param {string} id
 * @return {!HTMLElement}
 */
export function byId(id) {
  return /** @type {!HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag With any classes, as in "p.quiet.small".
 * @param {!Object<string, string>} attributes
 * @param {...?Content} children
 * @return {!HTMLElement}
 */
export function element(tag, attributes, ...children) {
  const [name, ...classes] = tag.split('.');
  const made = /** @type {!HTMLElement} */ (document.createElement(name));
  made.classList.add(...classes.filter((each) => each));
  Object.keys(attributes).forEach((key) => made.setAttribute(key, attributes[key]));
  fill(made, ...children);
  return made;
}

/**
 * @param {!Element} parent
 * @param {...?Content} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(.../** @type {!Array<?>} */ (children.filter((child) => child !== null)));
}

/**
 * An element with no attributes.
 * @param {string} tag
 * @param {...?Content} children
 * @return {!HTMLElement}
 */
export function tag(tag, ...children) {
  return element(tag, {}, ...children);
}

/** @param {*} error Null clears it. */
export function showError(error) {
  byId('problems').textContent = error instanceof Error ? error.message : String(error ?? '');
  byId('problems').hidden = error === null;
}

/**
 * Says that something is done, until the next thing is begun.
 * @param {string} text
 */
export function notify(text) {
  fill(byId('notice'), text ? tag('span', text) : null);
}

/**
 * A button that cannot be pressed again while its action runs, and shows the action's failure.
 * @param {string} label
 * @param {function(): ?} action
 * @param {!Object<string, string>=} attributes
 * @return {!HTMLElement}
 */
export function button(label, action, attributes = {}) {
  const made = element('button', {type: 'button', ...attributes}, label);
  made.addEventListener('click', async () => {
    if (made.hasAttribute('aria-busy')) {
      return;
    }
    made.setAttribute('aria-busy', 'true');
    showError(null);
    try {
      await action();
    } catch (error) {
      showError(error);
    } finally {
      made.removeAttribute('aria-busy');
    }
  });
  return made;
}

/**
 * @param {!Array<string|!Array<string>>} choices Each a value, or a value and its label.
 * @param {string} picked
 * @param {!Object<string, string>} attributes
 * @return {!HTMLInputElement}
 */
export function select(choices, picked, attributes) {
  const options = choices.map((choice) => {
    const [value, label] = typeof choice === 'string' ? [choice, choice] : choice;
    return element('option', value === picked ? {value, selected: ''} : {value}, label);
  });
  return /** @type {!HTMLInputElement} */ (element('select', attributes, ...options));
}

/**
 * @param {!Object<string, string>} attributes
 * @return {!HTMLInputElement}
 */
export function input(attributes) {
  return /** @type {!HTMLInputElement} */ (element('input', attributes));
}

/**
 * @param {string} name What the table is of, for those who cannot see it.
 * @param {!Array<string>} headings One that ends in # is of numbers, and one that ends in _ unseen.
 * @param {!Array<!Array<?Content>>} rows
 * @return {!HTMLElement}
 */
export function table(name, headings, rows) {
  const kind = (/** number */ column) => (headings[column].endsWith('#') ? '.number' : '');
  const head = headings.map((heading, column) =>
    element(
      `th${kind(column)}`,
      {scope: 'col'},
      tag(heading.endsWith('_') ? 'span.unseen' : 'span', heading.replace(/[#_]$/, '')),
    ),
  );
  // A phone shows these in place of the headings.
  const labelled = (/** number */ column) =>
    headings[column].endsWith('_') ? {} : {'data-label': headings[column].replace(/#$/, '')};
  const body = rows.map((row) =>
    tag('tr', ...row.map((cell, column) => element(`td${kind(column)}`, labelled(column), cell))),
  );
  return element(
    headings.length > MOST_COLUMNS_ON_A_PHONE ? 'table.wide' : 'table',
    {'aria-label': name},
    tag('thead', tag('tr', ...head)),
    tag('tbody', ...body),
  );
}

/**
 * The summaries of the sections that are open, which stay so when a view is drawn again.
 * @const {!Set<string>}
 */
export const unfolded = new Set();

/**
 * A section that is closed at first, and whose content is made when it is opened.
 * @param {string} summary
 * @param {function(): ?Content} content
 * @return {!HTMLElement}
 */
export function folded(summary, content) {
  const made = element('details', unfolded.has(summary) ? {open: ''} : {}, tag('summary', summary));
  const update = () => {
    if (!made.hasAttribute('open')) {
      unfolded.delete(summary);
      return;
    }
    unfolded.add(summary);
    if (made.childNodes.length === 1) {
      made.append(content() ?? '');
    }
  };
  update();
  made.addEventListener('toggle', update);
  return made;
}

/**
 * @param {string} kind A class.
 * @param {!Array<string>} lines
 * @return {?HTMLElement} Null for no lines.
 */
export function listOf(kind, lines) {
  const items = lines.map((line) => tag('li', line));
  return lines.length === 0 ? null : element(`ul.lines.${kind}`, {tabindex: '0'}, ...items);
}

/** @fileoverview The ways of dealing with something that has gone wrong, each with its effects. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {Content, button, element, fill, listOf, tag} from './dom.js';
import {openDialogue} from './form.js';
import {clock, count, dayName, number, withDayNames} from './format.js';
import * as types from './types.js';

/**
 * @param {!Desk} desk
 * @param {!types.Call} call
 * @return {string}
 */
function when({now}, {date, time}) {
  return `${date === now.today ? 'today' : dayName(date)} at ${clock(time)}`;
}

/**
 * @param {!Desk} desk
 * @param {!types.Remedy} remedy
 * @return {string}
 */
function headline(desk, {visit, moves, aim, again}) {
  if (visit) {
    const drop = `${desk.units.volume(visit.litres)}${visit.partial ? ', a part fill' : ''}`;
    return `${visit.vehicle} ${again ? 'comes again' : 'comes'} ${when(desk, visit)}, with ${drop}`;
  }
  const sameDay = moves.filter(({from, to}) => to && from?.date === to.date).length;
  const left = moves.filter(({to}) => !to).length;
  const parts = [
    sameDay > 0 ? `${count(sameDay, 'stop')} on the same day` : '',
    moves.length > sameDay + left
      ? `${count(moves.length - sameDay - left, 'stop')} on another day`
      : '',
    left > 0 ? `${number(left)} left out` : '',
  ].filter((each) => each);
  return moves.length === 0
    ? 'Every stop keeps its truck and day'
    : `${aim === 'same-day' ? 'Keep the days' : 'The cheapest'}: ${parts.join(', ')}`;
}

/**
 * @param {!Desk} desk
 * @param {!types.Remedy} remedy
 * @param {string} subject The customer that it is about, if any.
 * @return {!Array<?Content>}
 */
function effects(desk, {moves, delays, risks, broken, released}, subject) {
  const others = moves.filter(({customer}) => customer !== subject);
  const where = (/** ?types.Call */ call) =>
    call ? `${call.vehicle} ${when(desk, call)}` : 'no stop';
  const moveText = (/** !types.Move */ {name, customer, from, to}) =>
    `${name || customer}: ${where(from)} → ${where(to)}`;
  const most = Math.max(...delays.map(({minutes}) => minutes));
  const told = [
    others.length > 0 ? `${count(others.length, 'stop')} moved.` : '',
    delays.length > 0
      ? `${count(delays.length, 'stop')} later, by up to ${number(most)} minutes.`
      : '',
    others.length + delays.length === 0 ? 'No other stop moves.' : '',
    risks.length === 0 ? 'It leaves none of these tanks at risk.' : '',
  ];
  return [
    tag('p', told.filter((each) => each).join(' ')),
    listOf('broken', [
      ...risks.map(({name, customer, text}) => `${name || customer}: ${withDayNames(text)}`),
      ...broken.map(withDayNames),
    ]),
    released.length === 0 ? null : tag('b', 'These locks stand in the way:'),
    listOf(
      'locks',
      released.map(
        ({name, customer, date, vehicle}) =>
          `${name || customer} on ${dayName(date)}${vehicle ? `, ${vehicle}` : ''}`,
      ),
    ),
    others.length === 0
      ? null
      : tag('details', tag('summary', 'Which stops move'), listOf('', others.map(moveText))),
  ];
}

/**
 * Shows them in the dialogue. Nothing is recorded until one is chosen.
 * @param {!Desk} desk
 * @param {string} title
 * @param {!types.Row} incident
 * @return {!Promise<void>}
 */
export async function offerRemedies(desk, title, incident) {
  const ask = () =>
    /** @type {!Promise<!Array<!types.Remedy>>} */ (api.query(`${desk.path}/remedies`, incident));
  const list = element('div', {id: 'remedies'});
  const problems = element('p.alarm', {role: 'alert', hidden: ''});
  /**
   * @param {!types.Remedy} remedy
   * @return {!Promise<void>}
   */
  const take = async (remedy) => {
    const body = {...incident, 'mark': remedy.mark, 'release': remedy.released.length > 0};
    try {
      address.set({plan: ''});
      await desk.send(
        `${desk.path}/decisions`,
        body,
        'It is done, and the drivers’ pages have it.',
      );
      box.close();
    } catch (error) {
      problems.textContent = error instanceof Error ? error.message : String(error);
      problems.hidden = false;
      if (api.isConflict(error)) {
        show(await ask());
      }
    }
  };
  /** @param {!Array<!types.Remedy>} remedies */
  const show = (remedies) => {
    const cards = remedies.map((remedy, n) => {
      const locks = remedy.released.length;
      return tag(
        'div.card',
        tag(
          'div.heading',
          tag('h3', headline(desk, remedy)),
          tag('b', desk.units.moneyAdded(remedy.cost)),
        ),
        ...effects(desk, remedy, incident['customer'] ?? ''),
        button(
          locks > 0 ? `Release ${count(locks, 'lock')} and do this` : 'Do this',
          () => take(remedy),
          {'class': n === 0 ? 'primary' : 'other', 'data-remedy': String(n)},
        ),
      );
    });
    fill(list, ...cards);
  };
  show(await ask());
  const /** !HTMLDialogElement */ box = openDialogue(
      title,
      tag(
        'p.quiet',
        'Nothing is recorded until you choose. A choice takes effect at once, and can be undone.',
      ),
      problems,
      list,
      tag(
        'div.actions',
        button('Go back', () => box.close()),
      ),
    );
}

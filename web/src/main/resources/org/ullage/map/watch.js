/** @fileoverview Notices what others change, a new day, and a server that has gone. */

import * as address from './address.js';
import * as api from './api.js';
import {Desk} from './desk.js';
import {byId, notify, showError} from './dom.js';
import {clock} from './format.js';
import {follow} from './planning.js';
import {showStatus} from './status.js';

/** Today is looked at so often, and another view every third time. */
const PAUSE_MILLISECONDS = 700;
const PAUSES_ELSEWHERE = 3;

/** A server that has been silent for this long is taken to be gone, until it answers. */
const PATIENCE_MILLISECONDS = 10000;

/** @const {!Map<number, string>} */
const REFUSALS = new Map([
  [401, 'You are no longer logged in. Reload the page to log in again.'],
  [404, 'This region has been deleted.'],
]);

/**
 * @param {!Desk} desk
 * @param {*} error
 */
function lose(desk, error) {
  const why =
    error instanceof api.Refusal
      ? (REFUSALS.get(error.status) ?? error.message)
      : 'The server does not answer.';
  const since = desk.now.time ? ` It was last checked at ${clock(desk.now.time)}.` : '';
  desk.lost = `${why} What is shown may be out of date.${since}`;
  showStatus(desk);
}

/**
 * @param {!Desk} desk
 * @param {function(): !Promise<void>} catchUp
 * @return {!Promise<void>}
 */
async function look(desk, catchUp) {
  const before = desk.now;
  const {stamp, time, job} = await desk.pulse();
  // What the user has just done will be shown by itself, and is no news from someone else.
  const isOwn = () => desk.sending > 0 || !byId('working').hidden;
  if (job.running) {
    follow(desk, job).catch(showError);
  }
  if (stamp === desk.now.stamp) {
    desk.now.time = time;
  } else if (desk.now === before && desk.sending === 0) {
    await desk.reload();
    if (desk.now.working !== before.working && !isOwn()) {
      notify('Someone else has changed the plan.');
    }
  }
  desk.lost = '';
  showStatus(desk);
  if (desk.sending === 0) {
    await catchUp();
  }
}

/**
 * @param {!Desk} desk
 * @param {function(): !Promise<void>} catchUp Draws the page again, if it is behind the desk.
 */
export function watch(desk, catchUp) {
  let looking = false;
  const once = async () => {
    if (looking || document.hidden) {
      return;
    }
    looking = true;
    const silence = setTimeout(() => lose(desk, null), PATIENCE_MILLISECONDS);
    try {
      await look(desk, () => {
        clearTimeout(silence);
        return catchUp();
      });
    } catch (error) {
      lose(desk, error);
    } finally {
      clearTimeout(silence);
      looking = false;
    }
  };
  once();
  let pauses = 0;
  setInterval(
    () => (address.get('view') === 'today' || ++pauses % PAUSES_ELSEWHERE === 0) && once(),
    PAUSE_MILLISECONDS,
  );
  document.addEventListener('visibilitychange', once);
}

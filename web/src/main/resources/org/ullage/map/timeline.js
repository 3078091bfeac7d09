/** @fileoverview Each truck's day along the clock. */

import * as address from './address.js';
import {dayChoices, noPlan} from './days.js';
import {Desk} from './desk.js';
import {element, table, tag} from './dom.js';
import {dayColour, dayName, isPast, minutes} from './format.js';
import {minuteOf, restsOf, startOf, timeText} from './shifts.js';
import * as types from './types.js';
import {passes} from './week-layer.js';

/**
 * @param {!Desk} desk
 * @return {!Promise<!Node>}
 */
export async function timelineView(desk) {
  if (desk.week === null) {
    return noPlan();
  }
  const {units} = desk;
  const {plan} = desk.week;
  const [trucks, depots, drivers] = (
    await Promise.all(['vehicles', 'depots', 'drivers'].map((name) => desk.rows(name)))
  ).map((rows) => new Map(rows.map((row) => [row['id'], row])));
  const shifts = plan.shifts.filter(passes);
  const endOf = (/** !types.Shift */ shift) => minuteOf(shift, shift.end, shift.end_date);
  const first = Math.floor(Math.min(360, ...shifts.map((shift) => minutes(startOf(shift)))) / 60);
  const last = Math.ceil(Math.max(1080, ...shifts.map(endOf)) / 60);
  const loadMinutes = (/** string */ depot) =>
    Number(depots.get(depot)?.['load_min'] || plan.settings['load-minutes']);
  /**
   * @param {string} kind
   * @param {number} from
   * @param {number} length
   * @return {!HTMLElement}
   */
  const block = (kind, from, length) => {
    const made = tag(`i.${kind}`);
    made.style.left = `${(100 * (from / 60 - first)) / (last - first)}%`;
    made.style.width = `${(100 * length) / 60 / (last - first)}%`;
    return made;
  };
  /**
   * @param {!types.Shift} shift
   * @return {!HTMLElement}
   */
  const line = (shift) => {
    const start = minutes(startOf(shift));
    const truck = trucks.get(shift.vehicle);
    const pump = Number(truck?.['pump_l_min'] || plan.settings['litres-per-minute']);
    const blocks = shift.trips.flatMap((trip) => [
      trip.load_start === null
        ? null
        : block(
            'loading',
            minuteOf(shift, trip.load_start, trip.load_date),
            loadMinutes(trip.load_at ?? shift.depot),
          ),
      ...trip.stops.map((stop) => {
        const made = block(
          'unloading',
          minuteOf(shift, stop.start, stop.date),
          Number(plan.settings['stop-minutes']) + stop.litres / pump,
        );
        made.style.background = dayColour(shift.date);
        made.title =
          `${timeText(stop.start, stop.date)} ${stop.customer}, ` + units.volume(stop.litres);
        return made;
      }),
    ]);
    const {reload} = shift;
    const pause = shift.break_start;
    const name = [`${shift.trips.length} trips`, restsOf(shift).join(' and ')]
      .filter((each) => each)
      .join(', with ');
    return element(
      isPast(shift.date) ? 'div.track.past' : 'div.track',
      {'role': 'img', 'aria-label': name},
      block('driving', start, endOf(shift) - start),
      ...blocks,
      pause ? block('resting', minutes(pause), Number(truck?.['break_min'] ?? 0)) : null,
      reload
        ? block('loading', minuteOf(shift, reload.start, reload.date), loadMinutes(reload.depot))
        : null,
      ...(shift.rests ?? []).map((rest) =>
        block('resting', minuteOf(shift, rest.start, rest.date), rest.minutes),
      ),
    );
  };
  const made = table(
    'Shifts',
    ['Day', 'Truck', 'Hours', 'Timeline_', 'Stops#', 'Delivered#'],
    shifts.map((shift, n) => {
      const stops = shift.trips.flatMap((trip) => trip.stops);
      return [
        shifts[n - 1]?.date === shift.date
          ? tag('span.unseen', dayName(shift.date))
          : tag('b', dayName(shift.date)),
        tag(
          'div',
          address.link({view: '', day: shift.date, truck: shift.vehicle}, shift.vehicle),
          shift.driver
            ? tag('div.quiet', drivers.get(shift.driver)?.['name'] || shift.driver)
            : null,
        ),
        `${timeText(startOf(shift))}–${timeText(shift.end, shift.end_date)}`,
        line(shift),
        String(stops.length),
        units.volume(stops.reduce((sum, stop) => sum + stop.litres, 0)),
      ];
    }),
  );
  made.id = 'timeline';
  const hours = Array.from({length: last - first}, (unused, n) =>
    tag('span', n % Math.ceil((last - first) / 18) === 0 ? `${(first + n) % 24}` : ''),
  );
  made.querySelectorAll('th')[3].append(element('div.hours', {'aria-hidden': 'true'}, ...hours));
  const key = (/** string */ kind, /** string */ label) => tag('span', tag(`i.${kind}`), label);
  return tag(
    'div',
    tag('div.heading', tag('h2', 'Trucks'), dayChoices(plan, address.get('day'), true)),
    address.get('depot') || address.get('truck')
      ? tag('p.note', 'Some trucks are hidden. ', address.link({depot: '', truck: ''}, 'Show all'))
      : null,
    made,
    tag(
      'p.keys',
      key('loading', 'Loading'),
      key('unloading', 'Stop'),
      key('driving', 'Driving or waiting'),
      key('resting', shifts.some((shift) => shift.rests) ? 'Break or night away' : 'Break'),
    ),
  );
}

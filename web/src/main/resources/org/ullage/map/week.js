/** @fileoverview The week's view: the map, and beside it the week in sum or one tank. */

import * as address from './address.js';
import {Desk} from './desk.js';
import {Content, button, byId, element, fill, folded, listOf, table, tag} from './dom.js';
import {figures} from './figures.js';
import {count, dayName, methodName} from './format.js';
import {grid} from './grid.js';
import {addLasso} from './lasso.js';
import {RegionMap} from './map.js';
import {placingPanel, unplacedNote} from './placing.js';
import {askToPlan} from './planning.js';
import {liveRisks, verdict} from './risks.js';
import {rulesPanel} from './road-rules.js';
import {showSelection} from './route-edits.js';
import * as selection from './selection.js';
import {skipList, stopList} from './stop-list.js';
import {tankPanel} from './tank.js';
import {silentMonitors} from './terms.js';
import * as types from './types.js';
import {passes} from './week-layer.js';

let /** ?RegionMap */ map = null;
let shownTank = '';
let wasPlacing = false;

/**
 * @param {!types.Region} region
 * @return {!RegionMap}
 */
function theMap(region) {
  if (map === null) {
    const made = new RegionMap(byId('map'), region.extent, region.tiles);
    made.addLegend();
    addLasso(byId('map'), made);
    const corner = L.control({position: 'topright'});
    corner.onAdd = () => {
      const open = button('Road rules', () => address.go({view: '', rules: 'yes'}), {
        id: 'open-rules',
      });
      open.addEventListener('click', (event) => event.stopPropagation());
      return open;
    };
    corner.addTo(made.leaflet);
    made.leaflet.on('click', (event) => {
      const tank = made.dots.at(event.latlng);
      if (tank && !selection.isPicking() && !byId('panel').querySelector('form')) {
        address.go({view: '', tank: tank.id});
      }
    });
    map = made;
  }
  return map;
}

/**
 * Shows the week at once, and then what takes longer.
 * @param {!Desk} desk
 * @param {function(): boolean} isLatest Whether nothing else has been asked for since.
 * @return {!Promise<void>}
 */
export async function showWeek(desk, isLatest) {
  const {week, region} = desk;
  const view = theMap(region);
  const opened = address.get('tank');
  view.show(week, desk.units);
  const checking = week && tag('p.note', 'Checking the plan…');
  const risks = element('section', {id: 'risks'}, liveRisks(desk), checking);
  const approaches = opened ? await desk.approach(opened) : [];
  const inRules = !opened && Boolean(address.get('rules'));
  const inPlacing = !opened && !inRules && Boolean(address.get('place'));
  const isToday = address.get('day') === desk.now.today;
  const visited = isToday ? await desk.visitedToday() : new Set();
  const panel = opened
    ? await tankPanel(desk, opened, view, approaches)
    : inRules
      ? await rulesPanel(desk, view)
      : inPlacing
        ? await placingPanel(desk, view)
        : week
          ? [risks, unplacedNote(desk), silentMonitors(desk), ...summary(desk, week, visited)]
          : [...firstSteps(desk), unplacedNote(desk), risks, silentMonitors(desk)];
  if (!isLatest() || byId('panel').querySelector('[data-held]')) {
    return;
  }
  fill(byId('panel'), ...panel);
  followSelection(desk, view);
  if (opened !== shownTank) {
    shownTank = opened;
    byId('panel').scrollTop = 0;
    byId('panel').focus();
  }
  view.roads.showApproach(approaches);
  view.roads.showObstacles(desk.now.risks ?? []);
  const [{tanks}, rules, toPlace] = await Promise.all([
    desk.tanks(),
    desk.roadRules(),
    inPlacing ? desk.suggestions() : null,
  ]);
  if (!isLatest()) {
    return;
  }
  const known = new Map(tanks.map((tank) => [tank.id, tank]));
  view.dots.show(tanks);
  const suggested = (toPlace?.customers ?? []).filter(({lon}) => lon !== null);
  view.suggest(suggested);
  if (suggested.length > 0 && !wasPlacing) {
    view.fit(suggested.map(({lat, lon}) => [Number(lat), Number(lon)]));
  }
  wasPlacing = inPlacing;
  view.roads.showRules(rules, desk.now.today, desk.units);
  view.mark(
    region.depots,
    (desk.now.risks ?? []).flatMap((risk) => known.get(risk.customer) ?? []),
    known.get(opened) ?? null,
  );
  if (week && !opened && !inRules && !inPlacing) {
    fill(risks, ...(await verdict(desk, week)));
  }
}

/**
 * Keeps the list, its buttons and the map in step with what is selected.
 * @param {!Desk} desk
 * @param {!RegionMap} view
 */
function followSelection(desk, view) {
  const bar = /** @type {?HTMLElement} */ (document.getElementById('selection'));
  selection.onChange(() => {
    const keys = new Set(selection.all().map(selection.keyOf));
    byId('panel')
      .querySelectorAll('[data-select]')
      .forEach((box) => {
        /** @type {!HTMLInputElement} */ (box).checked = keys.has(box.getAttribute('data-select'));
      });
    view.week.showSelected();
    byId('map').classList.toggle('picking', selection.isPicking());
    if (selection.isPicking()) {
      view.leaflet.dragging.disable();
    } else {
      view.leaflet.dragging.enable();
    }
    if (bar && desk.week) {
      showSelection(desk, desk.week.plan, bar);
    }
  });
  if (!bar) {
    selection.setPicking(false);
  }
  selection.keepOnly(bar ? view.week.stops : []);
}

/**
 * @param {!Desk} desk
 * @return {!Array<?Content>}
 */
function firstSteps(desk) {
  const {customers, depots, trucks, hasRoads} = desk.region;
  const steps = [
    [customers > 0, count(customers, 'customer'), 'import', 'Import them'],
    [depots.length > 0, count(depots.length, 'depot'), 'fleet', 'Add one'],
    [trucks.length > 0, count(trucks.length, 'truck'), 'fleet', 'Add one'],
    [hasRoads, hasRoads ? 'Roads' : 'No roads', 'import', 'Choose them'],
  ];
  const items = steps.map(([done, text, view, verb]) =>
    done
      ? tag('li.done', String(text))
      : tag('li', `${text}. `, address.link({view: String(view)}, String(verb))),
  );
  const ready = desk.mayWrite && steps.every(([done]) => done);
  return [
    element('h2', {id: 'unplanned'}, 'No plan yet'),
    tag('ul.steps', ...items),
    ready
      ? button('Plan the week…', () => askToPlan(desk, ''), {
          'id': 'plan',
          'class': 'primary',
          'data-key': 'plan',
        })
      : null,
  ];
}

/**
 * @param {!Desk} desk
 * @param {!types.Week} week
 * @param {!Set<string>} visited
 * @return {!Array<?Content>}
 */
function summary(desk, week, visited) {
  const {units} = desk;
  const stops = week.stops.map((stop) => stop.properties).filter(passes);
  const tripTable = () =>
    table(
      'Trips',
      ['Day', 'Truck', 'Stops#', 'Load#', 'Length#'],
      week.routes
        .map((route) => route.properties)
        .filter(passes)
        .map((trip) => [
          dayName(trip.date),
          address.link({day: trip.date, truck: trip.vehicle}, `${trip.vehicle}, trip ${trip.trip}`),
          String(trip.stops),
          units.volume(trip.litres),
          units.distance(trip.km),
        ]),
    );
  const shown = new Set(stops.map((stop) => stop.cluster));
  const clusterTable = () =>
    table(
      'Clusters',
      ['Cluster', 'Day', 'Seed customer', 'Stops#', 'Drops#'],
      week.clusters
        .map((each) => each.properties)
        .filter(({id}) => shown.has(id))
        .map((each) => [
          each.id,
          dayName(each.date),
          address.tankLink(each.seed, ''),
          String(each.stops),
          units.volume(each.litres),
        ]),
    );
  const truck = address.get('truck');
  const plans = week.yardstick ? [week.plan, week.yardstick] : [week.plan];
  const whole = figures(
    plans,
    plans.map((plan) => methodName(plan.method)),
    units,
  );
  const listed = stopList(desk, week, visited);
  return [
    grid(week.plan, units, desk.now.today),
    truck
      ? tag('p.note', `Only truck ${truck} is shown. `, address.link({truck: ''}, 'Show all'))
      : null,
    ...(address.get('day') ? [listed, whole] : [whole, listed]),
    skipList(desk, week.plan),
    folded('Trips', tripTable),
    folded('Clusters', clusterTable),
    listOf('quiet', week.plan.notes),
  ];
}

/** @fileoverview Takes dropped files, shows what is understood of them, and imports them. */

import * as api from './api.js';
import {Desk} from './desk.js';
import {Content, button, element, fill, input, listOf, select, showError, tag} from './dom.js';
import {pastConflicts} from './history.js';
import {fileOptions, layoutOf, regionOptions} from './layouts.js';
import {RegionMap} from './map.js';
import * as types from './types.js';

const TYPING_MILLISECONDS = 400;

/**
 * @param {!File} file
 * @return {!Promise<string>} In Base64.
 */
function contentOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ''));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Zip a folder first.`));
    reader.readAsDataURL(file);
  });
}

/** The files that have been dropped so far, and what has been said about them. */
class Upload {
  /**
   * @param {?Desk} desk
   * @param {!types.Setup} setup
   */
  constructor(desk, setup) {
    /** @private @const {!types.Setup} */
    this.setup_ = setup;
    /** @private {!Array<{name: string, table: string, data: string}>} */
    this.files_ = [];
    /** @private @const {!types.Row} */
    this.options_ = {...desk?.region.options};
    /** @private {number} */
    this.asked_ = 0;
    /** @private {?RegionMap} */
    this.map_ = null;
    /** @const {!HTMLInputElement} */
    this.name = input({name: 'region', value: desk?.region.name ?? 'main'});
    const keep = desk?.region.hasRoads ? [['', 'As they are']] : [];
    /** @const {!HTMLInputElement} */
    this.roads = select(
      [...keep, ...setup.roads, ...(keep.length ? [] : [['', 'None']])],
      keep.length ? '' : (setup.roads[0] ?? ''),
      {name: 'roads'},
    );
    /** @const {!HTMLElement} */
    this.list = tag('ul.files');
    /** @const {!HTMLElement} */
    this.verdict = element('div', {id: 'verdict'});
    /** @const {!HTMLElement} */
    this.layouts = tag('div');
    /** @const {!HTMLElement} */
    this.mapBox = RegionMap.later('The points in the files', (box) => {
      this.map_ = new RegionMap(box, desk?.region.extent ?? [], desk?.region.tiles ?? null);
      this.showPoints_();
    });
    this.mapBox.hidden = true;
    /** @private {!Array<!Array<number>>} */
    this.points_ = [];
    this.roads.onchange = () => this.look();
    let typing = 0;
    this.name.oninput = () => {
      clearTimeout(typing);
      typing = setTimeout(() => this.files_.length > 0 && this.look(), TYPING_MILLISECONDS);
    };
  }

  /**
   * @param {?FileList} files
   * @return {!Promise<void>}
   */
  async add(files) {
    for (const file of Array.from(files ?? [])) {
      const data = await contentOf(file);
      this.files_ = this.files_.filter(({name}) => name !== file.name);
      this.files_.push({name: file.name, table: '', data});
    }
    this.look();
  }

  /** Asks what the server makes of the files as they stand, and stores nothing. */
  look() {
    showError(null);
    fill(this.verdict, element('p.quiet', {role: 'status'}, 'Reading…'));
    const asked = ++this.asked_;
    this.send_(false, []).then(
      (preview) => asked === this.asked_ && this.show_(preview),
      (error) => {
        fill(this.verdict);
        showError(error);
      },
    );
  }

  /**
   * @param {boolean} store
   * @param {!Array<string>} confirmed The alarms that the user has accepted.
   * @return {!Promise<!types.Preview>}
   * @private
   */
  send_(store, confirmed) {
    return api.ask('imports', 'POST', {
      region: this.name.value.trim(),
      roads: this.roads.value,
      files: this.files_,
      options: this.options_,
      store,
      confirmed,
    });
  }

  /**
   * @param {!types.Preview} preview
   * @private
   */
  show_({tables, problems, warnings, points, changes, conflicts, alarms, effects}) {
    const focused = document.activeElement?.getAttribute('data-key');
    const changed = () => this.look();
    fill(
      this.list,
      ...this.files_.map((file) => {
        const kind = select([['', 'By its name'], ...this.setup_.tables], file.table, {
          'aria-label': `Which table ${file.name} is`,
          'data-key': file.name,
        });
        kind.onchange = () => {
          file.table = kind.value;
          changed();
        };
        return tag(
          'li',
          tag('span', file.name),
          kind,
          button('Remove', () => {
            this.files_ = this.files_.filter((other) => other !== file);
            changed();
          }),
        );
      }),
    );
    const sure = input({id: 'sure', type: 'checkbox'});
    const store = async () => {
      if (alarms.length > 0 && !sure.checked) {
        sure.focus();
        throw new Error('This import removes much of a table. Tick the box if that is right.');
      }
      const done = await this.send_(true, alarms);
      if (done.stored) {
        location.assign(`?region=${encodeURIComponent(this.name.value.trim())}`);
      } else {
        this.show_(done);
      }
    };
    const ready = problems.length === 0 && changes.length > 0;
    fill(
      this.verdict,
      problems.length > 0
        ? tag('div.alarm', tag('h3', 'To fix first'), listOf('', problems))
        : null,
      alarms.length > 0
        ? element(
            'div.alarm.loud',
            {id: 'alarms', role: 'alert'},
            tag('h3', 'This removes much of a table'),
            listOf('', alarms),
            tag('label', sure, ' The files are whole, and these rows should go'),
          )
        : null,
      conflicts.length > 0
        ? element(
            'div.note',
            {id: 'conflicts'},
            tag('h3', 'Where the files and the desk disagree'),
            listOf('', conflicts),
          )
        : null,
      warnings.length > 0 ? tag('div.note', tag('h3', 'Worth a look'), listOf('', warnings)) : null,
      problems.length > 0 ? null : listOf('', ready ? changes : ['This would change nothing.']),
      ready && effects.length > 0
        ? element(
            'div',
            {id: 'effects'},
            tag('h3', 'What this does to due dates'),
            listOf('', effects),
          )
        : null,
      ready ? button('Import', store, {'id': 'import', 'class': 'primary'}) : null,
    );
    // A file that could not be opened has no layout, and needs its options most.
    const unread = this.setup_.tables.filter(
      (name) =>
        !tables.some((layout) => layout.table === name) &&
        problems.length > 0 &&
        this.files_.some(
          (file) =>
            file.table === name ||
            file.name.toLowerCase().includes(name) ||
            (name === 'customers' && tables.length === 0),
        ),
    );
    fill(
      this.layouts,
      ...tables.map((layout) =>
        layoutOf(
          layout,
          tables.length === 1 ||
            layout.table === 'customers' ||
            problems.some((line) => line.includes(layout.source)),
          this.options_,
          changed,
        ),
      ),
      ...unread.map((name) =>
        tag(
          'section',
          tag('h3', `How to read the ${name}`),
          fileOptions(name, this.options_, changed),
        ),
      ),
      tables.length > 0 ? regionOptions(this.options_, changed) : null,
    );
    [...document.querySelectorAll('#upload [data-key]')]
      .find((each) => each.getAttribute('data-key') === focused)
      ?.focus();
    this.points_ = points;
    this.mapBox.hidden = points.length === 0;
    this.showPoints_();
  }

  /** @private */
  showPoints_() {
    if (this.map_ && this.points_.length > 0) {
      this.map_.leaflet.invalidateSize();
      this.map_.dots.show(
        this.points_.map(([lat, lon]) => ({
          id: '',
          name: '',
          lat,
          lon,
          managed: true,
          sizeL: 0,
          level: null,
          due: 0,
        })),
      );
      this.map_.fit(this.points_);
    }
  }
}

/**
 * @param {?Desk} desk Null on a server that has no region yet.
 * @param {boolean} mayWrite
 * @return {!Promise<!Node>}
 */
export async function uploadView(desk, mayWrite) {
  if (!mayWrite) {
    return element('p', {id: 'empty'}, 'Only a planner can import a region. Ask one to do so.');
  }
  const setup = /** @type {!types.Setup} */ (await api.ask('imports'));
  const upload = new Upload(desk, setup);
  const picker = input({id: 'files', type: 'file', multiple: ''});
  picker.onchange = () => upload.add(picker.files).then(() => (picker.value = ''), showError);
  const zone = tag(
    'label.drop',
    tag('b', 'Drop files here, or choose them'),
    tag('span.quiet', 'A zipped shapefile, CSV, Excel, GeoPackage or GeoJSON'),
    picker,
  );
  zone.addEventListener('dragover', (event) => event.preventDefault());
  zone.addEventListener('drop', (event) => {
    event.preventDefault();
    upload.add(/** @type {!DragEvent} */ (event).dataTransfer.files).catch(showError);
  });
  const /** !Array<?Content> */ introduction = desk
      ? [
          tag('h2', 'Import'),
          tag(
            'p.quiet',
            'Files are merged with what was entered here: a cell changes only where the file has ' +
              'changed since the last import. Give another name to start a new region.',
          ),
        ]
      : [
          element('h2', {id: 'empty'}, 'Start with your customers'),
          tag(
            'p.quiet',
            'Each needs an id, a position and a tank size. Add files of depots, trucks ' +
              'and past deliveries too, now or later. To look around first, run ',
            tag('code', 'ullage demo'),
            '.',
          ),
        ];
  const noRoads =
    setup.roads.length > 0
      ? null
      : tag(
          'p.note',
          'This server has no roads to offer. Start it with an OpenStreetMap extract: ',
          tag('code', 'ullage serve --osm county.osm.pbf'),
        );
  return element(
    'div',
    {id: 'upload'},
    ...introduction,
    tag(
      'div.pair',
      tag(
        'div',
        zone,
        upload.list,
        tag('div.fields', tag('label', 'Region', upload.name), tag('label', 'Roads', upload.roads)),
        desk?.region.hasRoads ? null : noRoads,
        upload.verdict,
        upload.mapBox,
      ),
      upload.layouts,
    ),
    desk ? await pastConflicts(desk) : null,
  );
}

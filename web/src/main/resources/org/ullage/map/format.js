/** @fileoverview Days, colours and amounts as people read them. */

import {Field} from './form.js';
import * as types from './types.js';

/** Okabe and Ito's colours, which colour-blind people can tell apart, from Sunday. */
const DAY_COLOURS = ['#333333', '#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];

/**
 * @param {string} date
 * @return {string}
 */
export function dayColour(date) {
  return DAY_COLOURS[new Date(date).getUTCDay()];
}

/** For the trucks of one day. They are dark enough for a line on a pale map. */
const TRUCK_COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#a23b8f',
  '#8a6200',
  '#1f2933',
  '#e0529c',
  '#3aa0d8',
  '#6b3fa0',
  '#6a8f00',
  '#b3261e',
  '#00777a',
];

/**
 * @param {number} n The truck's place among those of its day.
 * @return {string}
 */
export function truckColour(n) {
  return TRUCK_COLOURS[n % TRUCK_COLOURS.length];
}

/**
 * @param {number} trip From 1.
 * @return {string|undefined} A first trip's line is whole, a second's dashed and a third's dotted.
 */
export function tripDashes(trip) {
  return [undefined, '9 7', '1 6'][(trip - 1) % 3];
}

/** @const {!Object<string, string>} */
const METHODS = {
  'search': 'Search',
  'zones': 'Weekday zones',
  'clusters': 'Daily clusters',
  'period': 'Period Scheduler',
  'latest': 'Last possible day',
};

/**
 * @param {string} method
 * @return {string}
 */
export function methodName(method) {
  return METHODS[method] ?? method;
}

/** The region's, as the server tells it. The browser's own date is never asked. */
let today = '';

/** @param {string} date */
export function setToday(date) {
  today = date;
}

/**
 * @param {string} date
 * @return {boolean}
 */
export function isPast(date) {
  return date < today;
}

/**
 * @param {string} date
 * @return {string} Such as "Mon 4 Oct 2027".
 */
export function fullDay(date) {
  const [weekday, day, month, year] = new Date(date).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month} ${year}`;
}

/**
 * @param {string} date
 * @return {string} Such as "Mon 4 Oct", with its year where that is not this year.
 */
export function dayName(date) {
  return date.slice(0, 4) === today.slice(0, 4) ? fullDay(date).slice(0, -5) : fullDay(date);
}

/**
 * @param {string} text A sentence of the server's.
 * @return {string} With its dates written as the page writes them.
 */
export function withDayNames(text) {
  return text.replace(/(^| )(\d{4}-\d\d-\d\d)(?=$|[ .,:;])/g, (all, space, date) =>
    isNaN(Date.parse(date)) ? all : `${space}${dayName(date)}`,
  );
}

/**
 * @param {string} dateTime In the region's zone.
 * @return {string} Such as "Mon 4 Oct, 14:30".
 */
export function moment(dateTime) {
  return `${dayName(dateTime.slice(0, 10))}, ${clock(dateTime.slice(11))}`;
}

/**
 * @param {number} value
 * @param {number=} decimals
 * @return {string}
 */
export function number(value, decimals = 0) {
  return value.toLocaleString('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/**
 * @param {number} value
 * @param {string} noun
 * @return {string} Such as "1 stop" or "1,200 stops".
 */
export function count(value, noun) {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/**
 * @param {string} date
 * @param {number} days
 * @return {string}
 */
export function addDays(date, days) {
  return new Date(Date.parse(date) + days * 86400000).toISOString().slice(0, 10);
}

/**
 * @param {string} time
 * @return {string} Without its seconds.
 */
export function clock(time) {
  return time.slice(0, 5);
}

/**
 * @param {string} time
 * @return {number} Since midnight.
 */
export function minutes(time) {
  const [hour, minute, second = 0] = time.split(':').map(Number);
  return 60 * hour + minute + second / 60;
}

/** The columns of a region's tables that hold litres. */
export const VOLUMES = /^litres$|_l(_yr|_min)?$/;

/** Those that hold tonnes or metres. */
const SIZES = /^(weight|axle)_t$|^(height|width|length)_m$/;

/**
 * @param {string} cell Of a column of volumes.
 * @return {boolean} Whether it is a number with no unit after it, and not blank or a word.
 */
export function isAmount(cell) {
  return /\d\s*$/.test(cell);
}

/** Litres and km, or US gallons and miles. */
export class Units {
  /** @param {!types.UnitSystem} system */
  constructor(system) {
    const us = system.name === 'us';
    /** @const {number} */
    this.litres = system.litres;
    /** @const {number} */
    this.km = system.km;
    /** @const {string} */
    this.volumeName = us ? 'Gallons' : 'Litres';
    /** @const {string} */
    this.volumeSymbol = us ? 'gal' : 'l';
    /** @const {string} */
    this.distanceSymbol = us ? 'mi' : 'km';
    /** @const {boolean} */
    this.isUs = us;
    /** @const {string} */
    this.currency = system.currency;
  }

  /**
   * @param {string} name
   * @param {string} currency
   * @return {!Units}
   */
  static named(name, currency) {
    return new Units({
      name,
      currency,
      litres: name === 'us' ? 3.785411784 : 1,
      km: name === 'us' ? 1.609344 : 1,
    });
  }

  /**
   * @param {number} value
   * @param {number=} decimals
   * @return {string}
   */
  money(value, decimals = 0) {
    return value.toLocaleString('en', {
      style: 'currency',
      currency: this.currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  }

  /**
   * @param {number} value
   * @return {string} Such as "+$12" or "−$3".
   */
  moneyAdded(value) {
    return `${Math.round(value) < 0 ? '−' : '+'}${this.money(Math.abs(value))}`;
  }

  /**
   * @param {number} metres
   * @param {number=} decimals
   * @return {string}
   */
  length(metres, decimals = 0) {
    return this.isUs
      ? `${number(metres / 0.3048, decimals)} ft`
      : `${Number(metres.toFixed(decimals)).toLocaleString('en')} m`;
  }

  /**
   * @param {number} tonnes
   * @return {string}
   */
  weight(tonnes) {
    return this.isUs ? `${number(tonnes / 0.00045359237)} lb` : `${Number(tonnes.toFixed(2))} t`;
  }

  /**
   * @param {number} litres
   * @return {string}
   */
  volume(litres) {
    return `${number(litres / this.litres)} ${this.volumeSymbol}`;
  }

  /**
   * @param {number} km
   * @return {string}
   */
  distance(km) {
    return `${number(km / this.km)} ${this.distanceSymbol}`;
  }

  /**
   * @param {string} litres A cell of a table, which may be blank, or a word such as "fill".
   * @return {string} For an input.
   */
  shown(litres) {
    return isAmount(litres) ? String(Math.round((10 * Number(litres)) / this.litres) / 10) : litres;
  }

  /**
   * @param {!Array<!Field>} fields
   * @param {!types.Row} row
   * @return {!Array<!Field>} With the row's values, in these units.
   */
  filled(fields, row) {
    return fields.map((field) => {
      const cell = row[field.name] ?? '';
      if (this.isUs && SIZES.test(field.name)) {
        const size = field.name.endsWith('_t')
          ? this.weight(Number(cell))
          : this.length(Number(cell), 1);
        return {
          ...field,
          label: field.label.replace(/\(t\)$/, '(lb)').replace(/\(m\)$/, '(ft)'),
          hint: '',
          value: cell && size.replace(/[^\d.]/g, ''),
        };
      }
      return {...field, value: VOLUMES.test(field.name) ? this.shown(cell) : cell};
    });
  }

  /**
   * @param {!types.Row} values As typed.
   * @return {!types.Row} With the unit after each volume and size, which the server converts.
   */
  typed(values) {
    const /** !types.Row */ cells = {...values};
    Object.keys(cells)
      .filter((name) => VOLUMES.test(name) && isAmount(cells[name]))
      .forEach((name) => {
        cells[name] += ` ${this.volumeSymbol}`;
      });
    Object.keys(cells)
      .filter((name) => this.isUs && SIZES.test(name) && /^[\d.,\s]+$/.test(cells[name]))
      .forEach((name) => {
        cells[name] += name.endsWith('_t') ? ' lb' : ' ft';
      });
    return cells;
  }
}

/** @fileoverview Days, colours and amounts as people read them. */

/** Okabe and Ito's colours, which colour-blind people can tell apart, from Sunday. */
const DAY_COLOURS = ['#333333', '#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];

/**
 * @param {string} date
 * @return {string}
 */
export function dayColour(date) {
  return DAY_COLOURS[new Date(date).getUTCDay()];
}

/**
 * @param {string} date
 * @return {string} Such as "Mon 4 Oct".
 */
export function dayName(date) {
  const [weekday, day, month] = new Date(date).toUTCString().split(/,? /);
  return `${weekday} ${Number(day)} ${month}`;
}

/**
 * @param {number} value
 * @param {number=} decimals
 * @return {string}
 */
export function number(value, decimals = 0) {
  return value.toLocaleString(
      'en', {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
}

/** Litres and km, or US gallons and miles. */
export class Units {
  /** @param {string} setting */
  constructor(setting) {
    const us = setting === 'us';
    /** @const {number} */
    this.litres = us ? 3.785411784 : 1;
    /** @const {number} */
    this.km = us ? 1.609344 : 1;
    /** @const {string} */
    this.volumeName = us ? 'Gallons' : 'Litres';
    /** @const {string} */
    this.volumeSymbol = us ? 'gal' : 'l';
    /** @const {string} */
    this.distanceSymbol = us ? 'mi' : 'km';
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
}

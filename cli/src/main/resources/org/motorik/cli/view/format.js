/**
 * Returns a number to four decimals at most, and with fewer where it is large.
 * @param {number} value
 */
export function fixed(value) {
  const size = Math.abs(value);
  const decimals = size < 100 ? 4 : size < 1e4 ? 2 : 0;
  const text = size >= 1e7 ? value.toExponential(2) : String(Number(value.toFixed(decimals)));
  return text.replace('-', '−');
}

/**
 * Returns a number to four decimals at most, however large it is, as a map coordinate needs.
 * @param {number} value
 */
export function precise(value) {
  return String(Number(value.toFixed(4))).replace('-', '−');
}

/**
 * Returns a small number to three significant digits.
 * @param {number | null} value null where it is not finite
 */
export function significant(value) {
  if (value === null) {
    return '–';
  }
  return value === 0 ? '0' : value < 1e-3 ? value.toExponential(2).replace('-', '−') : value.toPrecision(3);
}

/**
 * @param {number} number
 * @param {string} thing
 */
export function count(number, thing) {
  return `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;
}

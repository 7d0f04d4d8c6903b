// A hard rule on one item. Times are minutes from midnight of the first day.
const DAY = 24 * 60;
const OPENS = 8 * 60;
const CLOSES = 18 * 60;

/** @type {import('lanebench').ItemConstraint} */
export default {
  name: 'ramps only in the day shift',
  on: 'item',
  violation({ item, start, end }) {
    if (item.kind !== 'ramp') return 0;
    const clock = start % DAY;
    // The wait until the shift next opens tells the solver where to look.
    if (clock < OPENS) return OPENS - clock;
    return clock + (end - start) <= CLOSES ? 0 : DAY - clock + OPENS;
  },
};

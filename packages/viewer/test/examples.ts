/** A small problem with a group, a choice of lanes, a fixed item, a closure and a lag. */
export const problem = {
  version: 1,
  name: 'bench',
  timeUnit: 'min',
  lanes: [{ id: 'north' }, { id: 'south', unavailable: [[0, 20]] }, { id: 'spare' }],
  resources: [{ id: 'crew', capacity: 2 }],
  items: [
    { id: 'cool', kind: 'cryo', durations: { north: 40 }, uses: { crew: 1 }, fixedStart: 0 },
    { id: 'ramp', kind: 'power', durations: { north: 30, south: 50 }, after: ['cool'] },
    { id: 'probe', kind: 'check', alternatives: [{ south: 10 }, { spare: 20 }], uses: { crew: 1 } },
    { id: 'report', kind: 'check', duration: 10, uses: { crew: 2 }, after: ['ramp'] },
  ],
  lags: [{ from: 'cool', to: 'ramp', max: 60 }],
};

export const schedule = {
  version: 1,
  items: [
    { id: 'cool', start: 0, end: 40, lanes: ['north'] },
    { id: 'ramp', start: 40, end: 90, lanes: ['north', 'south'] },
    { id: 'probe', start: 20, end: 30, lanes: ['south'] },
    { id: 'report', start: 90, end: 100, lanes: [] },
  ],
};

export const MARKUP = '</script><!--<img src=x onerror="document.title=1">&amp;$&';

/** Markup wherever a user may write text. */
export const marked = {
  problem: {
    version: 1,
    name: MARKUP,
    timeUnit: MARKUP,
    lanes: [{ id: MARKUP }],
    resources: [{ id: MARKUP }],
    items: [
      { id: MARKUP, kind: MARKUP, durations: { [MARKUP]: 5 }, uses: { [MARKUP]: 1 } },
      { id: '__proto__', kind: '__proto__', duration: 5, after: [MARKUP] },
    ],
  },
  schedule: {
    solver: MARKUP,
    items: [
      { id: MARKUP, start: 0, end: 5, lanes: [MARKUP] },
      { id: '__proto__', start: 5, end: 10, lanes: [] },
    ],
  },
};

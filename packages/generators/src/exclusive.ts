import { count, defineGenerator } from './generator.ts';
import { numberedIds, withIds } from './lists.ts';

export const exclusive = defineGenerator({
  name: 'exclusive',
  summary: 'One item on each lane, and no two at once: table 4.1 of the thesis.',
  settings: {
    items: count(101, 'items, and so lanes'),
    duration: count(100, 'of each item', 1, 2 ** 32),
  },
  build({ items, duration }) {
    const lanes = numberedIds('S', items);
    return {
      version: 1,
      name: `exclusive-${items}`,
      lanes: withIds(lanes),
      resources: [{ id: 'shared' }],
      items: lanes.map((lane) => ({
        id: `test@${lane}`,
        kind: 'test',
        durations: { [lane]: duration },
        uses: { shared: 1 },
      })),
    };
  },
});

import { choicesOf, type Item, lengthOf, type Placement } from '@lanebench/model';
import { isSamePlace, placed } from '../plan/plan.ts';
import { placeOf } from '../state/editing.ts';
import { selectedRules } from '../state/selection.ts';
import { dragged, placements } from '../state/shown.ts';
import { scene } from '../state/viewport.ts';

const SNAP_PIXELS = 6;

/** Follows the pointer with the selected item, which was taken hold of at `grabX`. */
export function startDrag(item: Item, grabX: number): (pointer: PointerPlace) => void {
  const origin = placeOf(item);
  const offset = scene.value.timeAt(grabX) - origin.start;
  const partners = selectedRules.value
    .flatMap(({ others }) => others)
    .flatMap((id) => placements.value.get(id) ?? []);

  return ({ x, y, snaps }) => {
    const row = scene.value.layout.rows[scene.value.rowAt(y)];
    const fitting = [placeOf(item).choice, ...choicesOf(item)];
    const choice =
      fitting.find((each) => row?.type === 'lane' && Object.hasOwn(each, row.label)) ?? fitting[0];
    const time = scene.value.timeAt(x) - offset;
    const stops = snaps ? stopsOf(partners, lengthOf(item, choice)).concat(origin.start) : [];
    const next = placed(item, snapped(time, stops), choice);
    if (!dragged.value || !isSamePlace(dragged.value, next)) dragged.value = next;
  };
}

interface PointerPlace {
  readonly x: number;
  readonly y: number;
  readonly snaps: boolean;
}

/** The starts at which an item of this length just follows, or just precedes, a partner. */
function stopsOf(partners: readonly Placement[], length: number): number[] {
  return partners.flatMap(({ start, end }) => [end, start - length]);
}

function snapped(time: number, stops: readonly number[]): number {
  let [best, least] = [time, SNAP_PIXELS * scene.value.timePerPixel];
  for (const stop of stops) {
    if (Math.abs(stop - time) < least) [best, least] = [stop, Math.abs(stop - time)];
  }
  return best;
}

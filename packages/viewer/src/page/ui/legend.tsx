import { pickedKinds, toggleKind } from '../state/filter.ts';
import { isByResource } from '../state/layout.ts';
import { kinds } from '../state/shown.ts';
import { Button, ShortList } from './controls.tsx';

const MARKS = {
  group: 'start together',
  fixed: 'fixed or pinned',
  closed: 'closed',
  chain: 'critical chain',
  broken: 'breaks a rule',
};

const RESOURCE_MARKS = { ...MARKS, group: undefined, load: 'load', capacity: 'capacity' };

export function Legend() {
  const marks = Object.entries(isByResource.value ? RESOURCE_MARKS : MARKS);
  return (
    <footer>
      <ShortList class="legend kinds" entries={[...kinds.value]} first={40}>
        {([kind, { label, fill }]) => (
          <Button
            title="Show only this kind"
            pressed={pickedKinds.value.includes(kind)}
            onClick={() => toggleKind(kind)}
          >
            <i style={{ background: fill }} />
            {label}
          </Button>
        )}
      </ShortList>
      <ul class="legend quiet">
        {marks.map(
          ([name, label]) =>
            label && (
              <li key={name}>
                <i class={name} />
                {label}
              </li>
            ),
        )}
      </ul>
    </footer>
  );
}

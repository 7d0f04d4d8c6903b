import { useSignal } from '@preact/signals';
import type { ComponentChild, ComponentChildren } from 'preact';
import { formatNumber } from '../../chart/format.ts';
import { select } from '../state/editing.ts';
import { items } from '../state/shown.ts';

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onClick: () => unknown;
  /** The tooltip. */
  readonly title?: string;
  /** For a button whose text is a symbol. */
  readonly label?: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly class?: string;
}

export function Button({ label, pressed, title = label, ...rest }: ButtonProps) {
  return <button type="button" aria-label={label} aria-pressed={pressed} title={title} {...rest} />;
}

/** An id that selects its item. */
export function ItemLink({ id }: { readonly id: string }) {
  return (
    <Button class="item" disabled={!items.value.has(id)} onClick={() => select(id)}>
      {id}
    </Button>
  );
}

interface ListProps<Entry> {
  readonly entries: readonly Entry[];
  readonly first: number;
  readonly class?: string;
  children(entry: Entry): ComponentChild;
}

const MORE_AT_ONCE = 100;

/** A list that shows its first entries, and more on request. There may be many thousands. */
export function ShortList<Entry>({ entries, first, class: name, children }: ListProps<Entry>) {
  const length = useSignal(first);
  const hidden = entries.length - length.value;
  return (
    <ul class={name}>
      {entries.slice(0, length.value).map((entry, index) => (
        <li key={index}>{children(entry)}</li>
      ))}
      {hidden > 0 && (
        <li class="more">
          <Button class="item" onClick={() => (length.value += MORE_AT_ONCE)}>
            {formatNumber(hidden)} more…
          </Button>
        </li>
      )}
    </ul>
  );
}

export function ItemLinks({ ids }: { readonly ids: readonly string[] }) {
  return (
    <ShortList class="links" entries={ids} first={5}>
      {(id) => <ItemLink id={id} />}
    </ShortList>
  );
}

export function Panel({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Purpose, takeFiles } from '../state/opening.ts';
import { Button } from './controls.tsx';

export function FileButton({ purpose, children }: { purpose: Purpose; children: string }) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    void takeFiles([...(currentTarget.files ?? [])], purpose);
    // So that the same file can be chosen again.
    currentTarget.value = '';
  };
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input
        hidden
        type="file"
        name={purpose}
        multiple={purpose === 'open'}
        ref={input}
        onChange={take}
      />
    </>
  );
}

function purposeAt({ target }: DragEvent): Purpose {
  return target instanceof Element && target.closest('[data-purpose=compare]') ? 'compare' : 'open';
}

/** Covers the page while files are dragged over it. */
export function DropZones() {
  const aim = useSignal<Purpose>();
  useLayoutEffect(() => {
    addEventListener('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      aim.value = purposeAt(event);
    });
    addEventListener('dragleave', ({ relatedTarget }) => {
      if (!relatedTarget) aim.value = undefined;
    });
    addEventListener('drop', (event) => {
      event.preventDefault();
      aim.value = undefined;
      void takeFiles([...(event.dataTransfer?.files ?? [])], purposeAt(event));
    });
  }, []);
  if (!aim.value) return null;
  return (
    <div class="drop-zones">
      <p data-purpose="open" data-aimed={aim.value === 'open'}>
        <b>Open</b> a problem, a schedule, or both
      </p>
      <p data-purpose="compare" data-aimed={aim.value === 'compare'}>
        <b>Compare</b> with a schedule of this problem
      </p>
    </div>
  );
}

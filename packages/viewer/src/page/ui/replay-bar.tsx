import type { Step } from '@lanebench/model';
import { useComputed } from '@preact/signals';
import { counted, formatNumber } from '../../chart/format.ts';
import { job } from '../state/jobs.ts';
import {
  goToStep,
  isPlaying,
  showSteps,
  stepIndex,
  steps,
  togglePlaying,
} from '../state/replay.ts';
import { adoptStep, repairStart, stepBy, watchRepair } from '../state/solving.ts';
import { Button, ItemLink } from './controls.tsx';

const STARTS = { chains: 'from chains', zero: 'all from 0', random: 'from random starts' };

/** The steps that the solver took to get out of a dead end. */
const isEscape = ({ action }: Step) => !['start', 'move', 'compact'].includes(action);

function Controls() {
  const last = steps.value.length - 1;
  return (
    <div class="toolbar">
      <span class="joined">
        <Button label="Previous step" disabled={stepIndex.value === 0} onClick={() => stepBy(-1)}>
          ‹
        </Button>
        <Button class="play" onClick={togglePlaying}>
          {isPlaying.value ? 'Pause' : 'Play'}
        </Button>
        <Button label="Next step" disabled={stepIndex.value === last} onClick={() => stepBy(1)}>
          ›
        </Button>
      </span>
      <StepName step={steps.value[stepIndex.value]} />
      <select
        aria-label="Start of the repair"
        disabled={Boolean(job.value)}
        value={repairStart.value}
        onChange={({ currentTarget }) => watchRepair(currentTarget.value)}
      >
        <option value="" disabled hidden>
          as recorded
        </option>
        {Object.entries(STARTS).map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
      <span class="joined">
        <Button title="Make this step the plan" disabled={Boolean(job.value)} onClick={adoptStep}>
          Use this step
        </Button>
        <Button title="Back to the plan" onClick={() => showSteps([])}>
          Close
        </Button>
      </span>
    </div>
  );
}

function StepName({ step }: { readonly step: Step }) {
  const { action, moves } = step;
  return (
    <output class="step">
      Step {formatNumber(stepIndex.value)} of {formatNumber(steps.value.length - 1)}:{' '}
      <b>{isEscape(step) ? `escape by ${action}` : action}</b>{' '}
      {moves.length === 1 ? (
        <>
          <ItemLink id={moves[0].id} /> to {formatNumber(moves[0].start)}
        </>
      ) : (
        `(${counted(moves.length, 'item')})`
      )}
    </output>
  );
}

/** In a box of 1 by 1. Each step has an equal share of the width. */
function curveOf(all: readonly Step[]) {
  const most = all.reduce((max, { violation }) => Math.max(max, violation), 0);
  const xOf = (index: number) => index / Math.max(1, all.length - 1);
  const corners = all.map(
    ({ violation }, index) => `H${xOf(index)}V${1 - violation / (most || 1)}`,
  );
  const escapes = all.map((step, index) => (isEscape(step) ? `M${xOf(index)} 0V1` : ''));
  return { area: `M0 1${corners.join('')}H1V1`, escapes: escapes.join(''), most };
}

function Curve() {
  const { area, escapes, most } = useComputed(() => curveOf(steps.value)).value;
  return (
    <div class="curve">
      <p>
        violation left <b>{formatNumber(steps.value[stepIndex.value].violation)}</b>
        <small class="quiet">
          at most {formatNumber(most)}
          {escapes && '; lines are escapes'}
        </small>
      </p>
      <div>
        <svg
          viewBox="0 0 1 1"
          preserveAspectRatio="none"
          role="img"
          aria-label="The violation left after each step"
        >
          <path class="escapes" d={escapes} />
          <path class="violation" d={area} />
        </svg>
        <input
          type="range"
          aria-label="Step"
          max={steps.value.length - 1}
          value={stepIndex.value}
          onInput={({ currentTarget }) => goToStep(currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}

export function ReplayBar() {
  if (steps.value.length === 0) return null;
  return (
    <section class="replay" aria-label="Steps of the repair">
      <Controls />
      <Curve />
    </section>
  );
}

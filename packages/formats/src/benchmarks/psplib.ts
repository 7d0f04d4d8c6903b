import { InputError, type Problem } from '@lanebench/model';
import type { Context } from '../options.ts';
import { belowTitle, type Line, Numbers, numbered } from './numbers.ts';
import {
  NON_RENEWABLE,
  readCapacities,
  readRecordStart,
  readRequest,
  readSuccessors,
  withPredecessors,
} from './project.ts';

const SECTIONS = [
  'PROJECT INFORMATION',
  'PRECEDENCE RELATIONS',
  'REQUESTS/DURATIONS',
  'RESOURCEAVAILABILITIES',
] as const;

const squeezed = (text: string) => text.replace(/[-\s:]/g, '').toUpperCase();

/** Finds the parts of the file by their labels, whatever their case and spacing. */
function partsOf(lines: readonly Line[], context: Context) {
  const labels = lines.map((line) => squeezed(line.text.slice(0, 60)));
  const find = (label: string) => labels.findIndex((text) => text.startsWith(squeezed(label)));
  const starts = SECTIONS.map(find);
  const expect = (label: string): number => {
    const at = find(label);
    if (at >= 0) return at;
    throw new InputError(context.source, `there is no line "${label}". Is the file cut short?`);
  };
  return {
    has: (label: string) => find(label) >= 0,
    field(label: string): Numbers {
      const line = lines[expect(label)];
      const value = line.text.slice(line.text.indexOf(':') + 1);
      return new Numbers([{ ...line, words: value.trim().split(/\s+/) }], context);
    },
    section(label: (typeof SECTIONS)[number]): Numbers {
      const start = expect(label);
      const end = Math.min(lines.length, ...starts.filter((other) => other > start));
      return new Numbers(belowTitle(lines.slice(start + 1, end)), context);
    },
  };
}

type Parts = ReturnType<typeof partsOf>;

function readRelease(parts: Parts): number {
  if (!parts.has('PROJECT INFORMATION')) return 0;
  const numbers = parts.section('PROJECT INFORMATION');
  numbers.whole('the number of the project');
  numbers.whole('the number of jobs');
  return numbers.whole('the release date');
}

function refuseOtherKinds(parts: Parts): void {
  const refuseAbove = (label: string, most: number, detail: string) => {
    if (!parts.has(label)) return;
    const numbers = parts.field(label);
    if (numbers.whole(`the number after "${label}"`) > most) numbers.refuse(detail);
  };
  refuseAbove('projects', 1, 'this file holds several projects. Only one is read.');
  refuseAbove('nonrenewable', 0, NON_RENEWABLE);
  refuseAbove('doubly constrained', 0, NON_RENEWABLE);
}

/** A single-mode file of PSPLIB. Its due date and horizon are no rules, and are left out. */
export function readPsplib(lines: readonly Line[], context: Context): Problem {
  const parts = partsOf(lines, context);
  const count = parts.field('jobs').count('jobs', 'items');
  const resourceCount = parts.field('renewable').count('resources', 'resources');

  const relations = parts.section('PRECEDENCE RELATIONS');
  const successors = numbered(count, (id) => {
    readRecordStart(relations, id);
    const list = readSuccessors(relations, id, 1, count);
    relations.endLine(`the successors of activity ${id}`);
    return list;
  });
  relations.end(`activity ${count}`);
  refuseOtherKinds(parts);

  const release = readRelease(parts);
  const requests = parts.section('REQUESTS/DURATIONS');
  const activities = numbered(count, (id) => ({
    ...readRequest(requests, id, resourceCount),
    ...(release > 0 && { release }),
  }));
  requests.end(`activity ${count}`);

  const capacities = parts.section('RESOURCEAVAILABILITIES');
  const resources = readCapacities(capacities, resourceCount);
  capacities.end('the capacities');
  return { version: 1, resources, items: withPredecessors(activities, successors) };
}

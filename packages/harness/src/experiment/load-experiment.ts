import { dirname, parse, resolve } from 'node:path';
import { loadJson } from '@lanebench/formats/node';
import { digestFiles } from '../digest.ts';
import { importModule } from '../import-default.ts';
import type { Experiment } from './experiment.ts';
import { parseExperiment } from './schema.ts';

/** An experiment, and where it came from. */
export interface LoadedExperiment {
  readonly experiment: Experiment;
  /** What messages call it. */
  readonly source: string;
  /** What its paths are relative to. */
  readonly folder: string;
  /** What the paths of instances are relative to, if not to `folder`. */
  readonly instanceFolder?: string;
  /** The module that a run imports to reach a solver that the experiment holds as an object. */
  readonly module?: { readonly path: string; readonly code: string };
}

/** Reads an experiment from JSON, or runs the module that exports one. */
export async function loadExperiment(source: string): Promise<LoadedExperiment> {
  const path = resolve(source);
  const { name, ext } = parse(path);
  const imported = /^\.[cm]?[jt]s$/.test(ext) ? await importModule(source) : undefined;
  const experiment = parseExperiment(imported ? imported.value : await loadJson(source), source);
  return {
    experiment: { ...experiment, name: experiment.name ?? name },
    source,
    folder: dirname(path),
    module: imported && { path, code: await digestFiles(imported.files) },
  };
}

import { didYouMean, InputError, type Problem, parseProblem } from '@lanebench/model';
import { parseData } from './data/parse-data.ts';
import { familyOf } from './detect.ts';
import { checkSize } from './limits.ts';
import { type Context, contextOf, FORMATS, type Format, type ReadOptions } from './options.ts';
import { type Content, certain, decode } from './text/decode.ts';
import { quote, splitName } from './text/places.ts';

function formatNamed(name: string | undefined): Format | undefined {
  const format = FORMATS.find((known) => known === name?.toLowerCase());
  if (format || name === undefined) return format;
  const hint = didYouMean(name, FORMATS) || ` The formats are ${FORMATS.join(', ')}.`;
  throw new InputError('--format', `${quote(name)} is not a format.${hint}`);
}

function checked(data: unknown, source: string): Problem {
  checkSize(data, source);
  return parseProblem(data, source);
}

/** Reads a problem in any format, or throws an InputError that names the place and the cause. */
export async function readProblem(content: Content, options: ReadOptions = {}): Promise<Problem> {
  const context: Context = contextOf(options);
  const { source } = context;
  const decoded = decode(content, context);
  const format = formatNamed(context.format) ?? familyOf(decoded.text, source);
  const named = ({ version, ...rest }: Problem) =>
    checked({ version, name: splitName(source).stem, ...rest }, source);
  switch (format) {
    case undefined:
    case 'csv':
    case 'xlsx':
      throw new InputError(source, `this is none of the formats ${FORMATS.join(', ')}.`);
    case 'json':
    case 'campaign':
      return checked(await parseData(certain(decoded), source), source);
    case 'csplib':
      return named((await import('./benchmarks/csplib.ts')).readCsplib(certain(decoded), context));
    default: {
      const { readNumeric } = await import('./benchmarks/read-numeric.ts');
      return named(readNumeric(decoded.text, context, format === 'numeric' ? undefined : format));
    }
  }
}

import { didYouMean, InputError } from '@lanebench/model';

export type SettingValue = boolean | number | string;
export type SettingValues = Readonly<Record<string, SettingValue>>;

/** One key of `--set`. Its type is that of its default. */
export interface Setting<Value = SettingValue> {
  readonly default: Value;
  readonly help: string;
  readonly choices?: readonly Value[];
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

export type Settings<Values> = { readonly [Key in keyof Values]: Setting<Values[Key]> };

const SWITCHES = new Map([
  ['true', true],
  ['on', true],
  ['false', false],
  ['off', false],
]);

/** Reads a value, or the text of one, as its setting's type. */
export function readSetting(
  place: string,
  setting: Omit<Setting, 'help'>,
  given: SettingValue,
): SettingValue {
  const refuse = (expected: string): never => {
    throw new InputError(place, `expected ${expected}, but found "${given}".`);
  };
  if (typeof setting.default === 'boolean') {
    return SWITCHES.get(String(given)) ?? refuse('true or false');
  }
  if (typeof setting.default === 'string') {
    const { choices } = setting;
    return choices?.includes(given) === false
      ? refuse(`one of ${choices.join(', ')}`)
      : String(given);
  }
  const { min = -Infinity, max = Infinity, integer } = setting;
  const value = String(given).trim() === '' ? Number.NaN : Number(String(given));
  if (value >= min && value <= max && (integer ? Number.isSafeInteger : Number.isFinite)(value)) {
    return value;
  }
  const range = (min > -Infinity ? ` from ${min}` : '') + (max < Infinity ? ` up to ${max}` : '');
  return refuse(`a ${integer ? 'whole ' : ''}number${range}`);
}

/** The given values, checked, over the defaults. */
export function resolveSettings(
  owner: { readonly name: string; readonly settings?: Readonly<Record<string, Setting>> },
  given: SettingValues = {},
  noun = 'solver',
): SettingValues {
  const settings = owner.settings ?? {};
  const keys = Object.keys(settings);
  const values = Object.fromEntries(keys.map((key) => [key, settings[key].default]));
  for (const [key, value] of Object.entries(given)) {
    if (!keys.includes(key)) {
      const known = keys.length > 0 ? ` It has ${keys.join(', ')}.` : ' It has none.';
      const hint = didYouMean(key, keys) || known;
      throw new InputError(`${noun} "${owner.name}"`, `"${key}" is not a setting.${hint}`);
    }
    values[key] = readSetting(`${noun} "${owner.name}", setting "${key}"`, settings[key], value);
  }
  return values;
}

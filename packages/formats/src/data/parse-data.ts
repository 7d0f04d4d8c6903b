import { splitName } from '../text/places.ts';

/** Whether the text opens as JSON does, perhaps after comments. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:(?:\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)\s*)*[{[]\s*(?:["{}[\]/']|\w+\s*:|$)/.test(
    text.slice(0, 10_000),
  );
}

export function hasYamlName(source: string): boolean {
  return ['yaml', 'yml'].includes(splitName(source).extension);
}

/** JSON or YAML, as plain data. */
export async function parseData(text: string, source: string): Promise<unknown> {
  const isJson = splitName(source).extension === 'json' || looksLikeJson(text);
  return isJson && !hasYamlName(source)
    ? (await import('./json.ts')).parseJson(text, source)
    : (await import('./yaml.ts')).parseYaml(text, source);
}

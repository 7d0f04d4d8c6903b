import { toJson } from '@lanebench/formats';
import { saveFile } from '@lanebench/formats/node';

export interface OutputFlags {
  readonly out?: string;
  readonly json?: boolean;
}

export async function writeData(data: object, { out, json }: OutputFlags): Promise<void> {
  const text = toJson(data);
  if (out !== undefined) await saveFile(out, text);
  if (out === undefined || json) console.log(text.trimEnd());
}

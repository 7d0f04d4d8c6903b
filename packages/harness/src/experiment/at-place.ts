import { InputError } from '@lanebench/model';

/** Puts the place in the experiment before the message of any InputError that `work` throws. */
export async function atPlace<Value>(place: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(place, error.message) : error;
  }
}

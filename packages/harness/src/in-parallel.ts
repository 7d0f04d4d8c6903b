/** Does the work on each input, `width` at a time. After an error no more is begun. */
export async function inParallel<Input>(
  inputs: readonly Input[],
  width: number,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  const errors: unknown[] = [];
  let next = 0;
  const takeTurns = async () => {
    while (next < inputs.length && errors.length === 0) {
      await work(inputs[next++]).catch((error) => errors.push(error));
    }
  };
  await Promise.all(Array.from({ length: Math.min(width, inputs.length) }, takeTurns));
  if (errors.length > 0) throw errors[0];
}

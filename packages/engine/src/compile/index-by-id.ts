export type IndexOf = (id: string) => number;

/** Positions by id, counted from `first`. Ids that a well-formed problem names are all present. */
export function indexById(list: readonly { readonly id: string }[] = [], first = 0): IndexOf {
  const positions = new Map<string, number>();
  for (let index = 0; index < list.length; index++) positions.set(list[index].id, first + index);
  return (id) => positions.get(id) ?? -1;
}

/** The operator names in a word as a user types it, `A B^*` or `AB*`. Undefined if it is none. */
export function splitWord(text: string, names: readonly string[]): string[] | undefined {
  const spellings = new Map(names.map((name) => [bare(name), name]));
  const letters = bare(text);
  // splits[i] is a split of the first i characters; `gaps` are where the user left a space.
  const gaps = new Set(
    [...text.matchAll(/\s+/g)].map((gap) => bare(text.slice(0, gap.index)).length),
  );
  const splits: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= letters.length; end++) {
    for (let start = 0; start < end && !splits[end]; start++) {
      const name = spellings.get(letters.slice(start, end));
      const before = splits[start];
      if (name === undefined || !before) continue;
      const spansGap = [...gaps].some((gap) => start < gap && gap < end);
      if (!spansGap || name.includes(' ')) splits[end] = [...before, name];
    }
  }
  return splits[letters.length];
}

function bare(text: string): string {
  return text.replaceAll('†', '+').replace(/[\s^{}·]/g, '');
}

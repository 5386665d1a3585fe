export const SHELVES = ['Theorems', 'Plausible, but false', 'Procedures'] as const;

type Shelf = (typeof SHELVES)[number];

export type Example = Readonly<{ shelf: Shelf; title: string; credit?: string; source: string }>;

const OWN = import.meta.glob<string>('../../examples/*.cof', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const THEOREMS = import.meta.glob<string>('../../examples/theorems/*.cof', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const SHELF_BY_LABEL: Readonly<Record<string, Shelf>> = {
  true: 'Theorems',
  false: 'Plausible, but false',
};

function field(text: string, name: string): string | undefined {
  return new RegExp(`^${name} (.*)$`, 'mi').exec(text)?.[1];
}

/** A title is prose, where `A^* A` reads better as `A*A`. */
function withPlainTitle(text: string): string {
  return text.replace(/^title .*$/m, (title) =>
    title.replace(/\^\*( (?=[A-Z]\b))?/g, '*').replace(/\^\+( (?=[A-Z]\b))?/g, '†'),
  );
}

function exampleOf(file: string): Example[] {
  const text = withPlainTitle(file);
  const title = field(text, 'title');
  const isProcedure = field(text, 'compute') !== undefined;
  const shelf = isProcedure ? 'Procedures' : SHELF_BY_LABEL[field(text, '# expect:') ?? 'true'];
  const credit = field(text, '# source:');
  if (!title || !shelf || credit?.includes('soundness trap')) return [];
  // The labels are for the test suite, and would give the answer away.
  const source = text.replace(/^# (expect|kind):.*\n/gm, '').replace(/^# source:/m, '# Source:');
  return [{ shelf, title, credit, source }];
}

const all = [...Object.values(OWN), ...Object.values(THEOREMS)].flatMap(exampleOf);

/** Where a theorem is in both folders, the one with a drawing and comments is shown. */
export const EXAMPLES = all.filter((example, i) => i === all.findIndex(hasTitleOf(example)));

function hasTitleOf({ title }: Example): (other: Example) => boolean {
  return (other) => other.title === title;
}

export const [FIRST_EXAMPLE] = exampleOf(OWN['../../examples/axb-solvability.cof']);

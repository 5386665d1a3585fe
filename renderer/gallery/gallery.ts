import { topicOf, type Topic } from './topics.ts';

export type Example = Readonly<{ topic: Topic; title: string; credit?: string; source: string }>;

/** By path. The worksheets directly in examples/ come first. */
const FILES = {
  ...import.meta.glob<string>('../../examples/*.cof', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
  ...import.meta.glob<string>('../../examples/{theorems,literature,diagrams}/*.cof', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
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

/** A statement that can be neither proved nor refuted makes no example. */
function exampleOf([path, file]: [string, string]): Example[] {
  const text = withPlainTitle(file);
  const title = field(text, 'title');
  const credit = field(text, '# source:');
  const isUndecided = field(text, '# expect:') === 'not-provable';
  if (!title || isUndecided || credit?.includes('soundness trap')) return [];
  // The labels are for the test suite.
  const source = text.replace(/^# (expect|kind):.*\n/gm, '').replace(/^# source:/m, '# Source:');
  return [{ topic: topicOf(path, text), title, credit, source }];
}

const byTitle = Map.groupBy(Object.entries(FILES).flatMap(exampleOf), ({ title }) => title);

/** Of two with one title, the first has a drawing and comments. */
export const EXAMPLES = [...byTitle.values()].map(([first]) => first);

export const [FIRST_EXAMPLE] = byTitle.get('Solvability of AXB = C')!;

import fs from 'node:fs';

/** The example worksheets, with the label of their `# expect:` line. */
export function labelledTheorems() {
  return ['theorems', 'literature'].flatMap((folder) => {
    const url = new URL(`../../../../examples/${folder}/`, import.meta.url);
    const files = fs.readdirSync(url).filter((name) => name.endsWith('.cof'));
    return files.map((name) => {
      const source = fs.readFileSync(new URL(name, url), 'utf8');
      return { name, source, label: /^# expect: (\S+)/m.exec(source)[1] };
    });
  });
}

/** The result of a search if it takes no more than this many steps. */
export function within(count, steps) {
  for (let step = 0; step < count; step++) {
    const next = steps.next();
    if (next.done) return next.value;
  }
  steps.return(undefined);
  return undefined;
}

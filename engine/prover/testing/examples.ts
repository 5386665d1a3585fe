import { readdirSync, readFileSync } from 'node:fs';

/** `name` is the path under examples/, and `label` is what its `# expect:` line says. */
type Example = Readonly<{ name: string; source: string; label: string | undefined }>;

const EXAMPLES = new URL('../../../examples/', import.meta.url);

export function readExample(name: string): string {
  return readFileSync(new URL(name, EXAMPLES), 'utf8');
}

export function exampleTheorems(): Example[] {
  return ['theorems', 'literature', 'diagrams']
    .flatMap((folder) => readdirSync(new URL(folder, EXAMPLES)).map((file) => `${folder}/${file}`))
    .filter((name) => name.endsWith('.cof'))
    .map((name) => {
      const source = readExample(name);
      return { name, source, label: /^# expect: (\S+)/m.exec(source)?.[1] };
    });
}

export function examplesLabelled(label: string): Example[] {
  return exampleTheorems().filter((example) => example.label === label);
}

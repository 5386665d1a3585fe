import os from 'node:os';

export function printMachine(): void {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  console.log(`${cores}, ${memory} GB, ${os.type()}, Node ${process.versions.node}`);
}

/** Tables are Markdown, printed a row at a time as the figures come in. */
export function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeading(title: string, ...columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** A wrong answer fails the benchmark; a slow one never does. */
export function verdict(isRight: boolean): string {
  if (!isRight) process.exitCode = 1;
  return isRight ? 'ok' : 'WRONG';
}

import { readdirSync, readFileSync } from 'node:fs';
import { formatNamed, toNamed } from '../../algebra/named.ts';
import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Quiver } from '../../algebra/quiver.ts';
import { analyse } from '../analyse.ts';
import type { Computation, Obligation } from '../worksheet.ts';
import { worksheetOf } from './worksheet.ts';

export function show(quiver: Quiver, p: Polynomial): string {
  return formatNamed(toNamed(quiver, p));
}

/** Those of every goal, in order. */
export function obligationsOf(text: string): Obligation[] {
  const goals = worksheetOf(text).tasks.filter((task) => task.kind === 'prove');
  return goals.flatMap(({ directions }) => directions.map(({ obligation }) => obligation));
}

export function computationsOf(text: string): Computation[] {
  return worksheetOf(text).tasks.filter((task) => task.kind === 'compute');
}

/** An obligation as text. Letters are listed without their adjoints. */
export function summary({ quiver, roles, hypotheses, rules, claims }: Obligation) {
  const { spaces, arrows } = quiver;
  const text = (p: Polynomial) => show(quiver, p);
  return {
    added: arrows
      .filter((_, letter) => !['declared', 'adjoint'].includes(roles[letter].kind))
      .map(({ name, from, to }) => `${name} : ${spaces[from]} -> ${spaces[to]}`),
    hypotheses: hypotheses.map(({ polynomial }) => text(polynomial)),
    origins: [...new Set(hypotheses.map(({ origin }) => origin.text))],
    rules: rules.map((rule) => `${rule.side}: ${text(rule.if)} => ${text(rule.then)}`),
    claims: claims.map((claim) => {
      if (claim.kind === 'implication')
        return `${claim.side}: ${text(claim.if)} => ${text(claim.then)}`;
      if (claim.kind === 'exactness') return `exact: ${text(claim.kernel)}, ${text(claim.range)}`;
      return (claim.kind === 'positive' ? 'positive: ' : '') + text(claim.polynomial);
    }),
  };
}

/** Each diagnostic as `line «marked text» message`. */
export function findingsOf(text: string, severity: 'error' | 'warning' = 'error'): string[] {
  return analyse(text)
    .diagnostics.filter((diagnostic) => diagnostic.severity === severity)
    .map(({ line, span, message }) => `${line} «${text.slice(span.start, span.end)}» ${message}`);
}

/** The texts of the example theorems and procedures. */
export function exampleWorksheets(): string[] {
  return ['theorems', 'procedures'].flatMap((name) => {
    const folder = new URL(`../../../examples/${name}/`, import.meta.url);
    const files = readdirSync(folder).filter((file) => file.endsWith('.cof'));
    return files.sort().map((file) => readFileSync(new URL(file, folder), 'utf8'));
  });
}

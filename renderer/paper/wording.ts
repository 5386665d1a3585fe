import type { Proved } from '../../engine/certificate/result.ts';
import type { Assumption } from '../../engine/language/worksheet.ts';
import { plural } from '../ui/format.ts';

export type FactSet = Pick<Assumption, 'hypotheses' | 'rules'>;

export function countFacts({ hypotheses, rules }: FactSet): string {
  const identities = plural(hypotheses.length, 'identity', 'identities');
  if (rules.length === 0) return identities;
  return (hypotheses.length > 0 ? `${identities}, ` : '') + plural(rules.length, 'rule');
}

/** The widest setting that a proof covers, as a sentence. */
export function describeSetting({ holdsIn, coefficients, certificate }: Proved): string {
  if (holdsIn === 'hilbert') return 'Holds for bounded operators between Hilbert spaces.';
  if (holdsIn === 'matrices') return 'Holds for complex matrices of all sizes.';
  const usesAdjoints = certificate.parts.some(({ facts }) =>
    facts.some(({ poly }) => poly.some(([, word]) => word.some((name) => name.endsWith('^*')))),
  );
  const involution = usesAdjoints ? ' with involution' : '';
  if (coefficients === 'integers') {
    return `Holds in every ring${involution}, so also for matrices and operators.`;
  }
  if (coefficients === 'QQ') {
    return `Holds in every algebra${involution} over ℚ, so also for complex matrices and operators.`;
  }
  return `Holds in every algebra${involution} over ${coefficients}.`;
}

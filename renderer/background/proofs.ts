import type { Certificate } from '../../engine/certificate/format.ts';
import { readableProof } from '../../engine/export/proof.ts';
import type {
  Chain,
  ProofDirection,
  ReadableProof,
  Statement,
} from '../../engine/export/readable.ts';

/** A statement without its chain, which `chainOf` gives for its `index`. */
export type StatementHead = Omit<Statement, 'chain'> & Readonly<{ index: number }>;

export type DirectionOutline = Omit<ProofDirection, 'lemmas' | 'claims'> &
  Readonly<{ lemmas: readonly StatementHead[]; claims: readonly StatementHead[] }>;

export type ProofOutline = Pick<ReadableProof, 'identity'> &
  Readonly<{ directions: readonly DirectionOutline[] }>;

/** The chains of the proofs on the screen, by the key that the page gave each proof. */
const chains = new Map<string, Statement['chain'][]>();

export function openProof(key: string, certificate: Certificate): ProofOutline {
  const { identity, directions } = readableProof(certificate);
  const own: Statement['chain'][] = [];
  chains.set(key, own);
  const headOf = ({ chain, ...rest }: Statement): StatementHead => ({
    ...rest,
    index: own.push(chain) - 1,
  });
  return {
    identity,
    directions: directions.map((direction) => ({
      ...direction,
      lemmas: direction.lemmas.map(headOf),
      claims: direction.claims.map(headOf),
    })),
  };
}

export function chainOf(key: string, index: number): Chain | undefined {
  return chains.get(key)?.[index]();
}

export function closeProof(key: string): void {
  chains.delete(key);
}

import { createContext } from 'svelte';
import type { Chain, Equation } from '../../../engine/export/readable.ts';

/** What every part of one proof needs. */
type ProofContext = Readonly<{
  identity: string;
  /** The hypothesis or lemma with this label. */
  equationOf(label: string): Equation | undefined;
  chainOf(index: number): Promise<Chain | undefined>;
}>;

export const [useProof, provideProof] = createContext<ProofContext>();

import type { TypedAssumption } from '../typing/check.ts';
import type { Assumption, Hypothesis } from '../worksheet.ts';
import { polynomialKey } from './arithmetic.ts';
import { assume } from './formulas.ts';
import { distinct, type Translation } from './translation.ts';

/** The translated assumptions, from which every task starts. */
export class Assumed {
  readonly translation: Translation;
  readonly assumptions: Assumption[] = [];
  private readonly hypotheses: readonly Hypothesis[];
  private readonly keys: ReadonlySet<string>;

  constructor(translation: Translation, assumptions: readonly TypedAssumption[]) {
    this.translation = translation;
    for (const assumption of assumptions) {
      translation.shared.context.report.attempt(() => this.add(assumption));
    }
    this.hypotheses = distinct(translation.hypotheses);
    this.keys = new Set(this.hypotheses.map(({ polynomial }) => polynomialKey(polynomial)));
  }

  /** The distinct hypotheses of the assumptions, then those that a fork has added. */
  hypothesesWith(fork: Translation): Hypothesis[] {
    return this.hypotheses.concat(distinct(fork.hypotheses, this.keys));
  }

  private add({ line, span, formula }: TypedAssumption): void {
    const { translation } = this;
    const before = { hypotheses: translation.hypotheses.length, rules: translation.rules.length };
    translation.line = line;
    assume(translation, formula);
    const hypotheses = distinct(translation.hypotheses.slice(before.hypotheses));
    const rules = translation.rules.slice(before.rules);
    this.assumptions.push({ line, span, formula, hypotheses, rules });
  }
}

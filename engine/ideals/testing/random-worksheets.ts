import { seededRandom, type Random } from '../../algebra/random.ts';

type Arrow = Readonly<{ name: string; from: string; to: string }>;

const loop = (name: string): Arrow => ({ name, from: 'U', to: 'U' });
const ONE_SPACE = [loop('x'), loop('y')];
const TWO_SPACES = [
  loop('x'),
  { name: 'y', from: 'U', to: 'V' },
  { name: 'z', from: 'V', to: 'U' },
];
const FIELDS = ['QQ', 'GF(2)', 'GF(3)', 'GF(32003)'];

/** Small random declarations and ideals, as worksheet text. */
export class RandomWorksheet {
  readonly random: Random;
  readonly names: readonly string[];
  private readonly arrows: readonly Arrow[];
  private readonly lines: string[];

  /** With `anyOrder`, the order may have weights or blocks. */
  constructor(seed: number, { anyOrder = false } = {}) {
    this.random = seededRandom(seed);
    this.arrows = this.random(3) === 0 ? TWO_SPACES : ONE_SPACE;
    this.names = this.arrows.map(({ name }) => name);
    const ranked = this.random(2) === 0 ? this.names : this.names.toReversed();
    const weighted = ranked.map((name) => `${name}:${1 + this.random(3)}`);
    const orders = anyOrder ? [ranked.join(' << '), weighted.join(' < ')] : [ranked.join(' < ')];
    this.lines = [
      `field ${this.pick(FIELDS)}`,
      ...this.arrows.map(({ name, from, to }) => `${name} : ${from} -> ${to}`),
      `order ${this.pick(orders)}`,
    ];
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.random(items.length)];
  }

  /** Up to three paths of one type, the first of them not empty. */
  polynomial(): string {
    const first = this.pick(this.paths().filter(({ name }) => name !== ''));
    const parallel = this.paths().filter(({ from, to }) => from === first.from && to === first.to);
    const others = Array.from({ length: this.random(3) }, () => this.pick(parallel).name || '1');
    const signed = others.map((word) => `${this.pick(['+', '-', '-', '- 2 *'])} ${word}`);
    return [first.name, ...signed].join(' ');
  }

  /** `kind` is the statement's start, as `right ideal`. */
  declare(kind: string, name: string): void {
    const generators = Array.from({ length: 1 + this.random(3) }, () => this.polynomial());
    this.lines.push(`${kind} ${name} = (${generators.join(', ')})`);
  }

  text(...procedures: string[]): string {
    return [...this.lines, ...procedures.map((procedure) => `compute ${procedure}`)].join('\n');
  }

  /** Those of up to three letters. */
  private paths(): Arrow[] {
    let layer = [...new Set(this.arrows.map(({ to }) => to))].map((to) => ({
      name: '',
      from: to,
      to,
    }));
    const paths = [...layer];
    for (let length = 1; length <= 3; length++) {
      layer = layer.flatMap((path) =>
        this.arrows
          .filter(({ to }) => to === path.from)
          .map(({ name, from }) => ({ name: `${path.name} ${name}`.trim(), from, to: path.to })),
      );
      paths.push(...layer);
    }
    return paths;
  }
}

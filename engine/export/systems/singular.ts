import { degree } from '../../algebra/polynomial.ts';
import type { Claim, Computation, Goal, Obligation, Worksheet } from '../../language/worksheet.ts';
import { toFreeAlgebra, type FreeSystem, type Variable } from './free-system.ts';
import {
  assumedSystem,
  computedSystem,
  goalSystem,
  identitiesOf,
  type TypedSystem,
} from './typed-system.ts';

/** Singular needs a bound on the length of words. Without one, this much past the longest is used. */
const DEGREE_MARGIN = 4;

type Block = Readonly<{
  heading: string;
  system: TypedSystem;
  maxDegree?: number;
  /** What the script leaves out. */
  remarks: readonly string[];
  /** They see the ideal `generators` and, where there are targets, `targets`. */
  commands: readonly string[];
}>;

const BASIS = 'ideal standard = twostd(generators);';
const PRINT_BASIS = [BASIS, 'standard;'];
const REDUCE = [BASIS, 'reduce(targets, standard);'];

function comment(text: string): string {
  return `// ${text.replace(/[\s\p{C}]+/gu, ' ').trim()}`;
}

/** Singular lists the greatest variable first. Each `a` compares the weight in one block. */
function ordering(variables: readonly Variable[]): string {
  const weights = (block?: number): string =>
    variables.map((v) => (block === undefined || v.block === block ? v.weight : 0)).join(',');
  const last = variables.every(({ weight }) => weight === 1) ? 'Dp' : `Wp(${weights()})`;
  const blocks = [...new Set(variables.map(({ block }) => block))].slice(0, -1);
  return blocks.length === 0
    ? last
    : `(${blocks.map((b) => `a(${weights(b)})`).join(',')},${last})`;
}

function ideal(name: string, polynomials: readonly string[]): string {
  return `ideal ${name} =\n  ${polynomials.join(',\n  ') || '0'};`;
}

function declareRing({ system, maxDegree }: Block, free: FreeSystem): string[] {
  const variables = free.variables.toReversed();
  const names = variables.map(({ name }) => name).join(',');
  const polynomials = [...system.generators, ...system.targets];
  const longest = polynomials.reduce((most, p) => Math.max(most, degree(p)), 2);
  const bound = Math.max(longest, maxDegree ?? longest + DEGREE_MARGIN);
  return [
    ...free.variables
      .filter(({ name, meaning }) => name !== meaning)
      .map(({ name, meaning }) => comment(`${name} is ${meaning}`)),
    `ring commutative = ${system.field.characteristic},(${names}),${ordering(variables)};`,
    `def words = freeAlgebra(commutative, ${bound}); // the degree bound`,
    'setring words;',
  ];
}

function writeBlock(block: Block): string {
  const free = toFreeAlgebra(block.system);
  const notes = [block.heading, ...block.remarks].map(comment);
  if (free.variables.length === 0) return [...notes, comment('There is no operator.')].join('\n');
  return [
    ...notes,
    `"${block.heading}";`,
    ...declareRing(block, free),
    ideal('generators', [...free.generators, ...free.identityLaws]),
    ...(free.targets.length > 0 ? [ideal('targets', free.targets)] : []),
    ...block.commands,
    'kill words, commutative;',
  ].join('\n');
}

function directionBlock(heading: string, obligation: Obligation): Block {
  const identities = new Set<Claim>(identitiesOf(obligation));
  const others = [
    ...obligation.claims.filter((claim) => !identities.has(claim)),
    ...obligation.rules,
  ];
  const texts = new Set(others.map(({ origin }) => origin.text));
  const omitted = [...texts].map((text) => `Left out, as it is no plain identity: ${text}`);
  const system = goalSystem(obligation);
  if (identities.size === 0) return { heading, system, remarks: omitted, commands: PRINT_BASIS };
  const meaning = 'A target that reduces to 0 is proved. Any other remainder decides nothing.';
  return { heading, system, remarks: [meaning, ...omitted], commands: REDUCE };
}

function goalBlocks({ line, directions }: Goal): Block[] {
  return directions.map(({ obligation }, i) => {
    const way = directions.length === 1 ? '' : i === 0 ? ', left to right' : ', right to left';
    return directionBlock(`Line ${line}: prove${way}`, obligation);
  });
}

function computationBlock(computation: Computation): Block {
  const { line, procedure, maxDegree } = computation;
  const { name, ideal: operand } = procedure;
  const system = computedSystem(computation);
  const block = { heading: `Line ${line}: ${name}`, system, maxDegree, remarks: [] };
  if (operand.kind === 'two-sided' && name === 'basis') return { ...block, commands: PRINT_BASIS };
  if (operand.kind === 'two-sided' && name === 'normal_form') return { ...block, commands: REDUCE };
  const isOneSpace = computation.quiver.spaces.length === 1;
  if (operand.kind === 'right' && name === 'basis' && isOneSpace) {
    return { ...block, commands: ['rightstd(generators);'] };
  }
  const kind = operand.kind === 'subalgebra' ? 'subalgebra' : `${operand.kind} ideal`;
  const remark = `This procedure is not translated. Here is its first argument, a ${kind}.`;
  return { ...block, remarks: [remark], commands: ['generators;'] };
}

/** A Letterplace script with a ring for each task, or one for the assumptions if there is none. */
export function toSingular(worksheet: Worksheet): string {
  const blocks = worksheet.tasks.flatMap((task) =>
    task.kind === 'prove' ? goalBlocks(task) : [computationBlock(task)],
  );
  if (blocks.length === 0) {
    const system = assumedSystem(worksheet);
    blocks.push({ heading: 'The assumptions', system, remarks: [], commands: PRINT_BASIS });
  }
  const title = worksheet.title === undefined ? [] : [comment(worksheet.title)];
  const head = [...title, 'LIB "freegb.lib";', 'option(redSB);', 'option(redTail);'].join('\n');
  return [head, ...blocks.map(writeBlock), 'quit;\n'].join('\n\n');
}

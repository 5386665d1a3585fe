import { fieldName } from '../../algebra/field.ts';
import { formatNamed, toNamed } from '../../algebra/named.ts';
import { wordComparison } from '../../algebra/order.ts';
import { freeQuiver } from '../../algebra/quiver.ts';
import type { MsSystem } from '../ms.ts';
import { isName } from '../vocabulary.ts';

function unusedName(stem: string, taken: ReadonlySet<string>): string {
  let name = stem;
  for (let i = 1; taken.has(name); i++) name = `${stem}${i}`;
  return name;
}

/** The variables' own names, but for those that a worksheet cannot use. */
function operatorNames({ quiver }: MsSystem): string[] {
  const taken = new Set(quiver.arrows.map(({ name }) => name));
  return quiver.arrows.map(({ name }, letter) =>
    isName(name) && name.toLowerCase() !== 'assumptions'
      ? name
      : unusedName(`v${letter + 1}_`, taken),
  );
}

export function systemToWorksheet(system: MsSystem): string {
  const { field, order, generators } = system;
  const names = operatorNames(system);
  const quiver = freeQuiver(names);
  const compare = wordComparison(order);
  const ideal = unusedName('J', new Set(names));
  const renamed = system.quiver.arrows.flatMap(({ name }, i) =>
    name === names[i] ? [] : [`# ${names[i]} is the variable ${name}`],
  );
  const chain = names.map((name, i) =>
    i === 0 ? name : ` ${order.blocks[i] > order.blocks[i - 1] ? '<<' : '<'} ${name}`,
  );
  const list = generators.map((p) => `  ${formatNamed(toNamed(quiver, p, compare), '1')}`);
  return [
    ...renamed,
    `field ${fieldName(field)}`,
    `operators ${names.join(', ')}`,
    `order ${chain.join('')}`,
    '',
    list.length === 0 ? `ideal ${ideal} = (0)` : `ideal ${ideal} = (\n${list.join(',\n')}\n)`,
    '',
    `compute basis(${ideal})`,
    '',
  ].join('\n');
}

import { expect, it } from 'vitest';
import { rational } from '../../engine/algebra/rational.ts';
import { fingerprint } from '../../engine/language/fingerprint.ts';
import { read } from './reading.ts';
import { pack, unpack } from './transfer.ts';

it('a reading comes back from a worker with its mathematics and its field', () => {
  const reading = read('field GF(7)\noperators a\nprove a = a^2\ncompute basis(assumptions)');
  const { worksheet } = unpack(structuredClone(pack(reading))).analysis;
  expect(worksheet?.tasks.map(fingerprint)).toEqual(reading.tasks.map((task) => task.fingerprint));
  expect(worksheet?.field.from(rational(9n))).toEqual(rational(2n));
});

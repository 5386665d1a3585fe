import { expect } from 'vitest';
import { check } from '../checker.ts';
import type { Certificate } from '../format.ts';

export function expectRejected(certificate: Certificate, reason: string | RegExp): void {
  expect(check(certificate)).toEqual({ status: 'rejected', reason: expect.stringMatching(reason) });
}

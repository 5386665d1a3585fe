import { ROUNDING_BIAS, type Modulus } from './modulus.ts';

/** Below this size a factor is applied without reduction. */
const SMALL_FACTOR = 1024;

/** Sums stay below 2^51 while their load, in units of 2^30, stays below twice this. */
const MAX_LOAD = 2 ** 20;

/**
 * A dense sum of sparse vectors, reduced modulo p only when it is read. A sparse vector at offset i
 * of an array is its length n and then n pairs (column, residue).
 */
export class Accumulator {
  private modulus: Modulus;
  private sums = new Float64Array(0);
  /** Holds every column whose sum is not 0, perhaps twice. */
  private touched = new Int32Array(1024);
  private count = 0;
  private load = 0;

  constructor(modulus: Modulus) {
    this.modulus = modulus;
  }

  /** An upper bound for the number of terms. */
  get size(): number {
    return this.count;
  }

  /** Only while it is empty. */
  configure(modulus: Modulus, columnCount: number): void {
    this.modulus = modulus;
    if (this.sums.length < columnCount) this.sums = new Float64Array(columnCount);
  }

  addTerm(column: number, value: number): void {
    if (this.count === this.touched.length || ++this.load > MAX_LOAD) this.makeRoom(1);
    const sum = this.sums[column];
    if (sum === 0) this.touched[this.count++] = column;
    this.sums[column] = sum + value;
  }

  addMultiple(factor: number, array: Int32Array, offset: number): void {
    const length = array[offset];
    const size = Math.abs(factor);
    this.load += size < SMALL_FACTOR ? size : 1;
    if (this.count + length > this.touched.length || this.load > MAX_LOAD) this.makeRoom(length);
    const { sums, touched } = this;
    const end = offset + 1 + 2 * length;
    let count = this.count;
    if (size < SMALL_FACTOR) {
      for (let i = offset + 1; i < end; i += 2) {
        const column = array[i];
        const sum = sums[column];
        touched[count] = column;
        count += +(sum === 0);
        sums[column] = sum + factor * array[i + 1];
      }
    } else {
      // Modulus.multiply, with what depends on the factor alone taken out of the loop.
      const { prime, reciprocal, biasCorrection } = this.modulus;
      const ratio = factor * reciprocal;
      for (let i = offset + 1; i < end; i += 2) {
        const column = array[i];
        const value = array[i + 1];
        const quotient = (value * ratio + ROUNDING_BIAS) | 0;
        const sum = sums[column];
        touched[count] = column;
        count += +(sum === 0);
        sums[column] =
          sum + ((Math.imul(factor, value) - Math.imul(quotient, prime) + biasCorrection) | 0);
      }
    }
    this.count = count;
  }

  /** Writes the sum as a sparse vector, empties the accumulator, and returns the offset after it. */
  drain(array: Int32Array, offset: number): number {
    const { sums, touched, count, modulus } = this;
    let end = offset + 1;
    for (let i = 0; i < count; i++) {
      const column = touched[i];
      const value = modulus.reduce(sums[column]);
      sums[column] = 0;
      array[end] = column;
      array[end + 1] = value;
      end += 2 * +(value !== 0);
    }
    array[offset] = (end - offset - 1) >> 1;
    this.count = this.load = 0;
    return end;
  }

  /** Reduces every sum, drops repeated columns, and leaves room for `length` more. */
  private makeRoom(length: number): void {
    const vector = new Int32Array(2 * this.count + 1);
    const end = this.drain(vector, 0);
    const wanted = 4 * (vector[0] + length);
    if (this.touched.length < wanted) this.touched = new Int32Array(2 * wanted);
    for (let i = 1; i < end; i += 2) {
      this.touched[this.count++] = vector[i];
      this.sums[vector[i]] = vector[i + 1];
    }
  }
}

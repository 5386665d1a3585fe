import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import type { Polynomial } from '../algebra/polynomial.ts';
import type { Overlap } from './ambiguities.ts';
import type { Block } from './block.ts';

/** What a source is in terms that outlast its round. */
export type SourceName = Overlap | Readonly<{ generator: number }> | Readonly<{ retired: number }>;

/** An element is a combination of its source's remainder and those behind these rows of its round. */
export type Provenance = Readonly<{ source: SourceName; reducers: readonly number[] }>;

export type RoundRecord = Readonly<{
  type: 'round';
  /** Of its ambiguities; −1 if it had none but took in polynomials that could not wait. */
  degree: number;
  block: Block;
  retired: readonly number[];
  exact: boolean;
  /** By row, when tracing. */
  provenance?: readonly Provenance[];
}>;

export type GeneratorRecord = Readonly<{
  type: 'generator';
  polynomial: Polynomial;
  note?: string;
}>;

/**
 * Part of an unfinished round, modulo one prime or exact. Row i of `block` comes from source `sources[i]` of
 * the list whose checksum is `plan`: a release that lists them in another order ignores the draft.
 */
export type DraftRecord = Readonly<{
  plan: number;
  prime: number;
  block: Block;
  sources: Int32Array;
}> &
  Readonly<
    | { type: 'remainders'; vanished: Int32Array }
    | { type: 'image'; reducers: readonly (readonly number[])[] }
  >;

export type Entry = RoundRecord | GeneratorRecord;

/** The extension types are part of the stored format. Arrays are little-endian. */
const extensionCodec = new ExtensionCodec();

[Int32Array, Uint16Array].forEach((TypedArray, type) => {
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof TypedArray
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : null,
    decode: (bytes) => new TypedArray(new Uint8Array(bytes).buffer),
  });
});

function encodeInteger(n: bigint): string {
  return n.toString(16);
}

function decodeInteger(text: string): bigint {
  return text.startsWith('-') ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
}

/** A text holds at most this many integers, since a string's length is limited. */
const INTEGERS_PER_TEXT = 4096;

extensionCodec.register({
  type: 2,
  encode: (value) => (typeof value === 'bigint' ? encode(encodeInteger(value)) : null),
  decode: (bytes) => decodeInteger(decode(bytes) as string),
});

extensionCodec.register({
  type: 3,
  encode(value) {
    if (!Array.isArray(value) || typeof value[0] !== 'bigint') return null;
    const texts: Uint8Array[] = [];
    for (let i = 0; i < value.length; i += INTEGERS_PER_TEXT) {
      const integers = value.slice(i, i + INTEGERS_PER_TEXT) as bigint[];
      texts.push(new TextEncoder().encode(integers.map(encodeInteger).join()));
    }
    return encode(texts);
  },
  decode: (bytes) =>
    (decode(bytes) as Uint8Array[]).flatMap((text) =>
      new TextDecoder().decode(text).split(',').map(decodeInteger),
    ),
});

export function encodeRecord(record: Entry | DraftRecord): Uint8Array {
  return encode(record, { extensionCodec, ignoreUndefined: true });
}

export function decodeEntry(entry: Uint8Array): Entry {
  return decode(entry, { extensionCodec }) as Entry;
}

export function decodeDraft(draft: Uint8Array): DraftRecord {
  return decode(draft, { extensionCodec }) as DraftRecord;
}

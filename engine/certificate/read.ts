import type { core } from 'zod/mini';
import { diagnosticAt, type Diagnostic, type Span } from '../language/diagnostic.ts';
import type { Certificate } from './format.ts';
import { placeOfSyntaxError, placeOfValue } from './json-place.ts';
import { CERTIFICATE_LIMITS } from './limits.ts';
import { RESULT_FORMAT } from './result.ts';
import { certificateSchema } from './schema.ts';

type Path = readonly PropertyKey[];

/** One JSON value of a file, and where its text starts. */
type Document = Readonly<{ json: string; offset: number; value: unknown }>;

class Refusal extends Error {
  readonly span: Span;

  constructor(message: string, { start, end }: Span = { start: 0, end: 0 }, offset = 0) {
    super(message);
    this.span = { start: start + offset, end: end + offset };
  }
}

function parse(json: string, offset: number): Document | undefined {
  try {
    return { json, offset, value: JSON.parse(json) };
  } catch {
    return undefined;
  }
}

function refuseSyntax(json: string, offset: number): never {
  const span = placeOfSyntaxError(json);
  const isCut = span.start >= json.trimEnd().length;
  const message = isCut ? 'The JSON of the certificate ends too early.' : 'This is not valid JSON.';
  throw new Refusal(message, span, offset);
}

/** The whole text as one value, or one value a line. */
function* documentsOf(text: string): Iterable<Document> {
  const whole = parse(text, 0);
  if (whole) return yield whole;
  const firstLine = /\S.*/.exec(text)?.[0] ?? '';
  if (!parse(firstLine, 0)) refuseSyntax(text, 0);
  for (const { 0: line, index } of text.matchAll(/\S[^\r\n]*/g)) {
    yield parse(line, index) ?? refuseSyntax(line, index);
  }
}

function expectation(issue: core.$ZodIssue): string {
  const kinds: Record<string, string> = {
    array: 'a list',
    tuple: 'a list',
    string: 'a string',
    number: 'a whole number',
    int: 'a whole number',
  };
  switch (issue.code) {
    case 'invalid_type':
      return `should be ${kinds[issue.expected] ?? 'an object'}`;
    case 'invalid_value':
      return `should be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
    case 'invalid_format':
      return 'should be a rational number such as "-1/2"';
    case 'invalid_union':
      return 'should be hypothesis, combination, adjoint, rule, squares or penrose';
    default:
      return 'origin' in issue && issue.origin === 'array'
        ? 'has the wrong number of entries'
        : 'is out of range';
  }
}

function formatPath(path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return steps.join('').replace(/^\./, '');
}

function validate({ json, offset }: Document, value: unknown, path: Path): Certificate {
  const issue = certificateSchema.safeParse(value).error?.issues[0];
  // The value itself is kept: the schema's copy would lose a key such as `__proto__` unchecked.
  if (!issue) return value as Certificate;
  const place = [...path, ...issue.path];
  const subject = place.length > 0 ? `In a certificate, ${formatPath(place)}` : 'A certificate';
  throw new Refusal(`${subject} ${expectation(issue)}.`, placeOfValue(json, place), offset);
}

function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

function certificatesIn(document: Document): Certificate[] {
  const results = member(document.value, 'results');
  if (member(document.value, 'format') !== RESULT_FORMAT || !Array.isArray(results)) {
    return [validate(document, document.value, [])];
  }
  return results.flatMap((result, i) =>
    member(result, 'status') === 'proved'
      ? [validate(document, member(result, 'certificate'), ['results', i, 'certificate'])]
      : [],
  );
}

function readAll(text: string): Certificate[] {
  if (text.length > CERTIFICATE_LIMITS.size) {
    const limit = CERTIFICATE_LIMITS.size.toLocaleString('en');
    throw new Refusal(`A certificate may have at most ${limit} characters.`);
  }
  // A space in place of a byte-order mark keeps the offsets.
  const certificates = [...documentsOf(text.replace(/^\uFEFF/, ' '))].flatMap(certificatesIn);
  if (certificates.length === 0) throw new Refusal('These results hold no certificate.');
  return certificates;
}

/** Reads one certificate, one a line, or those in the output of `cofactor run --json`. */
export function readCertificates(text: string): {
  certificates?: readonly Certificate[];
  diagnostics: readonly Diagnostic[];
} {
  try {
    return { certificates: readAll(text), diagnostics: [] };
  } catch (error) {
    const refusal = error instanceof Refusal ? error : new Refusal('This is not a certificate.');
    return { diagnostics: [diagnosticAt(text, refusal.span, refusal.message)] };
  }
}

/** Reads a text that holds exactly one certificate. It has the right shape but is not checked. */
export function readCertificate(text: string): {
  certificate?: Certificate;
  diagnostics: readonly Diagnostic[];
} {
  const { certificates, diagnostics } = readCertificates(text);
  if (!certificates) return { diagnostics };
  if (certificates.length === 1) return { certificate: certificates[0], diagnostics };
  const message = `There are ${certificates.length} certificates here, and one is expected.`;
  return { diagnostics: [diagnosticAt(text, { start: 0, end: 0 }, message)] };
}

import { diagnosticAt, type Diagnostic, type QuickFix, type Span } from './diagnostic.ts';
import { LIMITS } from './limits.ts';

export type Details = Pick<Diagnostic, 'fixes' | 'mismatch'>;

/** Ends the reading of one statement; `Report.attempt` turns it into a diagnostic. */
export class SourceError extends Error {
  readonly span: Span;
  readonly details: Details;

  constructor(span: Span, message: string, details: Details = {}) {
    super(message);
    this.span = span;
    this.details = details;
  }
}

/** A budget for the whole text has run out, so reading cannot go on with the next statement. */
export class Exhausted extends SourceError {}

export function replacement(span: Span, insert: string, title = `Write ${insert}`): QuickFix {
  return { title, edits: [{ span, insert }] };
}

/** Shortens a piece of the user's text for a message. */
export function clip(text: string): string {
  return text.length > 48 ? `${text.slice(0, 46).toWellFormed()}…` : text;
}

/** The diagnostics of one text. A place gets one error, however often a `let` leads back to it. */
export class Report {
  readonly source: string;
  private readonly byPlace = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0 };
  private isExhausted = false;

  constructor(source: string) {
    this.source = source;
  }

  /** Repeated and unlisted ones count too. */
  get errorCount(): number {
    return this.counts.error;
  }

  /** Further errors would not be listed, so there is no need to word them well. */
  get isFull(): boolean {
    return this.isExhausted || this.byPlace.size >= LIMITS.diagnostics;
  }

  /** In the order of the text. */
  get diagnostics(): Diagnostic[] {
    return [...this.byPlace.values()].sort((a, b) => a.span.start - b.span.start);
  }

  error(span: Span, message: string, details: Details = {}): void {
    this.counts.error++;
    if (!this.isFull) this.add({ severity: 'error', span, message, ...details });
  }

  /** Warnings get half of the list at most, so they never crowd out the errors. */
  warn(span: Span, message: string, details: Details = {}): void {
    if (this.isFull || this.counts.warning >= LIMITS.diagnostics / 2) return;
    this.counts.warning++;
    this.add({ severity: 'warning', span, message, ...details });
  }

  /** The result of `read`; undefined if it throws a `SourceError`, or after an `Exhausted`. */
  attempt<T>(read: () => T): T | undefined {
    if (this.isExhausted) return undefined;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.error(error.span, error.message, error.details);
      if (error instanceof Exhausted) this.isExhausted = true;
      return undefined;
    }
  }

  private add(finding: Omit<Diagnostic, 'line' | 'column'>): void {
    const { severity, span, message } = finding;
    const place = `${severity} ${span.start} ${span.end}`;
    if (this.byPlace.has(place)) return;
    this.byPlace.set(place, { ...diagnosticAt(this.source, span, message), ...finding });
  }
}

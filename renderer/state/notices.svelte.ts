export type Notice = Readonly<{
  /** A notice replaces an earlier one on the same topic. */
  topic: string;
  /** Only `info` goes away by itself. */
  tone: 'info' | 'warning' | 'error';
  text: string;
  details?: readonly string[];
  action?: Readonly<{ label: string; perform(): void }>;
}>;

const INFO_MILLISECONDS = 10_000;
/** Long enough to notice a mistake and reach for Undo. */
const OFFER_MILLISECONDS = 60_000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export class Notices {
  all: readonly Notice[] = $state.raw([]);

  show(notice: Notice): void {
    this.all = [...this.all.filter(({ topic }) => topic !== notice.topic), notice];
    if (notice.tone !== 'info') return;
    const lifetime = notice.action ? OFFER_MILLISECONDS : INFO_MILLISECONDS;
    setTimeout(() => (this.all = this.all.filter((other) => other !== notice)), lifetime);
  }

  dismiss(topic: string): void {
    this.all = this.all.filter((notice) => notice.topic !== topic);
  }

  /** Does what the user asked for, and tells them if it fails. */
  async attempt(action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (error) {
      const text = messageOf(error);
      const known = this.all.some((notice) => notice.text.includes(text));
      if (!known) this.show({ topic: 'failure', tone: 'error', text });
    }
  }
}

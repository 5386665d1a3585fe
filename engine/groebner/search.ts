import type { Archive } from './journal.ts';
import type { Steps } from './steps.ts';
import type { Team } from './team.ts';

/** What the service lends to a search. */
export type Resources = Readonly<{
  archive: Archive;
  /** Over QQ, use rational arithmetic throughout. */
  exact?: boolean;
  team?: Team;
  /** How much the caches of this search may take. */
  memoryBytes?: number;
}>;

/** A goal or a procedure at work. A new one on the same archive goes on where this one stopped. */
export type Search<Result> = Readonly<{
  /** Need not end. */
  steps: Steps<Result>;
  /** The `open` result as it stands; may be asked for at any yield and after a stop. */
  snapshot(): Result;
}>;

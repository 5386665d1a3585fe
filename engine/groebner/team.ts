/** Helper threads for one completion at a time. */
export type Team = Readonly<{ threads: number; close(): void }>;

/** In the gallery's order. A true theorem is filed by the words of its path. */
const SUBJECTS = {
  'Operator equations': /axb|solution|solvable|sylvester|douglas/,
  'Reverse order laws': /reverse-order|-law-|-law\./,
  'Drazin and group inverses': /drazin|group|core-/,
  'Moore–Penrose inverses': /pinv|star-order|urquhart|zlobec/,
  'Positive operators': /positive|antitone|parallel-sum/,
  'Projections and isometries': /projection|idempotent|isometr|unitary/,
  'Control and estimation': /kalman|riccati|youla|gauss|least-squares|operator-model/,
  'Diagram chases': /diagrams\/|commuting-square/,
  'Ranges and kernels': /range|kernel|injective/,
};

type Subject = keyof typeof SUBJECTS;

export const TOPICS = [
  ...(Object.keys(SUBJECTS) as Subject[]),
  'Identities in rings',
  'Plausible, but false',
  'Procedures',
] as const;

export type Topic = (typeof TOPICS)[number];

export function topicOf(path: string, text: string): Topic {
  if (/^compute /m.test(text)) return 'Procedures';
  if (/^# expect: false/m.test(text)) return 'Plausible, but false';
  const subject = (Object.keys(SUBJECTS) as Subject[]).find((name) => SUBJECTS[name].test(path));
  return subject ?? 'Identities in rings';
}

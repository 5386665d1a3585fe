/** Without case, accents or the difference between hyphens and dashes. */
function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .replace(/\p{Dash}/gu, ' ')
    .toLowerCase();
}

/** Whether every word of the query is in the text. */
export function matches(query: string, text: string): boolean {
  const searched = plain(text);
  return plain(query)
    .split(/\s+/)
    .every((word) => searched.includes(word));
}

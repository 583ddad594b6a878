/** For a place of fixed size, such as a running header. The whole text stands elsewhere in the document. */
export function shorten(text: string, room: number): string {
  let used = 0;
  const kept = [...text].filter((character) => (used += widthOfCharacter(character)) <= room).join('');
  return kept === text ? text : `${kept.trimEnd()}…`;
}

/** In widths of a digit, and never too little. */
export function widthOfText(text: string): number {
  return [...text].reduce((total, character) => total + widthOfCharacter(character), 0);
}

function widthOfCharacter(character: string): number {
  return character > '\u10ff' ? 2 : /[A-Zmw]/.test(character) ? 1.3 : 1;
}

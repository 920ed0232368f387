/** Everything in a text that could be an identifier, found without parsing it. */
export function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

/** Whether the text holds one of the names as a word. It takes no longer for more names. */
export function mentions(code: string, names: ReadonlySet<string>): boolean {
  return names.size > 0 && wordsIn(code).some((word) => names.has(word === 'import' ? 'default' : word));
}

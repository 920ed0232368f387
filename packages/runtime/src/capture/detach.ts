/** A prefix that does not keep the whole string alive, as a bare slice would. It never splits a surrogate pair. */
export function detachedPrefix(text: string, length: number): string {
  const end = /[\ud800-\udbff]/.test(text.charAt(length - 1)) ? length - 1 : length;
  return ` ${text.slice(0, end)}`.slice(1);
}

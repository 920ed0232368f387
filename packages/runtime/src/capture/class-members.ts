/** Whether one of these prototypes defines all of these members itself. Minifiers rename classes, but not members. */
export function definesAll(prototypes: readonly object[], ...members: string[]): boolean {
  return prototypes.some((prototype) => members.every((member) => Object.hasOwn(prototype, member)));
}

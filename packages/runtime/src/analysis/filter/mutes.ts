import type { LogEntry } from '../../log/entry.js';

/** Every instance of an owner or, with `name`, one of its members. */
export interface Mute {
  readonly owner: string;
  readonly name?: string;
}

export function muteLabel({ owner, name }: Mute): string {
  return name === undefined ? owner : `${owner}.${name}`;
}

export function isMuted(mutes: readonly Mute[], entry: LogEntry): boolean {
  return mutes.some(({ owner, name }) => owner === entry.owner.name && (name ?? entry.name) === entry.name);
}

export const HELD_LIMITS = {
  /** Objects that one new value may add to those that are watched for writes. */
  objects: 200_000,
  /** Objects that are compared with their copies when the app announces a change in place. */
  announced: 5000,
  /** Holders that are searched for the way from a written object to its sources. */
  holders: 2000,
  /** Keys of one object that are compared one by one, before all of it is. */
  keys: 16,
  /** Callbacks that are added or removed in a row, after which a Map or Set is taken for a list of subscribers. */
  registrations: 32,
} as const;

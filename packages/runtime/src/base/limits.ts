/** Every cap of the runtime. docs/limits.md lists them for users. */
export const LIMITS = {
  /** Nodes below the root that one snapshot copies. */
  nodes: 200,
  /** Nodes spent on a collection that cannot fit, so that its siblings keep a share. */
  oversizedNodes: 60,
  /** Characters kept of one string. */
  stringLength: 10_000,
  /** Characters after which formatting stops opening further items. */
  textLength: 10_000,
  /** Changed paths that the entry of a large value keeps. */
  changes: 50,
  /** Items compared by identity to find those paths. */
  comparisons: 200_000,
  /** Levels that this comparison descends. */
  diffDepth: 32,
  /** Milliseconds for which one call's writes beyond a large value's summary share an entry. */
  burstTime: 100,
  /** Keys of an annotated object that are searched after a write to a computed key. */
  searchedKeys: 200,
  /** In a larger one, the computed keys last used that are looked at in their place. */
  recentKeys: 8,
  /** Keys of an annotated object that get their accessors at once. */
  trackedKeys: 5000,
  /** Annotated locals that one run of a function observes. In a loop, the oldest then ends. */
  locals: 1000,
  /** Arguments captured of one call. */
  args: 50,
  /** Frames kept of a caller's stack. */
  stackFrames: 20,
  /** Characters of one value in a diagram. */
  diagramValueLength: 80,
  /** Names whose redaction verdict is remembered. */
  redactionCache: 5000,
  /** Lists of keys whose verdicts are remembered, counted by their last keys. */
  shapes: 500,
  /** Characters that a secret needs in order to be hidden wherever it turns up. */
  shortestSecret: 6,
  /** The same for a secret of letters alone, which could be an ordinary word. */
  shortestSecretWord: 8,
  /** Characters that a text needs in order to name a secret and give its value, as `pin=1` does. */
  shortestNamedText: 5,
  /** Secrets that are remembered by value, and their characters in all. */
  secrets: 1000,
  secretCharacters: 200_000,
  /** Members of a secret object, and levels of it, whose texts are remembered as secrets. */
  secretMembers: 50,
  secretDepth: 3,
  /** Short texts from password fields that are remembered. */
  typedTexts: 64,
  /** Inputs of a page among which password fields are looked for. */
  searchedInputs: 200,
  /** Prototypes followed from one object. A proxy can claim an endless chain. */
  prototypeDepth: 64,
  /** Instances of one class that are tuned for fast field access. */
  fastInstances: 100,
  defaultBufferSize: 1000,
  /** Entries of the shared buffer under `auto`. */
  autoBufferSize: 20_000,
  maxBufferSize: 500_000,
} as const;

export const recorder = {
  /** True while a capture or a logger runs. What those do is not logged, so neither can loop. */
  busy: false,
  /** True while time travel has the app in a past state. */
  rewound: false,
  /** Logs the writes that a running call has gathered. It must run before any other entry is made. */
  unpublished: undefined as (() => void) | undefined,
};

/** Runs `read` so that nothing it does is logged. */
export function whileBusy<T>(read: () => T): T {
  const { busy } = recorder;
  recorder.busy = true;
  try {
    return read();
  } finally {
    recorder.busy = busy;
  }
}

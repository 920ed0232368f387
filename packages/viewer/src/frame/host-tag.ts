/** The host has a tag of its own, so that the app's style rules for `div` do not apply to it. */
export const HOST_TAG = 'debuggable-viewer';

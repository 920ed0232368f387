/** The viewer's host has a tag of its own, so that the app's style rules for `div` do not apply to it. */
export const VIEWER_TAG = 'debuggable-viewer';

/** The `identifierPrefix` of the viewer's own root, whose commits are not the app's. */
export const VIEWER_PREFIX = 'debuggable-';

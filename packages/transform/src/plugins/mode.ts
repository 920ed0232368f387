/** `unknown` is off, as production is, but turning it on is no cause for a warning. */
export type Mode = 'development' | 'production' | 'unknown';

/** The mode that a value of `NODE_ENV` stands for, in quotes or not. Undefined where there is no value. */
export function modeOf(nodeEnv: string | undefined): Mode | undefined {
  if (!nodeEnv) return undefined;
  const name = nodeEnv.replaceAll(/["'`]/g, '');
  if (name === 'development' || name === 'test') return 'development';
  return name === 'production' ? 'production' : 'unknown';
}

/** The mode of a webpack-style build. webpack and Rspack take a missing `mode` for production. */
export function webpackMode(mode: string | undefined): Mode {
  return modeOf(mode === 'none' ? process.env.NODE_ENV : (mode ?? 'production')) ?? 'unknown';
}

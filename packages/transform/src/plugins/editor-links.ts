import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * An entry names its file from the project's root, but Vite's editor route looks in the folder that it was
 * started in. Returns the request's address with the file in full, if it is for that route.
 */
export function withFullPath(url: string, root: string): string {
  const [path = '', query] = url.split('?');
  if (!path.endsWith('/__open-in-editor')) return url;
  const parameters = new URLSearchParams(query);
  const place = parameters.get('file');
  if (place === null || !existsSync(resolve(root, place.replace(/(?::\d+){1,2}$/, '')))) return url;
  parameters.set('file', resolve(root, place));
  return `${path}?${parameters}`;
}

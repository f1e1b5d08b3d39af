import { headerValue, type Request, type Response } from './message.js';

const trimmed = (path: string): string => path.replace(/\/$/, '');

/**
 * The path of the resource that Location names. Undefined unless that is an HTTP URI, or a reference to one. The
 * collection that a POST went to is none: a DELETE there might remove more than was created.
 */
export function createdPath(request: Request, response: Response): string | undefined {
  const [location, base] = [headerValue(response, 'location')?.trim(), `http://server${request.path}`];
  if (!location || /\s/.test(location) || !URL.canParse(location, base)) return undefined;
  const { protocol, pathname } = new URL(location, base);
  const isCollection = request.method === 'POST' && trimmed(pathname) === trimmed(new URL(base).pathname);
  return ['http:', 'https:'].includes(protocol) && !isCollection ? pathname : undefined;
}

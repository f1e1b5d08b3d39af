import { headerValue, type Request, type Response } from './message.js';

/** The path of the resource that Location names. Undefined unless that is an HTTP URI, or a reference to one. */
export function createdPath(request: Request, response: Response): string | undefined {
  const [location, base] = [headerValue(response, 'location')?.trim(), `http://server${request.path}`];
  if (!location || /\s/.test(location) || !URL.canParse(location, base)) return undefined;
  const { protocol, pathname } = new URL(location, base);
  return ['http:', 'https:'].includes(protocol) ? pathname : undefined;
}

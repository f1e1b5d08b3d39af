// Finds the operation that a request addresses.
import { isJsonObject, type JsonObject } from '../json.js';
import { pathAndQuery, type Request } from '../message.js';
import { type Documents, type Located, objectAt, resolve } from './folder.js';

export interface Route {
  /** The API's base path and the resource's template, such as /nudm-sdm/v2/{supi}/am-data. */
  template: string;
  segments: string[];
  item: Located;
}

export interface Operation extends Located {
  name: string;
}

function isVariable(segment: string): boolean {
  return segment.startsWith('{') && segment.endsWith('}');
}

function basePath(document: JsonObject): string {
  const [server]: unknown[] = Array.isArray(document.servers) ? document.servers : [];
  const url = isJsonObject(server) && typeof server.url === 'string' ? server.url : '';
  return url.replace(/^(?:\{\w+\}|\w+:\/\/[^/]*)/, '').replace(/\/$/, '');
}

/** Longer templates first; then, from the left, a fixed segment before a variable one. */
function bySpecificity(one: Route, other: Route): number {
  const shape = ({ segments }: Route): string => segments.map((segment) => (isVariable(segment) ? '1' : '0')).join('');
  return other.segments.length - one.segments.length || shape(one).localeCompare(shape(other));
}

export function listRoutes(documents: Documents): Route[] {
  const routes = [...documents].flatMap(([file, document]) =>
    Object.entries(objectAt(document, 'paths') ?? {}).flatMap(([path, node]): Route[] => {
      const template = basePath(document) + path;
      const segments = template.split('/').slice(1);
      const item = resolve(documents, file, node);
      // Any prefix is allowed, so a template with no fixed segment would claim every request.
      return item && segments.some((segment) => segment !== '' && !isVariable(segment))
        ? [{ template, segments, item }]
        : [];
    }),
  );
  return routes.sort(bySpecificity);
}

/** Matches the end of the path, since an apiRoot may bring a prefix of its own. */
export function findOperation(routes: Route[], request: Request): Operation | undefined {
  const sent = pathAndQuery(request).path.split('/').slice(1);
  const route = routes.find(({ segments }) => {
    const tail = sent.slice(-segments.length);
    return segments.every((segment, index) => (isVariable(segment) ? Boolean(tail[index]) : segment === tail[index]));
  });
  const node = objectAt(route?.item.node, request.method.toLowerCase());
  return route && node && { file: route.item.file, node, name: `${request.method} ${route.template}` };
}

import type { JsonObject } from './json.js';
import { type HeaderLines, NO_BODY, type Response } from './message.js';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

export function emptyResponse(status: number, headers: HeaderLines = []): Response {
  return { status, headers, body: NO_BODY };
}

export function jsonResponse(
  status: number,
  content: unknown,
  headers: HeaderLines = [],
  mediaType = 'application/json',
): Response {
  return { status, headers: [['content-type', mediaType], ...headers], body: Buffer.from(JSON.stringify(content)) };
}

export function problemResponse(status: number, problem: JsonObject, headers: HeaderLines = []): Response {
  return jsonResponse(status, { status, ...problem }, headers, PROBLEM_MEDIA_TYPE);
}

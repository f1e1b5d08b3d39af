import type { Request } from '../../sbi/message.js';
import { decodedBody } from '../../sbi/schemas/content.js';

const REMEMBERED_MARKERS = 400;

const bodyText = (request: Request): string => (decodedBody(request) ?? request.body).toString('latin1');

const wholeText = (request: Request): string => `${request.path}\n${request.headers.join('\n')}\n${bodyText(request)}`;

const isMarked = (text: string, markers: string[]): boolean => markers.some((marker) => text.includes(marker));

/** Tells a late message of an earlier case from this case's traffic. Systems drop markers that they do not know, so any one will do. */
export class Attribution {
  private current: string[] = [];
  private earlier: string[] = [];

  begin(markers: string[]): void {
    this.earlier = [...this.current, ...this.earlier].slice(0, REMEMBERED_MARKERS);
    this.current = markers;
  }

  isFromEarlierCase(request: Request): boolean {
    if (isMarked(request.path, this.current)) return false;
    const whole = wholeText(request);
    return !isMarked(whole, this.current) && isMarked(whole, this.earlier);
  }
}

/** The overlapping steps that may have caused a request. Its path counts first, since headers are what systems mix up. */
export function likelyCauses<Step extends { markers: string[] }>(request: Request, steps: Step[]): Step[] {
  if (steps.length < 2) return steps;
  const texts = [request.path, bodyText(request)];
  const found = [1, Infinity].flatMap((strongest) =>
    texts.map((text) => steps.filter(({ markers }) => isMarked(text, markers.slice(0, strongest)))),
  );
  return found.find((marked) => marked.length > 0) ?? steps;
}

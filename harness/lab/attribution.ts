import type { Request } from '../../sbi/message.js';

const REMEMBERED_MARKERS = 400;

/** Tells a late message of an earlier case from this case's traffic. Systems drop markers that they do not know, so any one will do. */
export class Attribution {
  private current: string[] = [];
  private earlier: string[] = [];

  begin(markers: string[]): void {
    this.earlier = [...this.current, ...this.earlier].slice(0, REMEMBERED_MARKERS);
    this.current = markers;
  }

  isFromEarlierCase(request: Request): boolean {
    const marked = (text: string, markers: string[]): boolean => markers.some((marker) => text.includes(marker));
    if (marked(request.path, this.current)) return false;
    const whole = `${request.path}\n${request.headers.join('\n')}\n${request.body.toString('latin1')}`;
    return !marked(whole, this.current) && marked(whole, this.earlier);
  }
}

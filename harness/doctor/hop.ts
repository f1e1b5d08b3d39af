/** The result of one of the doctor's checks. `note` is worth knowing, and stops nothing. */
export interface Hop {
  name: string;
  status: 'ok' | 'note' | 'failed';
  detail: string;
}

export const ok = (name: string, detail: string): Hop => ({ name, status: 'ok', detail });
export const note = (name: string, detail: string): Hop => ({ name, status: 'note', detail });
export const failed = (name: string, detail: string): Hop => ({ name, status: 'failed', detail });

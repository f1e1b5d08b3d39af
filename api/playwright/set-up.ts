import { lab } from './lab-process.js';

/** Playwright calls reporters also to list tests and to merge reports. Only a real run comes by here. */
export default function setUp(): void {
  lab.wanted = true;
}

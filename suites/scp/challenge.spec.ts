import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.challenge');
test.describe("A producer's challenge", () => {
  for (const one of cases) test(...one);
});

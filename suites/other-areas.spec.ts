// The cases of areas that have no spec, such as those of your own vectors.
import { casesWithoutSpec, test } from './cases.js';

const cases = await casesWithoutSpec();
test.describe('Other areas', () => {
  for (const one of cases) test(...one);
});

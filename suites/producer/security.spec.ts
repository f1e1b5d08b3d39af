import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.security');
test.describe('Optional claims, assertions and hardening', () => {
  for (const one of cases) test(...one);
});

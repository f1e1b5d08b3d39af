import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.resource-uris');
test.describe('Resource URIs', () => {
  for (const one of cases) test(...one);
});

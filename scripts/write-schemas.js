// Writes the JSON Schemas that editors use, from the definitions that the suite checks with.
import { mkdirSync, writeFileSync } from 'node:fs';
import { publishedSchemas } from '../dist/harness/run/published-schemas.js';

mkdirSync('vectors/schemas', { recursive: true });
for (const [name, text] of publishedSchemas()) writeFileSync(`vectors/schemas/${name}`, text);

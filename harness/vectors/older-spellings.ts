import { isJsonObject, type JsonObject } from '../../sbi/json.js';

const objectsIn = (...values: unknown[]): JsonObject[] => values.flat().filter(isJsonObject);

function move(holder: unknown, name: string, put: (value: unknown, holder: JsonObject) => void): void {
  if (!isJsonObject(holder) || !(name in holder)) return;
  put(holder[name], holder);
  delete holder[name];
}

/** Rewrites, in place, the four spellings that only one role's vectors had in the first release. */
export function respell(vector: unknown): void {
  for (const step of objectsIn(Object(vector).steps)) {
    move(step, 'answerHeaders', (headers) => Object.assign(step, { answer: { ...Object(step.answer), headers } }));
    // Steps may share one "notify" through an alias, and each needs the headers.
    if (isJsonObject(step.notify)) step.notify = { ...step.notify };
    move(step.notify, 'headers', (headers) => Object.assign(step, { headers }));
    const matches = objectsIn(step.assume, Object(step.onlyIf).match, step.expect);
    for (const match of matches.flatMap((one) => objectsIn(one, one.when))) {
      move(match.response, 'cause', (cause, response) =>
        Object.assign(response, { problem: { ...Object(response.problem), cause } }),
      );
      move(match.someResponse, 'header', (name, response) =>
        Object.assign(response, { headers: { [String(name)]: 'present' } }),
      );
    }
  }
}

import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { anyObject } from '../../dist/sbi/schemas/build.js';
import { SCHEMAS } from '../../dist/sbi/schemas/catalogue.js';
import { DISCOVERY_PARAMETERS, MANDATORY_DISCOVERY_PARAMETERS } from '../../dist/sbi/schemas/discovery-parameters.js';
import { checkSchema } from '../../dist/sbi/schemas/index.js';
import { parseTokenForm, writeTokenForm } from '../../dist/sbi/token-form.js';
import { needsSpec } from '../support/prerequisites.js';
import { createGenerator, textsAround } from './generate.js';
import { FILES, loadPublished } from './published.js';

const HOMES = {
  ProblemDetails: FILES.common,
  Fqdn: FILES.common,
  NFProfile: FILES.management,
  SubscriptionData: FILES.management,
  NotificationData: FILES.management,
  SearchResult: FILES.discovery,
};

describe("our schemas against 3GPP's", needsSpec, () => {
  let published;
  before(() => {
    published = loadPublished();
  });

  function publishedType(name) {
    if (name !== 'PatchItems') return published.type(HOMES[name] ?? FILES.token, name);
    const { patch } = published.documents[FILES.management].paths['/nf-instances/{nfInstanceID}'];
    return patch.requestBody.content['application/json-patch+json'].schema;
  }

  function outline(flat) {
    const { type, format, minimum, maximum, minLength, maxLength, maxItems, uniqueItems } = flat;
    return {
      ...{ type, format, minimum, maximum, minLength, maxLength, maxItems, uniqueItems },
      enum: flat.enum,
      minItems: flat.minItems ?? 0,
      minProperties: flat.minProperties ?? 0,
      members: Object.keys(flat.properties ?? {}).sort(),
      required: (flat.required ?? []).toSorted(),
      hasPattern: flat.pattern !== undefined,
      choices: [flat.anyOf?.length, flat.oneOf?.length],
    };
  }

  const comparedPatterns = new Set();

  function assertSameShape(ourSchema, theirSchema, place) {
    const [ours, theirs] = [published.flatten(ourSchema), published.flatten(theirSchema)];
    if (ourSchema === anyObject) {
      const forms = theirs.type ? [theirs] : theirs.oneOf.map(published.flatten);
      for (const form of forms) assert.ok(form.type === 'object' && !form.nullable, place);
      return;
    }
    // The rules on a notification's event are laid out differently; whole values compare them.
    const layoutOnly = place === 'NotificationData' ? { choices: [] } : {};
    assert.deepEqual({ place, ...outline(ours), ...layoutOnly }, { place, ...outline(theirs), ...layoutOnly });
    if (ours.properties) assert.deepEqual([place, ours.not], [place, theirs.not]);
    if (ours.pattern && !comparedPatterns.has(ours.pattern + theirs.pattern)) {
      comparedPatterns.add(ours.pattern + theirs.pattern);
      for (const text of [...textsAround(theirs.pattern), ...textsAround(ours.pattern)]) {
        const [byUs, byThem] = [ourSchema, theirSchema].map((schema) => published.ajv.validate(schema, text));
        assert.equal(byUs, byThem, `${place}: ${JSON.stringify(text)}`);
      }
    }
    for (const [name, member] of Object.entries(ours.properties ?? {})) {
      assertSameShape(member, theirs.properties[name], `${place}.${name}`);
    }
    for (const key of ['items', 'additionalProperties']) {
      if (ours[key] || theirs[key]) assertSameShape(ours[key], theirs[key], `${place}[]`);
    }
    for (const key of place === 'NotificationData' ? [] : ['anyOf', 'oneOf']) {
      for (const [index, form] of (ours[key] ?? []).entries()) assertSameShape(form, theirs[key][index], place);
    }
  }

  /** Whether an error lies in an object whose inside we do not check. */
  function isOutOfScope(schema, { instancePath, keyword }) {
    let current = schema;
    for (const step of instancePath.split('/').slice(1)) {
      if (current === anyObject) return true;
      const flat = published.flatten(current);
      current = flat.properties?.[step] ?? flat.items ?? flat.additionalProperties;
    }
    return current === anyObject && keyword !== 'type';
  }

  for (const [name, ours] of Object.entries(SCHEMAS)) {
    test(`${name} has the same members, types, bounds and patterns`, () => {
      assertSameShape(ours, publishedType(name), name);
    });

    test(`${name} gives the same verdict on generated and damaged values`, () => {
      const theirs = publishedType(name);
      const validate = published.ajv.compile(theirs);
      const { generate, damage } = createGenerator(published);
      const tally = { accepted: 0, rejected: 0 };
      for (let round = 0; round < 600; round++) {
        const whole = generate(theirs);
        for (const value of [whole, damage(whole), damage(whole)]) {
          const problems = checkSchema(name, value);
          if (validate(value)) {
            tally.accepted++;
            assert.deepEqual(problems, [], JSON.stringify(value));
          } else if (!validate.errors.every((error) => isOutOfScope(ours, error))) {
            tally.rejected++;
            assert.notDeepEqual(problems, [], JSON.stringify([value, validate.errors]));
          }
        }
      }
      assert.ok(tally.accepted > 200 && tally.rejected > 200, JSON.stringify(tally));
    });
  }

  test('the discovery table has every query parameter, with its encoding and type', () => {
    const { parameters } = published.documents[FILES.discovery].paths['/nf-instances'].get;
    const inQuery = parameters.filter((parameter) => parameter.in === 'query');
    const names = (list) => list.map(({ name }) => name).sort();
    assert.deepEqual([...DISCOVERY_PARAMETERS.keys()].sort(), names(inQuery));
    assert.deepEqual(MANDATORY_DISCOVERY_PARAMETERS.toSorted(), names(inQuery.filter(({ required }) => required)));
    for (const { name, content, explode, schema } of inQuery) {
      const ours = DISCOVERY_PARAMETERS.get(name);
      const plainEncoding = explode === false ? 'list' : 'scalar';
      assert.equal(ours.encoding, content ? 'json' : plainEncoding, name);
      if (name === 'nsacf-capability') assert.deepEqual(ours.schema, {});
      else assertSameShape(ours.schema, schema ?? content['application/json'].schema, name);
    }
  });

  test('every valid token request survives the form, in the published encoding', () => {
    const { content } = published.documents[FILES.token].paths['/oauth2/token'].post.requestBody;
    const { schema, encoding } = content['application/x-www-form-urlencoded'];
    const { generate } = createGenerator(published);
    const seen = new Set();
    for (let round = 0; round < 300; round++) {
      // The items of analyticsIds have no type in these files, so the generator would fill them with anything.
      const { analyticsIds: _, ...request } = generate(schema);
      const form = writeTokenForm(request);
      assert.deepEqual(parseTokenForm(form), request);
      for (const name of Object.keys(encoding).filter((member) => member in request)) {
        seen.add(name);
        const expected = encoding[name].explode ? request[name] : [JSON.stringify(request[name])];
        assert.deepEqual(new URLSearchParams(form).getAll(name), expected);
      }
    }
    assert.equal(seen.size, Object.keys(encoding).length);
  });
});

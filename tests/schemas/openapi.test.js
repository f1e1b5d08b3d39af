import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { loadOpenApi, OpenApiError } from '../../dist/sbi/openapi/index.js';
import { multipart, request, response } from './messages.js';

const root = mkdtempSync(join(tmpdir(), 'openapi-'));
after(() => rmSync(root, { recursive: true }));

function folderOf(files) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const SHOP = `
openapi: 3.0.0
servers: [{ url: '{apiRoot}/shop/v1' }]
paths:
  /{id}:
    put:
      requestBody:
        content:
          application/json: { schema: { $ref: '#/components/schemas/Item' } }
          multipart/related: { schema: { properties: { jsonData: { $ref: '#/components/schemas/Item' } } } }
      responses:
        '200': { content: { application/json: { schema: { $ref: '#/components/schemas/Item' } } } }
        '201': { content: { application/json: { schema: { $ref: 'Absent.yaml#/components/schemas/X' } } } }
        '204': { description: done }
        '404': { $ref: 'Absent.yaml#/components/responses/404' }
  /basket:
    put:
      requestBody: { content: { application/json: { schema: { type: array } } } }
components:
  schemas:
    Item:
      description: 'A quoted text whose second line
      isn''t indented: enough'
      type: object
      required: [id, secret]
      properties:
        id: { type: string, readOnly: true }
        secret: { type: string, writeOnly: true }
        colour: { type: string, enum: [red], nullable: true }
        made: { type: string, format: date-time }
        mail: { type: string, pattern: '^a\\@b$', format: unheard-of }
        part: { $ref: 'Parts.yaml#/components/schemas/Part' }
    Either: { oneOf: [{ $ref: 'Absent.yaml#/components/schemas/X' }, { type: string }] }
    Overlap: { oneOf: [{ $ref: '#/components/schemas/Item' }, { $ref: 'Parts.yaml#/components/schemas/Part' }] }
    Exclusive: { oneOf: [{ required: [a] }, { required: [b] }] }
    Foreign: { properties: { a: { $ref: 'Absent.yaml#/components/schemas/X' } } }
    NotForeign: { not: { $ref: '#/components/schemas/Foreign' } }
    NotPart: { not: { $ref: 'Parts.yaml#/components/schemas/Part' } }
    Sloppy: { type: strng, required: true, pattern: '(', enum: [] }
    Circle: { $ref: '#/components/schemas/Circle' }
`;
const PARTS = `
openapi: 3.0.0
components:
  schemas:
    Part:
      type: object
      properties:
        inner: { $ref: '#/components/schemas/Part' }
        size: { type: integer, minimum: 0, exclusiveMinimum: true }
`;
const api = loadOpenApi(folderOf({ 'Shop.yaml': SHOP, 'Parts.yaml': PARTS, 'README.md': 'ignored' }));
const checkType = (name, value) => api.checkType('Shop.yaml', name, value);
const put = (body, type) => request('PUT', '/shop/v1/7', body, type);

test('an unusable folder or file is refused with its name, the cause and the fix', () => {
  const withSubfolder = folderOf({});
  mkdirSync(join(withSubfolder, 'Dir.yaml'));
  const cases = [
    [join(root, 'absent'), /absent: ENOENT.*Name a folder/],
    [folderOf({}), /has no \.yaml file\. Name a folder/],
    [
      folderOf({ 'Bad.yaml': `${SHOP}x: [1\ny: 2` }),
      new RegExp(`Bad.yaml: .* at line ${SHOP.split('\n').length + 1},.*Replace it`),
    ],
    [folderOf({ 'Empty.yaml': '' }), /Empty\.yaml: it has no "openapi" field.*Replace it/],
    [withSubfolder, /Dir\.yaml: EISDIR.*Replace it/],
  ];
  for (const [folder, message] of cases) {
    assert.throws(() => loadOpenApi(folder), { name: 'OpenApiError', message });
  }
  assert.throws(() => checkType('Unheard', {}), OpenApiError);
});

test('nullable, formats, patterns and references between files are followed', () => {
  assert.deepEqual(checkType('Item', { colour: null, mail: 'a@b', extension: 1 }), []);
  assert.deepEqual(checkType('Item', { id: null, colour: 'blue', made: 'today', part: { inner: { size: 0 } } }), [
    'Item.id must be a string, but is null.',
    'Item.colour must be "red", but is "blue".',
    'Item.made must have the format date-time, but is "today".',
    'Item.part.inner.size must be > 0, but is 0.',
  ]);
});

test('what the folder leaves open or gets wrong never causes a rejection', () => {
  const cases = { Either: 'text', Overlap: {}, NotForeign: { a: 1 }, Sloppy: 1, Circle: 1 };
  for (const [name, value] of Object.entries(cases)) assert.deepEqual(checkType(name, value), [], name);
});

test('choices and negations that are fully known still reject', () => {
  assert.deepEqual(checkType('Exclusive', { a: 1, b: 2 }), [
    'Exclusive must have exactly one of a or b, but has a and b.',
  ]);
  assert.deepEqual(checkType('Overlap', 1), ['Overlap must be an object, but is 1.']);
  assert.equal(checkType('NotPart', {}).length, 1);
});

test('a value too deep to check is not passed', () => {
  const deep = JSON.parse(`${'{"inner":'.repeat(50_000)}{}${'}'.repeat(50_000)}`);
  assert.match(checkType('Item', { part: deep }).join(), /^Item could not be checked/);
});

test('readOnly members are required in responses only, writeOnly ones in requests only', () => {
  assert.deepEqual(api.checkRequest(put({})), [
    'In the request PUT /shop/v1/{id}, Item lacks the mandatory member secret.',
  ]);
  assert.deepEqual(api.checkResponse(put({}), response(200, {})), [
    'In the 200 response to PUT /shop/v1/{id}, Item lacks the mandatory member id.',
  ]);
});

test('the operation is found behind a prefix, and a fixed segment beats a variable', () => {
  assert.deepEqual(api.checkRequest(request('PUT', '/site/a/shop/v1/7?x=/y', { secret: 's' })), []);
  assert.deepEqual(api.checkRequest(request('PUT', '/shop/v1/basket', [])), []);
});

test('nothing checked is undefined, not a pass', () => {
  const callback = put({});
  callback.headers.push(['3gpp-sbi-callback', 'Shop_Notify']);
  const others = [
    ['POST', '/shop/v1/7'],
    ['PUT', '/shop/v2/7'],
    ['PUT', '/shop/v1/'],
    ['__proto__', '/shop/v1/7'],
  ];
  for (const sent of [put(''), callback, ...others.map(([method, path]) => request(method, path, {}))]) {
    assert.equal(api.checkRequest(sent), undefined, `${sent.method} ${sent.path}`);
  }
  for (const status of [201, 202, 204, 404]) assert.equal(api.checkResponse(put({}), response(status, {})), undefined);
});

test('ProblemDetails is checked on any error of a known operation', () => {
  assert.deepEqual(api.checkResponse(put({}), response(504, { status: 'x' }, 'application/problem+json')), [
    'In the 504 response to PUT /shop/v1/{id}, ProblemDetails.status must be an integer, but is "x".',
  ]);
});

test('a wrong media type and broken JSON are told, and gzip is undone', () => {
  assert.match(api.checkRequest(put({}, 'text/plain')).join(), /must be application\/json or multipart\/related/);
  assert.match(api.checkRequest(put('{')).join(), /the body must be JSON, but is "\{"/);
  const zipped = put(gzipSync('{"secret":"s"}'));
  zipped.headers.push(['content-encoding', 'gzip']);
  assert.deepEqual(api.checkRequest(zipped), []);
});

test('the JSON part of a multipart body is checked', () => {
  assert.deepEqual(api.checkRequest(put(...multipart({ secret: 'é' }))), []);
  assert.match(
    api.checkRequest(put(...multipart({ secret: ['é'] }))).join(),
    /secret must be a string, but is \["é"\]/,
  );
  assert.match(api.checkRequest(put('no parts', 'multipart/related; boundary=b')).join(), /must be parts between/);
});

import { headerValue, mediaType, type Request, type Response } from '../message.js';
import { decodedBody } from '../schemas/content.js';
import { checkSchema } from '../schemas/index.js';
import { checkBody, checkJsonText, describedMedia } from './body.js';
import { type Located, OpenApiError, objectAt, readFolder, resolve } from './folder.js';
import { findOperation, listRoutes, type Operation } from './operations.js';
import { SchemaSet } from './schema-set.js';

export { OpenApiError };

/** Whole-body checks against 3GPP's own files. Undefined means that nothing was checked, which is not a pass. */
export interface OpenApi {
  /** Throws `OpenApiError` when the folder does not define the type. */
  checkType(file: string, schema: string, value: unknown): string[];
  checkRequest(request: Request): string[] | undefined;
  checkResponse(request: Request, response: Response): string[] | undefined;
}

/** Throws `OpenApiError` when the folder is missing or empty, or a file in it cannot be read. */
export function loadOpenApi(folder: string): OpenApi {
  const documents = readFolder(folder);
  const routes = listRoutes(documents);
  const inRequests = new SchemaSet(documents, ['readOnly']);
  const inResponses = new SchemaSet(documents, ['writeOnly']);
  const inEither = new SchemaSet(documents, ['readOnly', 'writeOnly']);

  function findType(file: string, name: string): Located | undefined {
    const node = objectAt(documents.get(file), 'components', 'schemas', name);
    return node && { file, node };
  }

  /** A callback's URI is the consumer's choice, so any likeness to an API's path is chance. */
  function operationOf(request: Request): Operation | undefined {
    return headerValue(request, '3gpp-sbi-callback') === undefined ? findOperation(routes, request) : undefined;
  }

  function checkProblemDetails(response: Response, occasion: string): string[] | undefined {
    const body = decodedBody(response);
    if (!body?.length) return undefined;
    const type = findType('TS29571_CommonData.yaml', 'ProblemDetails');
    return checkJsonText(body.toString(), occasion, (value) =>
      type ? inResponses.check(type, value, 'ProblemDetails') : checkSchema('ProblemDetails', value),
    );
  }

  return {
    checkType(file, schema, value) {
      const type = findType(file, schema);
      if (type) return inEither.check(type, value, schema);
      throw new OpenApiError(
        `${file} in ${folder} is missing, or does not define ${schema}. Add 3GPP's file to the folder.`,
      );
    },

    checkRequest(request) {
      const operation = operationOf(request);
      const described = operation && resolve(documents, operation.file, operation.node.requestBody);
      if (!operation || !described) return undefined;
      return checkBody(
        { documents, schemas: inRequests, occasion: `the request ${operation.name}` },
        described,
        request,
      );
    },

    checkResponse(request, response) {
      const operation = operationOf(request);
      if (!operation) return undefined;
      const occasion = `the ${response.status} response to ${operation.name}`;
      const isError = response.status >= 400;
      // An SCP on the way may answer any error with plain ProblemDetails, whatever the operation lists.
      if (isError && mediaType(response) === 'application/problem+json') return checkProblemDetails(response, occasion);

      const responses = objectAt(operation.node, 'responses') ?? {};
      const listed = responses[response.status] ?? responses[`${Math.floor(response.status / 100)}XX`];
      const described = resolve(documents, operation.file, listed);
      if (!described) return undefined;
      // Which media type an error may have is a rule of TS 29.500, not of the operation.
      if (isError && !describedMedia(objectAt(described.node, 'content') ?? {}, response)) return undefined;
      return checkBody({ documents, schemas: inResponses, occasion }, described, response);
    },
  };
}

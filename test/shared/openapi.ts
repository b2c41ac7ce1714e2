import Ajv from 'ajv/dist/2020.js';
import { readShared } from './folder.ts';

const pointer = (...keys) => `discord#/${keys.map((key) => encodeURIComponent(key.replaceAll('/', '~1'))).join('/')}`;
const variables = (template) => template.split('{').length;

/** Where requests recorded by the Discord stand-in depart from Discord's own OpenAPI description, a line each. */
export function openApiViolations(requests) {
  const spec = JSON.parse(readShared('facts/discord-openapi.json'));
  // The description calls this an integer, but Discord's docs, which win, have it as a string.
  spec.components.schemas.ApplicationCommandUpdateRequest.properties.default_member_permissions = {
    type: ['string', 'null'],
    pattern: '^\\d+$',
  };
  const options = { strict: false, validateFormats: false, validateSchema: false };
  const bodies = new Ajv(options).addSchema(spec, 'discord');
  const queries = new Ajv({ ...options, coerceTypes: true }).addSchema(spec, 'discord');
  // `/members/search` must be tried before `/members/{user_id}`.
  const templates = Object.keys(spec.paths).sort((a, b) => variables(a) - variables(b));

  function complaints(ajv, keys, value, dataVar) {
    const validate = ajv.getSchema(pointer('paths', ...keys));
    return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar })];
  }

  function check({ method, path, query = {}, body }) {
    const template = templates.find((it) => new RegExp(`^${it.replace(/{\w+}/g, '[^/]+')}$`).test(path));
    if (!template) return ['unknown path'];
    const verb = method.toLowerCase();
    const operation = spec.paths[template][verb];
    if (!operation) return ['unknown method'];

    const inQuery = Object.entries(query).flatMap(([name, value]) => {
      const index = operation.parameters?.findIndex((it) => it.in === 'query' && it.name === name) ?? -1;
      if (index < 0) return [`unknown query parameter ${name}`];
      return complaints(queries, [template, verb, 'parameters', String(index), 'schema'], value, name);
    });
    if (!operation.requestBody) return body === undefined ? inQuery : [...inQuery, 'unexpected body'];
    const schema = [template, verb, 'requestBody', 'content', 'application/json', 'schema'];
    return [...inQuery, ...complaints(bodies, schema, body, 'body')];
  }

  return requests.flatMap((request) =>
    check(request).map((problem) => `${request.method} ${request.path}: ${problem}`),
  );
}

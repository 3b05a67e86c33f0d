import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';

export const targets = ['draft-2020-12', 'draft-07'] as const;

const settings = { strict: true, validateFormats: false, code: { optimize: false } };
const validators = { 'draft-2020-12': new Ajv2020(settings), 'draft-07': new Ajv(settings) };

/** Checks the schema against its meta-schema and Ajv's strict mode, and gives its test. */
export const compile = (schema, target = 'draft-2020-12') => validators[target].compile(schema);

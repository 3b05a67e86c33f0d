import * as z from 'zod';
import { declare } from './zod.mjs';

export function define() {
  const schema = z.compile(declare(), { strict: true });
  return (input) => schema.parse(input);
}

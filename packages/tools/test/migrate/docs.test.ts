import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from './support.js';

test("the manual's before and after is what the command does", () => {
  const page = readFileSync(join(import.meta.dirname, '../../../../docs/migrating.md'), 'utf8');
  const [before, after] = [...page.matchAll(/^```jsx\n([^]*?)^```/gm)].map((match) => match[1]);
  expect(convert(before).code).toBe(after);
});

import type { Project } from '../support/project.js';
import { compile, compilers, createTypedProject } from './compile.js';

const OPTIONS = 60;
const BUDGET = 450_000;

/** Six kinds of option, each declared in three calls. */
const kinds = [
  {
    type: `'sm' | 'md' | 'lg'`,
    calls: [`setDefault(@, 'md')`, `setAllowedTypes(@, 'string')`, `setAllowedValues(@, ['sm', 'md', 'lg'])`],
  },
  {
    type: 'number',
    calls: [`setDefault(@, 1)`, `setAllowedTypes(@, 'int')`, `setNormalizer(@, (options, value) => value * 2)`],
  },
  { type: 'string | null', calls: [`setRequired(@)`, `setAllowedTypes(@, 'string|null')`, `setInfo(@, 'Text.')`] },
  {
    type: 'readonly string[]',
    calls: [`setDefined(@)`, `setAllowedTypes(@, 'string[]')`, `setDeprecated(@, 'acme-ui', '2.0')`],
  },
  {
    type: 'number',
    calls: [
      `setDefault(@, computed((options) => (options.option0 === 'lg' ? 24 : 16)))`,
      `setAllowedTypes(@, 'number')`,
      `setAllowedValues(@, (value) => value > 0)`,
    ],
  },
  { type: 'boolean', calls: [`setDefault(@, false)`, `setAllowedTypes(@, 'bool')`, `setInfo(@, 'Text.')`] },
];

function chain(isTypesFirst: boolean): string {
  const options = Array.from({ length: OPTIONS }, (_, index) => ({
    name: `option${index}`,
    ...kinds[index % kinds.length],
  }));
  return `
    import { computed, OptionsResolver, type InputOf, type OutputOf } from 'react-options-resolver/core';
    interface Props { ${options.map(({ name, type }) => `${name}?: ${type};`).join(' ')} }
    const resolver = new OptionsResolver${isTypesFirst ? '<Props>' : ''}()
      ${options.flatMap(({ name, calls }) => calls.map((call) => `.${call.replace('@', `'${name}'`)}`)).join('\n')};
    declare const input: InputOf<typeof resolver>;
    const output: OutputOf<typeof resolver> = resolver.resolve(input);
    export const sides: Props[] = [input, output];
    // @ts-expect-error
    output.option${OPTIONS - kinds.length} = 'xl';
  `;
}

let project: Project;
beforeAll(async () => {
  project = await createTypedProject();
});
afterAll(() => project?.remove());

describe.each(compilers)('on TypeScript %s', (version) => {
  test.each([
    ['inferred', false],
    ['types first', true],
  ])(`${OPTIONS} options in ${OPTIONS * 3} calls, %s, compile within the budget`, async (style, isTypesFirst) => {
    await project.write({ 'chain.ts': chain(isTypesFirst) });
    const report = await compile(project, version, ['chain.ts'], { skipLibCheck: true, extendedDiagnostics: true });
    const instantiations = Number(/^Instantiations: +(\d+)/m.exec(report)?.[1]);
    console.log(`TypeScript ${version}, ${style}: ${instantiations} instantiations`);
    expect(instantiations).toBeLessThan(BUDGET);
  });
});

import type { Project } from '../support/project.js';
import { compile, compilers, createTypedProject } from './compile.js';

const COMPONENTS = 100;
const BUDGET = 800_000;

/** Each has names and values of its own, so that the compiler can reuse no work of another's. */
const component = (n: number, isTypesFirst: boolean) => `
  interface Props${n} extends Omit<ComponentProps<'button'>, 'color'> {
    label${n}: string;
    size?: 'md' | 'size${n}';
    variant?: 'solid' | 'variant${n}';
    color?: 'red' | 'color${n}';
    loading?: boolean;
    fullWidth?: boolean;
    radius?: number;
    startIcon?: ReactNode;
    endIcon?: ReactNode;
    onPress?: (count: ${n}) => void;
  }

  const options${n} = new OptionsResolver${isTypesFirst ? `<Props${n}>` : ''}('Button${n}')
    .setRequired('label${n}').setAllowedTypes('label${n}', 'string')
    .setDefault('size', 'md').setAllowedValues('size', ['md', 'size${n}'])
    .setDefault('variant', 'solid').setAllowedValues('variant', ['solid', 'variant${n}'])
    .setDefault('color', 'red').setAllowedValues('color', ['red', 'color${n}'])
    .setDefault('loading', false)
    .setDefault('fullWidth', false)
    .setDefault('radius', 4).setAllowedTypes('radius', 'int')
    .setDefined(['startIcon', 'endIcon', 'onPress'])
    .allowRestProps();

  export function Button${n}(props: Props${n}) {
    const resolved = useResolvedProps(options${n}, props);
    const size: 'md' | 'size${n}' = resolved.size;
    return <button {...restOf(options${n}, resolved)} data-size={size}>{resolved.startIcon}{resolved.label${n}}</button>;
  }

  export const element${n} = <Button${n} label${n}="Save" size="md" type="submit" />;
`;

let project: Project;
beforeAll(async () => {
  project = await createTypedProject(['react', '@types/react']);
});
afterAll(() => project?.remove());

describe.each(compilers)('on TypeScript %s', (version) => {
  test.each([
    ['inferred', false],
    ['types first', true],
  ])(`${COMPONENTS} components with native props, %s, compile within the budget`, async (style, isTypesFirst) => {
    await project.write({
      'many.tsx': `
        import type { ComponentProps, ReactNode } from 'react';
        import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
        ${Array.from({ length: COMPONENTS }, (_, n) => component(n, isTypesFirst)).join('')}`,
    });
    const report = await compile(project, version, ['many.tsx'], { skipLibCheck: true, extendedDiagnostics: true });
    const instantiations = Number(/^Instantiations: +(\d+)/m.exec(report)?.[1]);
    console.log(`TypeScript ${version}, ${style}: ${instantiations} instantiations`);
    expect(instantiations).toBeLessThanOrEqual(BUDGET);
  });
});

import { join } from 'node:path';
import ts from 'typescript';
import { convert, type Files } from './support.js';

const root = join(import.meta.dirname, '../../../..');

const head = `import * as React from 'react';
import PropTypes from 'prop-types';
export const unused = [React, PropTypes];
`;

/** Each declares `X`, which must take no props at all. */
const cases: Record<string, string> = {
  optional: `
    interface Props { size?: 'sm' | 'md'; onPick?(id: number): void }
    export function X({ size, onPick }: Props) { return <b className={size} onClick={() => onPick?.(1)} />; }
    X.propTypes = { size: PropTypes.oneOf(['sm', 'md']), onPick: PropTypes.func };
    X.defaultProps = { size: 'md' };`,
  requiredWithDefault: `
    export const X = ({ size }: { size: string }) => size.length > 0 ? size : null;
    X.defaultProps = { size: 'md' };`,
  nullDefault: `
    export function X({ title }: { title?: string }) { return <b title={title} />; }
    X.defaultProps = { title: null as never, other: null };`,
  reassigned: `
    export function X({ title }: { title?: string }) { title = undefined; return title; }
    X.defaultProps = { title: 'a' };`,
  generic: `
    export function X<T>(props: { items?: readonly T[]; show?: (item: T) => string }) { return props.items?.map((item) => props.show?.(item)); }
    X.propTypes = { items: PropTypes.array, show: PropTypes.func };
    X.defaultProps = { items: [] };`,
  union: `
    type Props = { href: string; type?: never } | { href?: undefined; type?: 'button' };
    export function X(props: Props) { return props.href === undefined ? <button type={props.type} /> : props.href.length; }
    X.propTypes = { href: PropTypes.string, point: PropTypes.shape({}) };`,
  forwarded: `
    export const X = React.forwardRef<HTMLButtonElement, React.ComponentProps<'button'> & { tone?: string }>(
      ({ tone, ...rest }, ref) => (tone ? <button ref={ref} {...rest} /> : null),
    );
    X.propTypes = { tone: PropTypes.string, custom: () => null };
    export const names = Object.keys(X.propTypes);`,
  contextual: `
    type Props = { onPick?: (id: number) => void };
    export const X: React.FC<Props> & { defaultProps?: Props } = ({ onPick }) => <b onClick={() => onPick?.(1)} />;
    X.defaultProps = { onPick: (id) => void id.toFixed() };`,
  noParameter: `
    export const X = () => null;
    X.propTypes = {};`,
  inferred: `
    const propTypes = { size: PropTypes.string };
    export const X = ({ size }: PropTypes.InferProps<typeof propTypes>) => size;
    X.propTypes = propTypes;`,
  localType: `
    type Defaults = { size: string };
    const defaults: Defaults = { size: 'md' };
    export const X = ({ size }: { size?: string }) => size;
    X.defaultProps = defaults;`,
  excused: `
    export const X: React.FC<{ size?: string }> = ({ size }) => size;
    // @ts-expect-error React 19's types have none
    X.defaultProps = { size: 'md' };`,
  cast: `
    export const X = React.memo(({ size }: { size?: string }) => size);
    (X as { defaultProps?: object }).defaultProps = { size: 'md' };`,
  excusedAndRead: `
    export const X: React.FC<{ size?: string }> = ({ size }) => size;
    // @ts-expect-error React 19's types have none
    X.defaultProps = { size: 'md' };
    export const has = 'defaultProps' in X;`,
  assigned: `
    export const X = ({ size }: { size?: string }) => size;
    Object.assign(X, { defaultProps: { size: 'md' } });`,
  selfMade: `
    export const X = Object.assign(({ size }: { size?: string }) => size, { defaultProps: { size: 'md' } });`,
  hidden: `
    export class X extends React.Component<{ size?: string }> {
      static override propTypes = { size: PropTypes.string };
      protected static defaultProps = { size: 'md' };
      override render() { return this.props.size; }
    }`,
  staleName: `
    export const X = ({ tone, ...rest }: { tone?: string; id?: string }) => <b className={tone} {...rest} />;
    X.propTypes = { tone: PropTypes.string, id: PropTypes.string };
    export const Y: React.FC<{ tone?: string }> = ({ tone, ...rest }) => <b className={tone} {...rest} />;
    // @ts-ignore
    Y.propTypes = { title: PropTypes.number };`,
  untyped: `
    export const X = (props: any) => props.undeclared.length;
    X.propTypes = { size: PropTypes.string };`,
  indexed: `
    export const X = (props: { size?: string; [name: string]: any }) => props.undeclared.length;
    X.propTypes = { size: PropTypes.string };`,
  whole: `
    interface Props extends React.ComponentProps<'b'> { size?: string }
    const draw = (props: Props) => <b {...props} />;
    export const X: React.FC<Props> = (props) => draw(props);
    X.propTypes = { size: PropTypes.string };`,
  hoc: `
    function withSize<P extends object>(View: React.ComponentType<P>) {
      function Sized({ size, ...rest }: P & { size?: string }) { return size ? <View {...(rest as P)} /> : null; }
      Sized.defaultProps = { size: 'md' };
      const Same = (props: P) => <View {...props} />;
      Same.propTypes = { size: PropTypes.string };
      return { Sized, Same };
    }
    export const X = withSize(() => null).Sized;`,
  classes: `
    class Base<P = object> extends React.Component<P & { size: string }> {
      static override propTypes = { size: PropTypes.string };
      static defaultProps = { size: 'md' };
      override render() { return this.props.size; }
    }
    export class X extends Base<{ tone?: string }> {
      static override propTypes = { size: PropTypes.string, tone: PropTypes.string };
    }`,
  long: `
    export const X = (props: Partial<Record<string, string>>) => props.prop1;
    X.propTypes = { ${Array.from({ length: 120 }, (_, index) => `\n/** Doc. */\nprop${index}: PropTypes.string`)} };`,
};

function errorsOf(files: Files): string[] {
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(root, 'test', name), text]));
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const strictest = { noUnusedLocals: true, noUnusedParameters: true, noImplicitOverride: true };
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, ...strictest };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()].flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)).map((each) => ts.formatDiagnostic(each, host)),
  );
}

test('TypeScript that compiled still does', { timeout: 180_000 }, () => {
  const files = Object.entries(cases).map(([name, code]) => [
    `${name}.tsx`,
    `${head}${code}\nexport const use = <X />;`,
  ]);
  const results = files.map(([name, code]) => convert({ [name]: code }));
  expect(results.filter(({ converted, listed }) => converted === 0 || listed.length > 0)).toEqual([]);
  expect(errorsOf(Object.fromEntries(files))).toEqual([]);
  expect(errorsOf(Object.assign({}, ...results.map(({ after }) => after)))).toEqual([]);
});

test('where the types allow, it reads as JavaScript does', () => {
  const { code } = convert({ 'a.tsx': head + cases.optional });
  expect(code).toContain('X(props: Props) { const { size, onPick } = useResolvedProps(xOptions, props);');
  expect(code).not.toMatch(/X\.(propTypes|defaultProps)/);
});

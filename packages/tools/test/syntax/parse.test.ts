import { parse } from '../../src/syntax/parse.js';

test.each([
  ['a.js', 'export default <a />;'],
  ['a.js', 'export A from "./A";'],
  ['a.js', 'type P = {| a: string |}; const f = (p: P) => <a />;'],
  ['a.js', '@observer export class A {}'],
  ['a.js', 'export @observer class A {}'],
  ['a.cjs', 'with (a) {} return;'],
  ['a.ts', 'const a = <T>b;'],
  ['a.tsx', 'const f = <T,>(a: T) => <a />;'],
])('%s may hold %s', (file, code) => {
  expect(parse(code, file).program.body.at(-1)!.end).toBe(code.length);
});

test.each(['\uFEFF', '\uFEFF#!/usr/bin/env node\n'])('offsets count a byte-order mark', (start) => {
  const code = `${start}let a;`;
  const [statement] = parse(code, 'a.js').program.body;
  expect(code.slice(statement.start, statement.end)).toBe('let a;');
});

test('an error has the cause and its place', () => {
  expect(() => parse('let a;\nlet = = 1;', 'a.js')).toThrow(
    expect.objectContaining({ name: 'ParseError', message: expect.not.stringContaining('(2:'), line: 2 }),
  );
});

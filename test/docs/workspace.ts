import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { act } from 'react';
import ts from 'typescript';
import { vi } from 'vitest';
import { root } from '../support/project.js';
import type { Example } from './page.js';

export interface Workspace {
  /** The compiler's complaints, each with its page and line. */
  typeErrors(example: Example): string[];
  /** Runs an example with a fresh copy of the library, and returns what it printed. */
  run(example: Example): Promise<string>;
  remove(): void;
}

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  configFilePath: `${root}/tsconfig.json`,
};

/** A host that parses each file once, however many programs read it. */
function cachingHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    getSourceFile(name, ...rest) {
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, ...rest));
      return parsed.get(name);
    },
  };
}

const augments = ({ code }: Example) => /\bdeclare\s+(module|global)\b/.test(code);
const printable = (value: unknown) => (value instanceof Error ? `${value.name}: ${value.message}` : value);

/** Writes each example to a module of its own. */
export function createWorkspace(examples: Example[]): Workspace {
  // Under jsdom, Vite loads no file from outside the checkout.
  const dir = mkdtempSync(join(import.meta.dirname, '.examples-'));
  const fileOf = ({ page, line, language }: Example) => join(dir, `${page.replaceAll('/', '-')}-${line}.${language}`);
  writeFileSync(join(dir, '.gitignore'), '*');
  // For the build plugin.
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ extends: join(root, 'tsconfig.json'), include: ['*'] }));
  // The padding gives each line the number that it has on its page.
  for (const example of examples) writeFileSync(fileOf(example), '\n'.repeat(example.line) + example.code);

  const host = cachingHost();
  const compile = (some: Example[]) => ts.createProgram(some.map(fileOf), options, host);
  let common: ts.Program | undefined;

  return {
    typeErrors(example) {
      // An augmentation holds for its whole program.
      const program = augments(example)
        ? compile([example])
        : (common ??= compile(examples.filter((e) => !augments(e))));
      const file = program.getSourceFile(fileOf(example))!;
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
        const line = file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
        return `${example.page}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
      });
    },

    async run(example) {
      const printed: string[] = [];
      const print = (...values: unknown[]) => void printed.push(format(...values.map(printable)));
      const spies = (['log', 'warn', 'error'] as const).map((name) =>
        vi.spyOn(console, name).mockImplementation(print),
      );
      vi.resetModules();
      vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
      document.body.innerHTML = '<div id="root"></div>';
      try {
        // `act` finishes the renders that the example starts, and throws what they throw.
        await act(async () => void (await import(/* @vite-ignore */ fileOf(example))));
      } finally {
        for (const spy of spies) spy.mockRestore();
        vi.unstubAllGlobals();
      }
      return printed.join('\n');
    },

    remove: () => rmSync(dir, { recursive: true, force: true }),
  };
}

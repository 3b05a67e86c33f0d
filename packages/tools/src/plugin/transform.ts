// The plugin's work on one module, for any bundler.
import { LIBRARY } from '../syntax/imports.js';
import { isTypeScript, ParseError } from '../syntax/parse.js';
import { addPropsTypes } from './addPropsTypes.js';
import { compileModule } from './compile/compileModule.js';
import { exposeResolvers } from './exposeResolvers.js';
import type { Job, Settings } from './job.js';
import { MENTION } from './library.js';
import { parseModule, type Module } from './modules.js';
import { noticeAt, type Notice } from './notices.js';
import { Rewriter, type Output } from './Rewriter.js';
import { surveyModule } from './survey.js';
import { Tracer } from './Tracer.js';

/** It has no `code` and `map` if the module stays as it is. */
export interface Transformed extends Partial<Output> {
  warnings: Notice[];
  /** What keeps the class or the checks in a production bundle, and why. */
  kept: Notice[];
  /** The other files that the result rests on. */
  dependencies: string[];
}

function transform(module: Module, code: string, settings: Settings): Transformed {
  const tracer = new Tracer();
  const survey = surveyModule(module, tracer);
  const rewriter = new Rewriter(module, code);
  const job: Job = { module, settings, tracer, survey, rewriter, warnings: [], kept: [], dependencies: new Set() };
  const { program } = module;

  if (program.node.sourceType === 'script') {
    const calls = survey.creations.filter(({ base }) => base).map(({ chain }) => chain.start);
    // In TypeScript the checks of its types are lost too.
    (isTypeScript(module.file) ? job.warnings : job.kept).push(
      ...calls.map((call) => noticeAt(call, 'The resolver stays as written: this is no ES module.')),
    );
  } else {
    addPropsTypes(job);
    if (!settings.whole) compileModule(job);
    exposeResolvers(job);
  }

  const output = rewriter.hasChanges ? rewriter.print(settings.map) : undefined;
  const dependencies = [...new Set([...job.dependencies, ...tracer.files])].filter((file) => file !== module.file);
  return { ...output, warnings: job.warnings, kept: job.kept, dependencies };
}

/** Rewrites a module, whose `file` is an absolute path. One that does not concern the library gives `undefined`. */
export function transformModule(code: string, file: string, settings: Settings = {}): Transformed | undefined {
  if (!MENTION.test(code)) return undefined;
  try {
    const module = parseModule(code, file);
    return module.isCompiled ? undefined : transform(module, code, settings);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // The bundler may know more syntax, or has the better message.
    const { line, column, message } = error;
    const warning = { file, line, column, text: `This file stays as written, as it does not parse: ${message}.` };
    return code.includes(LIBRARY) ? { warnings: [warning], kept: [], dependencies: [] } : undefined;
  }
}

// Gives each resolver that has a type argument the shape of that type.
import { existsSync, readFileSync } from 'node:fs';
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { closest, distance } from 'fastest-levenshtein';
import { readModuleTypes, type Site } from '../propsTypes/readModuleTypes.js';
import { namesIn, type PropsType } from '../propsTypes/shape.js';
import { ShapeWriter } from '../propsTypes/ShapeWriter.js';
import { namesOf, type Step } from '../syntax/chains.js';
import { isTypeScript } from '../syntax/parse.js';
import type { Job } from './job.js';
import { noticeAt } from './notices.js';
import { raw } from './Rewriter.js';
import { lastNameOf, type Creation } from './survey.js';

interface CallSite extends Site {
  readonly call: NodePath;
  /** The steps that the type governs, and the options that were there before them. */
  readonly steps: readonly Step[];
  readonly inherited: readonly (string | undefined)[];
}

function sitesOf({ chain: { start, steps }, base }: Creation, { survey }: Job): CallSite[] {
  const named = new Set([...(base?.names ?? []), ...steps.flatMap(namesOf)].filter((name) => name !== undefined));
  const heads = steps.flatMap(({ method, call }, index) => (method === 'extend' ? { call, index } : []));
  if (base && start.isNewExpression()) heads.unshift({ call: start, index: -1 });
  return heads.flatMap(({ call, index }, position) => {
    const callee = lastNameOf(call);
    if (!callee) return [];
    const namesakes = survey.callsByName.get(callee)!;
    const place = { callee, turn: namesakes.indexOf(call.node), count: namesakes.length };
    const inherited = [...(base?.names ?? []), ...steps.slice(0, index + 1).flatMap(namesOf)];
    const governed = steps.slice(index + 1, heads[position + 1]?.index);
    return { ...place, call, isKnownResolver: !!base, named, inherited, steps: governed };
  });
}

function warnOfMisspelling({ steps, inherited }: CallSite, { variants, isOpen }: PropsType, { warnings }: Job): void {
  if (isOpen || variants.some(({ index }) => index)) return;
  const props = variants.flatMap(({ sections }) => namesIn(sections));
  const aliases = steps.filter(({ method }) => method === 'setAlias').map((step) => namesOf(step).at(-1));
  const known = new Set([undefined, ...props, ...aliases, ...inherited]);
  for (const step of steps) {
    for (const name of namesOf(step).filter((each) => !known.has(each))) {
      known.add(name);
      const nearest = props.length ? closest(name!, props) : '';
      const hint = nearest && distance(name!, nearest) <= 2 ? ` Did you mean \`${nearest}\`?` : '';
      warnings.push(noticeAt(step.args[0]!, `\`${name}\` is not in the props type.${hint}`));
    }
  }
}

export function addPropsTypes(job: Job): void {
  const { module, survey, rewriter, warnings, settings } = job;
  const { file } = module;
  if (!isTypeScript(file) || !survey.creations.length || !existsSync(file)) return;
  // Not the bundler's code, from which an earlier plugin may have taken the types.
  const text = readFileSync(file, 'utf8');
  const sites = survey.creations
    .flatMap((creation) => sitesOf(creation, job))
    .filter(({ callee }) => new RegExp(`${callee.replaceAll('$', '\\$')}\\s*<`).test(text));
  if (!sites.length) return;

  const found = readModuleTypes(file, sites);
  if (!found) {
    const [first] = sites.filter(({ isKnownResolver }) => isKnownResolver);
    if (first)
      warnings.push(noticeAt(first.call, 'The props types of this file are not checked, as it has no tsconfig.json.'));
    return;
  }
  warnings.push(...found.warnings);
  for (const each of found.files) job.dependencies.add(each);

  const writer = new ShapeWriter(rewriter.newName('shape'), file, settings.share);
  for (const site of sites) {
    const type = found.types.get(site);
    if (!type) continue;
    if (site.isKnownResolver) warnOfMisspelling(site, type, job);
    const shape = writer.write(type);
    rewriter.change(site.call, (written) => rewriter.call('setPropsType', written(), raw(shape)));
  }
  // The printer ends each with a semicolon.
  rewriter.head.push(...writer.statements.map((statement) => t.expressionStatement(raw(statement.slice(0, -1)))));
}

import { OptionsResolverError, printPath, type Issue, type OptionsResolver } from 'react-options-resolver';
import { build } from '../parameters.js';
import { printError, printIssue } from '../print.js';
import type { Report, ReportedIssue } from '../report.js';
import type { Allowances } from './allowances.js';
import type { Resolution } from './resolveArgs.js';

/** What is known about a story's args. Empty if the story has no resolver. */
export interface ArgsCheck {
  resolver?: OptionsResolver;
  toRows?: Resolution['toRows'];
  /** Absent where the args may not be the component's props. */
  issuesUnder?: Resolution['issuesUnder'];
}

/** Outside and inside the story's own decorators, which need not render it at all, and at its component. */
type Place = 'outside' | 'inside' | 'component';

/** Keeps the current issues of one mounted story, and sends a report whenever they change. */
export class StoryWatch {
  /** One entry for each mounted component. */
  private readonly mounted = new Set<{ issues: readonly Issue[] }>();
  /** Issues of renders that have not committed: all there is to show if one throws. */
  private readonly rendering = new Map<string, Issue>();
  private readonly logged = new Set<string>();
  /** The resolvers and configure functions that components in the story have used. */
  private readonly used = new WeakSet<object>();
  private hasComponents = false;
  private args: ArgsCheck | undefined;
  private readonly allowances: Record<Place, Allowances> = { outside: [], inside: [], component: [] };
  /** The pages that the panel has asked for, by row. */
  private readonly opened = new Map<string, number>();
  private lastReport: (() => Report) | undefined;
  private scheduled = false;
  private sent: string | null = null;

  constructor(
    private readonly send: (report: string | null) => void,
    private readonly offer: (resolver: OptionsResolver, allowances: Allowances) => void,
  ) {}

  /** Called during render, so it tells the panel nothing yet. */
  noteIssues(issues: readonly Issue[]): void {
    for (const issue of issues) this.rendering.set(keyOf(issue), issue);
    this.log(issues);
  }

  /** Called during render too, with a component's resolver or configure function. */
  noteResolver(source: object): void {
    this.hasComponents = true;
    if (!this.used.has(source)) this.used.add(source).add(build(source));
  }

  /** Called during render too, with what the providers around the story allow. */
  noteAllowances(place: Place, allowances: Allowances): void {
    const known = this.allowances[place];
    if (known.length === allowances.length && known.every((allow, index) => allow === allowances[index])) return;
    this.allowances[place] = allowances;
    // A provider can change while the args stay.
    if (this.args) this.schedule();
  }

  /** The args' issues, unless a component has used their resolver: it knows its real props and its providers. */
  issuesOf({ resolver, issuesUnder }: ArgsCheck): readonly Issue[] {
    const { outside, inside } = this.allowances;
    return resolver && this.used.has(resolver) ? [] : (issuesUnder?.([...outside, ...inside]) ?? []);
  }

  /** Lists a component's issues until the returned function is called. */
  mount(issues: readonly Issue[]): () => void {
    const entry = { issues };
    this.mounted.add(entry);
    this.schedule();
    return () => {
      this.mounted.delete(entry);
      this.schedule();
    };
  }

  /** Reports on the story, with these args, until the returned function is called. */
  show(args: ArgsCheck): () => void {
    this.args = args;
    this.log(this.issuesOf(args));
    this.schedule();
    return () => {
      this.args = undefined;
      this.schedule();
    };
  }

  /** Sends the story's last report: it is about to be unmounted, and the panel should go on saying why. */
  crash(error: unknown, args: ArgsCheck): void {
    const thrown = error instanceof OptionsResolverError ? error.issues : [];
    for (const issue of thrown) this.rendering.set(keyOf(issue), issue);
    const issues = this.withArgs([...this.rendering.values()], args);
    const crash = thrown.length > 0 ? 'It threw the errors below.' : printError(error);
    this.lastReport = () => ({ issues: summarize(issues), checked: true, crash, resolved: args.toRows?.(this.opened) });
    this.publish(this.lastReport());
  }

  /** Adds pages of a row's contents to this report and to later ones. */
  open(id: string, pages: number): void {
    this.opened.set(id, pages);
    this.schedule();
  }

  // One report for all the effects of a commit.
  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      this.rendering.clear();
      if (this.args?.resolver) this.offer(this.args.resolver, Object.values(this.allowances).flat());
      this.publish(this.lastReport?.() ?? (this.args && this.report(this.args)));
    });
  }

  private report(args: ArgsCheck): Report {
    const issues = [...this.mounted].flatMap((entry) => entry.issues);
    return {
      issues: summarize(this.withArgs(issues, args)),
      checked: this.hasComponents || args.issuesUnder !== undefined,
      resolved: args.toRows?.(this.opened),
    };
  }

  /** Adds those of the args' issues that no component has too. */
  private withArgs(issues: readonly Issue[], args: ArgsCheck): Issue[] {
    const keys = new Set(issues.map(keyOf));
    return [...issues, ...this.issuesOf(args).filter((issue) => !keys.has(keyOf(issue)))];
  }

  private publish(report: Report | undefined): void {
    const json = report ? JSON.stringify(report) : null;
    if (json !== this.sent) this.send((this.sent = json));
  }

  // The addon's provider replaces the library's own log, and a docs page or a test has no panel.
  private log(issues: readonly Issue[]): void {
    for (const issue of issues) {
      const { component, code, path, message } = issue;
      // By message only where nothing else tells two apart: it would log each letter typed into a control.
      const names = path.filter((part) => typeof part === 'string');
      const key = JSON.stringify([component, code, names, code === 'rule' && message]);
      if (this.logged.has(key)) continue;
      this.logged.add(key);
      console[issue.severity === 'error' ? 'error' : 'warn'](printIssue(issue));
    }
  }
}

function keyOf({ severity, component, path, code, source, message }: Issue): string {
  return JSON.stringify([severity, component ?? '', path, code, source, message]);
}

/** Equal issues become one, with a count. The order is by key, errors first, so that rows stay put. */
function summarize(issues: readonly Issue[]): ReportedIssue[] {
  const rows = new Map<string, ReportedIssue>();
  for (const issue of issues) {
    const { code, severity, path, message, component, source } = issue;
    const key = keyOf(issue);
    const count = (rows.get(key)?.count ?? 0) + 1;
    rows.set(key, {
      code,
      severity,
      path: path.length > 0 ? printPath(path).slice(1, -1) : '',
      message,
      component,
      source,
      count,
    });
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...rows].sort(([a], [b]) => compare(a, b)).map(([, row]) => row);
}

import { render } from '@testing-library/react';
import { Component } from 'react';
import { OptionsProvider, resetWarnings, useResolvedProps } from 'react-options-resolver';
import { onTestFinished } from 'vitest';
import { brief, watchConsole } from '../../core/support/resolving.js';

export { box, brief, loadIn, thrownBy } from '../../core/support/resolving.js';

/** An issue in short, with its layer: `invalid_type size from props`. */
export const traced = (issue) => `${brief(issue)} from ${issue.source}`;

export function Probe({ resolver, props = {}, settings, onResult }) {
  const result = useResolvedProps(resolver, props, settings);
  onResult?.(result);
  return null;
}

/**
 * Mounts the hook. A scene holds its settings, `check`, and `providers`: the `defaults` of each, outermost first.
 * `update` renders again with new props and any changes to the scene, and returns the result.
 */
export function mount(resolver, props = {}, firstScene = {}) {
  const view = render(null);
  let scene = { resolver, ...firstScene };
  const mounted = {
    result: undefined,
    issues: [],
    update(props, changes = {}) {
      scene = { ...scene, ...changes };
      const { resolver, check, providers = [], ...settings } = scene;
      const probe = <Probe {...{ resolver, props, settings }} onResult={(result) => (mounted.result = result)} />;
      view.rerender(
        <OptionsProvider check={check} onIssue={(issue) => mounted.issues.push(traced(issue))}>
          {providers.reduceRight(
            (children, defaults) => (
              <OptionsProvider defaults={defaults}>{children}</OptionsProvider>
            ),
            probe,
          )}
        </OptionsProvider>,
      );
      return mounted.result;
    },
  };
  mounted.update(props);
  return mounted;
}

/** A view that draws nothing, and the props of each of its renders. */
export function spyView() {
  const renders = [];
  function View(props) {
    renders.push(props);
    return null;
  }
  return { View, renders };
}

/** Records the console for one test, starting and ending with an empty log. */
export function watchLog() {
  resetWarnings();
  onTestFinished(resetWarnings);
  return watchConsole();
}

/** Keeps React and jsdom from printing a render's exception, for one test. */
export function expectCrash() {
  const silence = (event) => event.preventDefault();
  window.addEventListener('error', silence);
  onTestFinished(() => window.removeEventListener('error', silence));
  return watchLog();
}

/** Shows the name of the error that it caught. */
export class Boundary extends Component {
  state = { error: undefined };

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    return this.state.error?.name ?? this.props.children;
  }
}

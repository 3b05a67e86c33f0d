import { Component, type CSSProperties, type ReactNode } from 'react';
import { printError } from '../print.js';

/** Sees an exception on its way to Storybook's own boundary, or to a test. */
export class CrashReporter extends Component<{ onCrash: (error: unknown) => void; children: ReactNode }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onCrash(error);
    throw error;
  }

  override render(): ReactNode {
    return this.state.crashed ? null : this.props.children;
  }
}

interface NoticeProps {
  /** With each new one, the children get another try. */
  attempt: object;
  children: ReactNode;
}

interface NoticeState {
  attempt?: object;
  crash?: string;
}

const NOTICE_STYLE: CSSProperties = {
  padding: '12px 16px',
  borderRadius: 4,
  background: '#fff0eb',
  color: '#7a2000',
  font: '14px/20px sans-serif',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
};

/** Shows an exception in place of a docs page's example. Once Storybook has seen one there, it never renders it again. */
export class CrashNotice extends Component<NoticeProps, NoticeState> {
  override state: NoticeState = {};

  static getDerivedStateFromProps({ attempt }: NoticeProps, state: NoticeState): NoticeState | null {
    return attempt === state.attempt ? null : { attempt, crash: undefined };
  }

  static getDerivedStateFromError(error: unknown): NoticeState {
    return { crash: printError(error) };
  }

  override render(): ReactNode {
    if (this.state.crash === undefined) return this.props.children;
    return (
      <div role="alert" style={NOTICE_STYLE}>
        <strong>The story did not render.</strong> {this.state.crash}
      </div>
    );
  }
}

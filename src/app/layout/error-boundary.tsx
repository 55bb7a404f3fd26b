import { Component, type ReactNode } from 'react';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { LiveSceneContext, type LiveScene } from '../../state/scene/scene-store.ts';
import { PanelId } from '../../state/scene/settings.ts';

interface ErrorBoundaryProps {
  /** What to show in place of the children, given what went wrong. */
  instead: (fault: string) => ReactNode;
  children: ReactNode;
}

/** Keeps a fault in one part from taking the page with it. The part is tried again when the scene changes. */
class ErrorBoundary extends Component<ErrorBoundaryProps, { fault?: string }> {
  static override contextType = LiveSceneContext;
  declare context: LiveScene;
  override state: { fault?: string } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { fault: String(error) };
  }

  override componentDidMount() {
    this.unsubscribe = this.context.store.subscribe(
      () => this.state.fault && this.setState({ fault: undefined }),
    );
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    return this.state.fault ? this.props.instead(this.state.fault) : this.props.children;
  }
}

/** A panel, with its own settings and its own faults. */
export function PanelView({ panel: { id, name, Component: Content } }: { panel: PanelEntry }) {
  const instead = (fault: string) => (
    <Panel title={name}>
      <Blank>This panel could not be drawn ({fault}). It will try again at your next change.</Blank>
    </Panel>
  );
  return (
    <PanelId value={id}>
      <ErrorBoundary instead={instead}>
        <Content />
      </ErrorBoundary>
    </PanelId>
  );
}

/** For the parts around the panels. `name` begins a sentence, and `className` keeps the part's place on the page. */
export function PartBoundary({
  name,
  className,
  children,
}: {
  name: string;
  className?: string;
  children: ReactNode;
}) {
  const instead = (fault: string) => (
    <div className={className}>
      <p className="message error" role="alert">
        {name} could not be drawn ({fault}). Your work is kept: undo your last change, or reload the page.
      </p>
    </div>
  );
  return <ErrorBoundary instead={instead}>{children}</ErrorBoundary>;
}

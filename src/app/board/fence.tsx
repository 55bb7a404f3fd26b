import { Component, type ReactNode } from 'react';
import { Blank, Panel } from '../../panels/shared/panel.tsx';
import { useSceneStore } from '../../state/scene-store.ts';

/** Keeps a fault in one panel from taking the page with it. The panel is tried again when the scene changes. */
export class Fence extends Component<{ name: string; children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { fault: String(error) };
  }

  override componentDidMount() {
    this.unsubscribe = useSceneStore.subscribe(() => this.state.fault && this.setState({ fault: undefined }));
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (!this.state.fault) return this.props.children;
    return (
      <Panel title={this.props.name}>
        <Blank>
          This panel could not be drawn ({this.state.fault}). It will try again at your next change.
        </Blank>
      </Panel>
    );
  }
}

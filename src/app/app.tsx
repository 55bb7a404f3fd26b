import { useLayoutEffect } from 'react';
import { findPanel } from '../panels/index.ts';
import { useScene } from '../state/scene-store.ts';
import { classes } from '../ui/button.tsx';
import { Board } from './board/board.tsx';
import { Headline } from './headline.tsx';
import { Notice } from './notice.tsx';
import { Sidebar } from './sidebar/sidebar.tsx';
import { TopBar } from './top-bar.tsx';
import { Transport } from './transport.tsx';
import { WorkStatus } from './work-status.tsx';
import './app.css';

export function App() {
  const { embed, theme } = useScene((scene) => scene.display);
  const hasCursor = useScene((scene) => scene.panels.some((id) => findPanel(id)?.followsCursor));
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  return (
    <div className={classes('app', embed && 'embedded')}>
      {!embed && <TopBar />}
      {!embed && <Sidebar />}
      <div className="stage">
        <Notice />
        <Headline />
        <Board />
        <WorkStatus />
        {hasCursor && <Transport />}
      </div>
    </div>
  );
}

import { useLayoutEffect } from 'react';
import { useMode } from '../state/display.ts';
import { useScene } from '../state/scene-store.ts';
import { Board } from './board/board.tsx';
import { Headline } from './headline.tsx';
import { Notice } from './notice.tsx';
import { Sidebar } from './sidebar/sidebar.tsx';
import { TopBar } from './top-bar.tsx';
import { Transport } from './transport.tsx';
import { WorkStatus } from './work-status.tsx';
import './app.css';
import { Slide } from './slides/slide.tsx';
import { useVisibility } from './slides/visibility.ts';

function Lab() {
  return (
    <div className="app">
      <TopBar />
      <Sidebar />
      <div className="stage">
        <Notice />
        <Headline />
        <Board />
        <WorkStatus />
        <Transport />
      </div>
    </div>
  );
}

export function App() {
  const { theme, textSize } = useScene((scene) => scene.display);
  const mode = useMode();
  const everShown = useVisibility((state) => state.everShown);
  useLayoutEffect(() => {
    const { dataset, style } = document.documentElement;
    Object.assign(dataset, { theme, mode });
    style.setProperty('--text-size', String(textSize));
  }, [theme, mode, textSize]);

  if (mode === 'lab') return <Lab />;
  return everShown && <Slide key={textSize} />;
}

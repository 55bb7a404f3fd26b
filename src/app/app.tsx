import { useLayoutEffect } from 'react';
import { useMode } from '../state/display.ts';
import { useScene } from '../state/scene-store.ts';
import { Announcer } from './announcer.tsx';
import { Board } from './board/board.tsx';
import { PartFence } from './board/fence.tsx';
import { Headline } from './headline.tsx';
import { LessonPane } from './lessons/lesson-pane.tsx';
import { LessonsPage } from './lessons/lessons-page.tsx';
import { Notice } from './notice.tsx';
import { PapersPage } from './papers/papers-page.tsx';
import { Sidebar } from './sidebar/sidebar.tsx';
import { TopBar } from './top-bar.tsx';
import { Transport } from './transport.tsx';
import { WorkStatus } from './work-status.tsx';
import './app.css';
import { Slide } from './slides/slide.tsx';
import { useVisibility } from './slides/visibility.ts';

const PAGES = { lessons: LessonsPage, papers: PapersPage };

/** A page in place of the laboratory. An embed has no top bar. */
function Page({ name }: { name: keyof typeof PAGES }) {
  const embed = useMode() === 'embed';
  const Content = PAGES[name];
  return (
    <div className="app">
      {!embed && <TopBar />}
      <div key={name} className="page">
        <Notice />
        <PartFence name="This page">
          <Content />
        </PartFence>
      </div>
    </div>
  );
}

function Lab() {
  const bookmark = useScene((scene) => scene.lesson);
  return (
    <div className="app">
      <PartFence name="The top bar" className="top-bar">
        <TopBar />
      </PartFence>
      <PartFence name={bookmark ? 'The lesson' : 'The sidebar'} className="sidebar">
        {bookmark ? <LessonPane bookmark={bookmark} /> : <Sidebar />}
      </PartFence>
      <div className="stage">
        <Notice />
        <PartFence name="The caption">
          <Headline />
        </PartFence>
        <Board />
        <PartFence name="The step controls">
          <WorkStatus />
          <Transport />
          <Announcer />
        </PartFence>
      </div>
    </div>
  );
}

export function App() {
  const { theme, textSize } = useScene((scene) => scene.display);
  const mode = useMode();
  const page = useScene((scene) => scene.page);
  const everShown = useVisibility((state) => state.everShown);
  useLayoutEffect(() => {
    const { dataset, style } = document.documentElement;
    Object.assign(dataset, { theme, mode });
    style.setProperty('--text-size', String(textSize));
  }, [theme, mode, textSize]);

  if (page) return <Page name={page} />;
  if (mode === 'lab') return <Lab />;
  return everShown && <Slide key={textSize} />;
}

import { useLayoutEffect } from 'react';
import { useMode } from '../state/scene/display.ts';
import { useScene } from '../state/scene/scene-store.ts';
import { Announcer } from './layout/announcer.tsx';
import { Board } from './layout/board.tsx';
import { PartBoundary } from './layout/error-boundary.tsx';
import { Headline } from './layout/headline.tsx';
import { LessonPane } from './lessons/lesson-pane.tsx';
import { LessonsPage } from './lessons/lessons-page.tsx';
import { Notice } from './layout/notice.tsx';
import { PapersPage } from './papers/papers-page.tsx';
import { Sidebar } from './sidebar/sidebar.tsx';
import { TopBar } from './layout/top-bar.tsx';
import { Transport } from './layout/transport.tsx';
import { WorkStatus } from './layout/work-status.tsx';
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
        <PartBoundary name="This page">
          <Content />
        </PartBoundary>
      </div>
    </div>
  );
}

function Lab() {
  const bookmark = useScene((scene) => scene.lesson);
  return (
    <div className="app">
      <PartBoundary name="The top bar" className="top-bar">
        <TopBar />
      </PartBoundary>
      <PartBoundary name={bookmark ? 'The lesson' : 'The sidebar'} className="sidebar">
        {bookmark ? <LessonPane bookmark={bookmark} /> : <Sidebar />}
      </PartBoundary>
      <div className="stage">
        <Notice />
        <PartBoundary name="The caption">
          <Headline />
        </PartBoundary>
        <Board />
        <PartBoundary name="The step controls">
          <WorkStatus />
          <Transport />
          <Announcer />
        </PartBoundary>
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

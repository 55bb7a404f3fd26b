import type { ReactNode } from 'react';
import { RunKey, runName } from '../../panel-kit/run-labels.tsx';
import { useMode } from '../../state/scene/display.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useRuns } from '../../state/runs/runs.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { currentScene } from '../page-scene.ts';
import { openInFullApp } from '../share/public-link.ts';
import { reset } from './opening.ts';
import { stopPresenting } from './present.ts';

/** What the sidebar would have told: the problem and the runs. `children` are further buttons. */
export function SlideBar({ children }: { children: ReactNode }) {
  const runs = useRuns();
  const ofScene = useProblem()?.problem;
  // Runs that differ in their problems say how in their names.
  const alike = new Set(runs.map(({ request }) => request.equations)).size === 1;
  const echo = (alike ? runs[0].problem : ofScene)?.echo ?? [];
  const formulae = echo.filter(({ kind }) => kind === 'equation' || kind === 'initial').map(({ tex }) => tex);
  return (
    <header className="slide-bar">
      <div className="slide-facts">
        <div className="run-key" role="group" aria-label="Key of the runs">
          {runs.map((run) => (
            <RunKey key={run.index} run={run}>
              {runName(run, runs)}
            </RunKey>
          ))}
        </div>
        <div className="slide-problem" role="group" aria-label="The problem">
          <Tex>{formulae.join(',\\quad ')}</Tex>
        </div>
      </div>
      {children}
      {useMode() === 'embed' ? (
        <>
          <Button icon="reset" label="Reset" look="quiet" small onClick={reset}>
            <span>Reset</span>
          </Button>
          <Button
            icon="outside"
            label="Open in the full app"
            look="quiet"
            small
            onClick={() => openInFullApp(currentScene())}
          >
            <span>Open in the full app</span>
          </Button>
        </>
      ) : (
        <Button
          icon="close"
          label="Stop presenting"
          aria-keyshortcuts="Escape"
          look="quiet"
          small
          onClick={stopPresenting}
        />
      )}
    </header>
  );
}

import { useMode, useOffered } from '../../state/scene/display.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Menu } from '../../ui/overlays/menu.tsx';
import { useSize } from '../../ui/use-size.ts';
import { Announcer } from '../layout/announcer.tsx';
import { Board } from '../layout/board.tsx';
import { Headline } from '../layout/headline.tsx';
import { LessonPane } from '../lessons/lesson-pane.tsx';
import { FoldedWarnings, Notice } from '../layout/notice.tsx';
import { Transport } from '../layout/transport.tsx';
import { WorkStatus } from '../layout/work-status.tsx';
import { Editors, SceneError, SliderStrip } from './controls.tsx';
import { SlideBar } from './slide-bar.tsx';
import './slide.css';

/** The room that controls need, in em. */
const SLIDER_WIDTH = 14;
const WIDTH_FOR_EDITORS = 60;
const HEIGHT_FOR_SLIDERS = 27;
const HEIGHT_PER_SLIDER_ROW = 18;

/** The page as an embed or a presentation. Controls that would crowd the picture move into a menu. */
export function Slide() {
  const [ref, { width, height, em }] = useSize();
  const embed = useMode() === 'embed';
  const sliderCount = useScene((scene) => scene.runs.length) + (useProblem()?.problem.parameters.length ?? 0);
  const [caption, sliders] = [useOffered('caption'), useOffered('sliders')];
  const bookmark = useScene((scene) => scene.lesson);
  // A lesson's pane has the editors in it.
  const editors = [useOffered('equations'), useOffered('runs')].includes(true) && !bookmark;

  const sliderRoom = Math.floor(width / em / SLIDER_WIDTH) * Math.floor(height / em / HEIGHT_PER_SLIDER_ROW);
  const slidersFit = sliderCount <= sliderRoom && height / em > HEIGHT_FOR_SLIDERS;
  const editorsFit = embed && width / em >= WIDTH_FOR_EDITORS;
  const [slidersFolded, editorsFolded] = [sliders && !slidersFit, editors && !editorsFit];

  return (
    <div ref={ref} className="fitted">
      <Notice />
      {caption && <Headline />}
      <SlideBar>
        <FoldedWarnings />
        {(slidersFolded || editorsFolded) && (
          <Menu icon="options" label="Controls" look="quiet" small>
            {slidersFolded && <SliderStrip />}
            {editorsFolded && <Editors />}
          </Menu>
        )}
      </SlideBar>
      <SceneError />
      <div className="slide-body">
        {bookmark && <LessonPane bookmark={bookmark} />}
        {editors && editorsFit && <Editors />}
        <Board />
      </div>
      <WorkStatus />
      {sliders && slidersFit && <SliderStrip />}
      <Transport />
      <Announcer />
    </div>
  );
}

import { useLayoutEffect, useState } from 'react';
import { findPanel } from '../../panels/index.ts';
import { PanelSizeContext, type PanelSize } from '../../plot/viewport.ts';
import type { Scene } from '../../scene/schema.ts';
import { followScene } from '../../state/scene/follow-scene.ts';
import { LiveScene, LiveSceneContext } from '../../state/scene/scene-store.ts';
import { PanelView } from './error-boundary.tsx';

interface SceneViewProps {
  scene: Scene;
  panels?: string[];
  size?: PanelSize;
}

/**
 * Panels of a scene that is not the page's, each in a cell for the parent to lay out. Their edits stay here, until
 * another `scene` is given. Its runs and studies stop when it goes.
 */
export function SceneView({ scene, panels = scene.panels, size = 'large' }: SceneViewProps) {
  const [live] = useState(() => new LiveScene(scene));
  useLayoutEffect(() => live.look(() => scene), [live, scene]);
  useLayoutEffect(() => followScene(live), [live]);
  return (
    <LiveSceneContext value={live}>
      <PanelSizeContext value={size}>
        {panels
          .flatMap((id) => findPanel(id) ?? [])
          .map((panel) => (
            <div key={panel.id} className="cell">
              <PanelView panel={panel} />
            </div>
          ))}
      </PanelSizeContext>
    </LiveSceneContext>
  );
}

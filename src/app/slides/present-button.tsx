import { Button } from '../../ui/controls/button.tsx';
import { startPresenting } from './present.ts';

export function PresentButton() {
  return (
    <Button icon="present" look="quiet" title="Full screen, with large type" onClick={startPresenting}>
      <span>Present</span>
    </Button>
  );
}

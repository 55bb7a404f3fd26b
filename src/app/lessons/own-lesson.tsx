import { useRef, useState } from 'react';
import { LESSONS } from '../../content/lessons/index.ts';
import { openFile } from '../../state/scene/open-file.ts';
import { Button } from '../../ui/controls/button.tsx';
import { download } from '../../ui/download.ts';
import { FileChooser } from '../../ui/controls/file-chooser.tsx';

function downloadSample(): void {
  const json = `${JSON.stringify({ ...LESSONS[0], id: 'my-lesson' }, null, 2)}\n`;
  download('my lesson', 'json', new Blob([json], { type: 'application/json' }));
}

export function OwnLesson() {
  const chooser = useRef<HTMLInputElement>(null);
  const [complaint, setComplaint] = useState<string>();

  const open = (file: File) => openFile(file, { expected: 'lesson', refuse: setComplaint });

  return (
    <section className="own-lesson" aria-label="For lecturers">
      <h3>For lecturers</h3>
      <p className="muted">
        A lesson is a JSON file. Change one of ours, open it here, and give it to your class with Share: as a
        link, on a slide, or as one file.
      </p>
      <div>
        <Button icon="folder" onClick={() => chooser.current?.click()}>
          Open your own lesson…
        </Button>
        <Button icon="download" onClick={downloadSample}>
          Download one to start from
        </Button>
      </div>
      {complaint && (
        <p
          className="message error"
          role="alert"
          ref={(shown) => shown?.scrollIntoView({ block: 'nearest' })}
        >
          {complaint}
        </p>
      )}
      <FileChooser ref={chooser} onChoose={open} />
    </section>
  );
}

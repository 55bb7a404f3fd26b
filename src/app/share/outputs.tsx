import { useState } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import type { Scene } from '../../scene/schema.ts';
import { snippet, type SlideTool } from '../../links/snippets.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Segments } from '../../ui/controls/choices.tsx';
import { fileName } from '../../ui/download.ts';
import bridge from '../slides/deck-bridge.js?raw';
import { CopyField } from './copy-field.tsx';
import { downloadOneFile } from './one-file.ts';
import { linkReach, publicLink, type Reach } from './public-link.ts';
import { QrCode } from './qr-code.tsx';

const FORMS = [
  { value: 'file', label: 'File' },
  { value: 'snippet', label: 'Snippet for slides' },
  { value: 'link', label: 'Link' },
  { value: 'qr', label: 'QR code' },
] as const;

const OPENINGS = [
  { value: 'slide', label: 'As previewed' },
  { value: 'app', label: 'In the full app' },
] as const;

const SOURCES = [
  { value: 'file', label: 'Use the file' },
  { value: 'link', label: 'Use the link' },
] as const;

const TOOLS = [
  { value: 'reveal', label: 'reveal.js' },
  { value: 'quarto', label: 'Quarto' },
  { value: 'slidev', label: 'Slidev' },
  { value: 'html', label: 'HTML' },
] as const;

const WHERE_TO_PASTE: Record<SlideTool, string> = {
  reveal: 'Paste the snippet among your slides.',
  quarto: 'Paste the snippet under a slide’s heading.',
  slidev:
    'Paste the snippet into a slide. For the clicker, also put the script from the HTML snippet in the body of an index.html beside slides.md.',
  html: 'Paste the snippet into your page.',
};

const LIMITS_OF_A_LINK: Record<Reach, string | undefined> = {
  others: undefined,
  'this computer':
    'Stagecraft is running on this computer, so a link or QR code opens here, but not on a student’s phone or the hall’s computer. Give them the file, or put it on a website and make the link from there.',
  nobody:
    'This page has no address of its own, so there is no link to it. Download the file, and make a link once it is on a website.',
};

function FileButton({ scene }: { scene: Scene }) {
  const [complaint, setComplaint] = useState<string>();
  return (
    <>
      <Button
        look="primary"
        onClick={() => setComplaint(tryReading(() => downloadOneFile(scene)).error?.message)}
      >
        Download the file
      </Button>
      {complaint && (
        <span className="complaint" role="alert">
          {complaint}
        </span>
      )}
    </>
  );
}

/** The ways to take a scene away: `slide` as it is previewed, or `app` as it stands behind the dialog. */
export function Outputs({ slide, app }: { slide: Scene; app: Scene }) {
  const reach = linkReach();
  const lead = reach === 'others' ? 'link' : 'file';
  const [form, setForm] = useState<(typeof FORMS)[number]['value']>(lead);
  const [opening, setOpening] = useState<'slide' | 'app'>('slide');
  const [source, setSource] = useState<'file' | 'link'>(lead);
  const [tool, setTool] = useState<SlideTool>('reveal');

  const scene = opening === 'app' && form !== 'snippet' ? app : slide;
  const link = publicLink(scene);
  const title = scene.title ?? 'Stagecraft';
  const file = fileName(title, 'html');
  const byFile = source === 'file' || !link;
  const usesLink = form === 'link' || form === 'qr' || (form === 'snippet' && !byFile);
  const limits = LIMITS_OF_A_LINK[reach];

  return (
    <section className="share-outputs share-stack" aria-label="Take it with you">
      <div className="share-forms">
        <Segments label="What to get" choices={FORMS} value={form} onChange={setForm} />
      </div>
      {form === 'snippet' ? (
        <div className="share-row">
          <Segments label="Slide tool" choices={TOOLS} value={tool} onChange={setTool} />
          {link && <Segments label="Source" choices={SOURCES} value={source} onChange={setSource} />}
        </div>
      ) : (
        <div className="share-row">
          <span className="muted">It opens</span>
          <Segments label="It opens" choices={OPENINGS} value={opening} onChange={setOpening} />
        </div>
      )}
      {limits && usesLink && <p className="message">{limits}</p>}
      {form === 'file' && (
        <>
          <div className="share-row">
            <FileButton scene={scene} />
            <code>{file}</code>
          </div>
          <p>One HTML file holds the app and this scene. It opens in a browser with no network.</p>
          {limits && <p className="muted">{limits}</p>}
        </>
      )}
      {form === 'snippet' && (
        <>
          <CopyField
            noun="snippet"
            look={byFile ? undefined : 'primary'}
            text={snippet(tool, { source: byFile ? { file } : { link }, title, bridge })}
          >
            {byFile && <FileButton scene={scene} />}
          </CopyField>
          <p>
            {byFile && (
              <>
                Put <code>{file}</code> {tool === 'slidev' ? 'in the public folder' : 'beside your slides'}
                .{' '}
              </>
            )}
            {WHERE_TO_PASTE[tool]} {!byFile && 'A link needs the network in the hall; the file does not.'}
          </p>
        </>
      )}
      {form === 'link' && link && <CopyField noun="link" look="primary" text={link} />}
      {form === 'qr' && link && <QrCode link={link} name={title} />}
    </section>
  );
}

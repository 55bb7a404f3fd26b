import { useMemo } from 'react';
import { renderSVG } from 'uqr';
import { formatCount } from '../../core/base/format.ts';
import { Button } from '../../ui/controls/button.tsx';
import { download } from '../../ui/download.ts';

/** ISO/IEC 18004: the bytes in the largest symbol at the lowest error correction, and the blank margin. */
const MOST_BYTES = 2953;
const QUIET_ZONE = 4;

export function QrCode({ link, name }: { link: string; name: string }) {
  const svg = useMemo(
    () => (link.length > MOST_BYTES ? undefined : renderSVG(link, { ecc: 'L', border: QUIET_ZONE })),
    [link],
  );
  if (!svg) {
    return (
      <p className="message" role="status">
        This link is too long for a QR code: it has {formatCount(link.length)} characters, and a code holds{' '}
        {formatCount(MOST_BYTES)}. Shorten the equations, tableaux or caption, or share the link or the file.
      </p>
    );
  }
  return (
    <div className="share-qr">
      <img alt="QR code of the link" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      <div className="share-stack">
        <p>The whole scene is in the code, so it is fine-grained: show it as large as the slide allows.</p>
        <Button
          look="primary"
          onClick={() => download(`${name} QR`, 'svg', new Blob([svg], { type: 'image/svg+xml' }))}
        >
          Download the QR code
        </Button>
      </div>
    </div>
  );
}

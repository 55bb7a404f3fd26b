import type { Picture } from './picture.ts';

/** In pixels: as wide as a 4K screen. */
const LONGER_SIDE = 3840;

/** An SVG file, drawn in pixels. */
export async function pngOf({ width, height, markup }: Picture): Promise<Blob> {
  const image = new Image();
  // From a `blob:` address, the image would lock the canvas in some sandboxed frames.
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const scale = LONGER_SIDE / Math.max(width, height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(scale * width);
  canvas.height = Math.round(scale * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not make a picture of this size.');
  return png;
}

export const SLIDE_TOOLS = ['html', 'reveal', 'quarto', 'slidev'] as const;
export type SlideTool = (typeof SLIDE_TOOLS)[number];

export interface Embedding {
  /** A link, or the name of a file beside the slides. */
  source: { link: string } | { file: string };
  title: string;
  /** The script that passes a clicker's keys between the slides and the frame. */
  bridge: string;
}

/** Besides HTML's own marks, those that end a Markdown block or begin a shortcode, a template or maths. */
const MARKS = /[&<>"'`{}$\\\r\n]/g;

const escaped = (text: string) => text.replace(MARKS, (mark) => `&#${mark.charCodeAt(0)};`);

function frame(attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escaped(value)}"`);
  return `<iframe data-stagecraft ${written.join(' ')} allow="fullscreen"></iframe>`;
}

/** What to paste into a slide. The heights leave room for a heading on each tool's default slide. */
export function snippet(tool: SlideTool, { source, title, bridge }: Embedding): string {
  // Slidev serves its public folder at the root, and its slides from paths below that.
  const folder = tool === 'slidev' ? '/' : '';
  const src = 'link' in source ? source.link : folder + encodeURIComponent(source.file);
  const sized = (height: string) => ({ title, style: `width: 100%; max-width: 100%; ${height}; border: 0` });
  const script = `<script>\n${bridge.trim()}\n</script>`;
  switch (tool) {
    case 'html':
      return `${frame({ src, ...sized('aspect-ratio: 16 / 9') })}\n${script}\n`;
    case 'reveal':
      return `<section>\n  ${frame({ 'data-src': src, ...sized('height: 540px') })}\n</section>\n${script}\n`;
    case 'quarto':
      // Without data-external, `embed-resources` fetches the page and rewrites it, and a link's scene is lost.
      return `\`\`\`{=html}\n${frame({ src, 'data-external': '1', ...sized('height: 560px') })}\n${script}\n\`\`\`\n`;
    case 'slidev':
      // A slide is a Vue template, which may hold no script.
      return `${frame({ src, ...sized('height: 400px') })}\n`;
  }
}

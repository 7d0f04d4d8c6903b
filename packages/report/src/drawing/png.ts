import { renderAsync } from '@resvg/resvg-js';
import { FONT_FILES } from './text.ts';

/** Over 300 dots an inch across a page. */
const ZOOM = 3;

/** The same down a page, to which a taller figure would be shrunk. */
const TALLEST = 2700;

/** Uses only the font that we bring, so that every machine gives the same picture. */
export async function toPng(svg: string): Promise<Uint8Array> {
  const height = Number(/ height="(\d+)"/.exec(svg)?.[1]);
  const image = await renderAsync(svg, {
    fitTo: { mode: 'zoom', value: Math.max(1.5, Math.min(ZOOM, TALLEST / height)) },
    font: { loadSystemFonts: false, fontFiles: FONT_FILES, defaultFontFamily: 'Arimo' },
  });
  return image.asPng();
}

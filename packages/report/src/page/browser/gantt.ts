const PNG_ZOOM = 3;

async function unpack(index: number): Promise<Blob> {
  const charts: string[] = JSON.parse(document.getElementById('charts')?.textContent ?? '[]');
  const bytes = Uint8Array.from(atob(charts[index]), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Blob([await new Response(stream).blob()], { type: 'image/svg+xml' });
}

function toPng(image: HTMLImageElement): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  canvas.width = PNG_ZOOM * image.naturalWidth;
  canvas.height = PNG_ZOOM * image.naturalHeight;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

function offer(link: HTMLAnchorElement, file: Blob | null): void {
  URL.revokeObjectURL(link.href);
  if (file) link.href = URL.createObjectURL(file);
  else link.removeAttribute('href');
}

/** Opens a Gantt chart over the page, with links that save it. */
export async function showChart(index: number): Promise<void> {
  const dialog = document.querySelector('dialog');
  const image = dialog?.querySelector('img');
  if (!dialog || !image) return;
  const [svgLink, pngLink] = dialog.querySelectorAll('a');
  const svg = await unpack(index);
  const { documentElement } = new DOMParser().parseFromString(await svg.text(), 'image/svg+xml');
  offer(svgLink, svg);
  offer(pngLink, null);
  image.alt = documentElement.getAttribute('aria-label') ?? '';
  image.src = svgLink.href;
  await image.decode();
  dialog.showModal();
  offer(pngLink, await toPng(image));
}

import { escaped } from './markup.ts';
import script from './page/main.ts?script';
import type { PageData } from './page-data.ts';

// Nothing may be fetched, so a plan never leaves the machine.
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; worker-src blob:";

export function pageHtml(data: PageData): string {
  // A browser looks for markup inside a script element too, and above all for its end.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(data.name)}</title>
</head>
<body>
<noscript>This page needs JavaScript to draw the schedule.</noscript>
<div id="app"></div>
<script type="application/json" id="data">${json}</script>
<script>${script.replaceAll('<!--', '\\x3c!--')}</script>
</body>
</html>
`;
}

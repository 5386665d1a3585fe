import { analyse } from '../../language/analyse.ts';
import type { Worksheet } from '../../language/worksheet.ts';
import { rounded } from './curve.ts';
import { declaredDiagram } from './diagram.ts';
import { draw } from './drawing.ts';
import { layOut } from './layout.ts';
import { padded, type Box } from './plane.ts';
import { FONT_SIZE, SCRIPT_SCALE, typeset } from './typeset.ts';

const MARGIN = 16;
const FONTS = "'Latin Modern Roman', 'STIX Two Text', Cambria, 'Times New Roman', serif";

/** In ems, downwards from the baseline. */
const DROP = { base: 0, subscript: 0.22, superscript: -0.38 };

/** The declared spaces and operators as a standalone image, with real text and no background. */
export function quiverToSvg(worksheet: Worksheet): string {
  const diagram = declaredDiagram(analyse(worksheet.source).outline);
  const { spaces, arrows, bounds } = draw(diagram, layOut(diagram));
  const { x, y, width, height } = padded(bounds, MARGIN);
  const viewBox = [x - width / 2, y - height / 2, width, height].map(rounded).join(' ');
  const size = `width="${rounded(width)}" height="${rounded(height)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" ${size} role="img">`,
    `  <title>${escapeXml(worksheet.title ?? 'Quiver')}</title>`,
    '  <g fill="none" stroke="currentColor" stroke-width="1.2" stroke-linecap="round">',
    ...arrows.map(({ path }) => `    <path d="${path}"/>`),
    '  </g>',
    `  <g fill="currentColor" font-family="${FONTS}" text-anchor="middle">`,
    ...spaces.map((space) => `    ${text(space.name, space, FONT_SIZE.space)}`),
    ...arrows.map(({ name, label }) => `    ${text(name, label, FONT_SIZE.arrow)}`),
    '  </g>',
    '</svg>',
    '',
  ].join('\n');
}

/** Shifts by `dy`, since not every viewer knows `baseline-shift`. */
function text(name: string, box: Box, fontSize: number): string {
  let drop = 0;
  const spans = typeset(name).map((run) => {
    const attributes = /\p{L}/u.test(run.text) ? ['font-style="italic"'] : [];
    if (run.level !== 'base') attributes.push(`font-size="${rounded(fontSize * SCRIPT_SCALE)}"`);
    const shift = DROP[run.level] - drop;
    if (shift !== 0) attributes.push(`dy="${rounded(shift * fontSize)}"`);
    drop += shift;
    return `<${['tspan', ...attributes].join(' ')}>${escapeXml(run.text)}</tspan>`;
  });
  const place = `x="${rounded(box.x)}" y="${rounded(box.y + 0.3 * fontSize)}"`;
  return `<text ${place} font-size="${fontSize}">${spans.join('')}</text>`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** XML has no way to write most control characters, so they become spaces. */
function escapeXml(content: string): string {
  return content.replace(/[&<>\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (found) => ENTITIES[found] ?? ' ');
}

// pptxgenjs cannot label single points, and writes a gap in a series as an empty number. Both are mended in the file.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Chart } from '../../charts/chart';
import { INKS, TYPEFACE } from '../page/page';
import { hexOf } from './nativeChart';

const CHART_FILE = /^ppt\/charts\/chart(\d+)\.xml$/;
const SHOWN =
  '<c:dLblPos val="t"/><c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/><c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>';

const escaped = (text: string): string => text.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** Puts the captions over the points of the chart's line. */
function withCaptions(xml: string, captions: readonly string[]): string {
  const font = `<a:rPr lang="en-GB" sz="1000" b="1"><a:solidFill><a:srgbClr val="${hexOf(INKS.light.ink)}"/></a:solidFill><a:latin typeface="${TYPEFACE}"/></a:rPr>`;
  const labels = captions.map(
    (caption, point) =>
      `<c:dLbl><c:idx val="${point}"/><c:tx><c:rich><a:bodyPr wrap="none"/><a:p><a:r>${font}<a:t>${escaped(caption)}</a:t></a:r></a:p></c:rich></c:tx>${SHOWN}</c:dLbl>`,
  );
  const line = xml.indexOf('<c:lineChart>');
  return (
    xml.slice(0, line) +
    xml.slice(line).replace(/<c:dLbls>.*?<\/c:dLbls>/s, () => `<c:dLbls>${labels.join('')}${SHOWN}</c:dLbls>`)
  );
}

/** `charts` are the deck's, in the order in which they were added. */
export function mendCharts(presentation: Uint8Array, charts: readonly Chart[]): Uint8Array {
  const files = unzipSync(presentation);
  const numberOf = (path: string): number => Number(CHART_FILE.exec(path)?.[1]);
  const paths = Object.keys(files)
    .filter((path) => CHART_FILE.test(path))
    .sort((first, second) => numberOf(first) - numberOf(second));
  paths.forEach((path, index) => {
    const { captions } = charts[index];
    const xml = strFromU8(files[path]).replace(/<c:pt idx="\d+"><c:v><\/c:v><\/c:pt>/g, '');
    files[path] = strToU8(captions ? withCaptions(xml, captions) : xml);
  });
  const entries = Object.entries(files).filter(([path]) => !path.endsWith('/'));
  return zipSync(
    Object.fromEntries(entries.map(([path, bytes]) => [path, [bytes, { level: path.endsWith('.png') ? 0 : 6 }]])),
  );
}

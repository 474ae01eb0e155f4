// pptxgenjs cannot label single points, and breaks some of the format's rules. Both are mended in the file.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Chart } from '../../charts/chart';
import { workbookOf } from '../../io/export/workbook';
import { INKS, TYPEFACE } from '../page/page';
import { hexOf, slideSeries } from './nativeChart';

const CHART_FILE = /^ppt\/charts\/chart(\d+)\.xml$/;
const SLIDE_FILE = /^ppt\/slides\/slide\d+\.xml$/;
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

/** Brings a chart within the format's schema. */
function mendedChart(xml: string): string {
  const axes = [...xml.matchAll(/<c:\w+Ax>\s*<c:axId val="(\d+)"/g)].map(([, id]) => id);
  return xml
    .replace(/<c:pt idx="\d+"><c:v><\/c:v><\/c:pt>/g, '')
    .replace(/<c:axId val="(\d+)"\/>/g, (axis, id: string) => (axes.includes(id) ? axis : ''))
    .replace(
      /(<\/c:scatterChart>.*?<c:numFmt formatCode=")[^>]*/s,
      (_, before: string) => `${before}0.0%" sourceLinked="0"/`,
    )
    .replace(/<c:lineChart>.*<\/c:lineChart>/s, (line) =>
      line
        .replace('<c:lineChart>', '$&<c:grouping val="standard"/>')
        .replace(/<c:invertIfNegative [^>]*>/g, '')
        .replace(/(<c:dLbls>.*?<\/c:dLbls>)\s*(<c:marker>.*?<\/c:marker>)/gs, '$2$1'),
    );
}

/** What the reader edits. The library's own has a broken table range, no zeros, and slips a row at an empty label. */
function workbookFor(chart: Chart): Uint8Array {
  const series = slideSeries(chart);
  const [{ labels }] = series;
  return workbookOf([
    {
      name: 'Sheet1',
      header: [chart.labelTitle, ...series.map(({ name }) => name)],
      forEachRow: (visit) =>
        labels.forEach((label, row) =>
          visit([chart.positions?.[row] ?? label, ...series.map(({ values }) => values[row])]),
        ),
    },
  ]);
}

/** The library gives tables and charts ids that other shapes have. Nothing on a slide refers to a shape by its id. */
function withDistinctIds(slide: string): string {
  let count = 0;
  return slide.replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++count}"`);
}

/** `charts` are the deck's, in the order in which they were added. */
export function mendDeck(presentation: Uint8Array, charts: readonly Chart[]): Uint8Array {
  const files: Record<string, Uint8Array> = unzipSync(presentation);
  const rewrite = (path: string, change: (xml: string) => string): void =>
    void (files[path] = strToU8(change(strFromU8(files[path]))));
  const paths = Object.keys(files).filter((path) => !path.endsWith('/'));
  const numbers = paths.flatMap((path) => CHART_FILE.exec(path)?.[1] ?? []).map(Number);
  for (const [index, number] of numbers.sort((first, second) => first - second).entries()) {
    const { captions } = charts[index];
    rewrite(`ppt/charts/chart${number}.xml`, (xml) => mendedChart(captions ? withCaptions(xml, captions) : xml));
    files[`ppt/embeddings/Microsoft_Excel_Worksheet${number}.xlsx`] = workbookFor(charts[index]);
  }
  for (const path of paths) if (SLIDE_FILE.test(path)) rewrite(path, withDistinctIds);
  // The library lists a master for each slide, and writes one.
  rewrite('[Content_Types].xml', (xml) =>
    xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, path: string) => (path in files ? entry : '')),
  );
  return zipSync(
    Object.fromEntries(paths.map((path) => [path, [files[path], { level: path.endsWith('.png') ? 0 : 6 }]])),
  );
}

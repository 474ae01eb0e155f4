import PptxGenJS from 'pptxgenjs';
import type { Parameters } from '../../engine/network/parameters';
import { formatFor } from '../../wording/numbers';
import {
  CELL_PADDING,
  LINE_HEIGHT,
  STROKE_WIDTH,
  TYPEFACE,
  type DrawnElement,
  type DrawnReport,
  type Page,
  type ShapeElement,
  type TableElement,
  type TextElement,
  type TextStyle,
} from '../page/page';
import { mendDeck } from './mendDeck';
import { addNativeChart, hexOf, inches, placeOf } from './nativeChart';

/** The bytes of a PowerPoint file in which all but the maps can be edited. `parameters` give its currency. */
export async function writeSlides({ title, pages }: DrawnReport, parameters: Parameters): Promise<Uint8Array> {
  const presentation = new PptxGenJS();
  Object.assign(presentation, { title, subject: 'Linehaul network review', author: 'Linehaul Studio', company: '' });
  presentation.theme = { headFontFace: TYPEFACE, bodyFontFace: TYPEFACE };
  presentation.layout = 'LAYOUT_WIDE';
  defineLayout(presentation, 'Cover', pages[0]);
  defineLayout(presentation, 'Finding', pages[1]);
  const format = formatFor(parameters);

  pages.forEach(({ elements }, index) => {
    const slide = presentation.addSlide({ masterName: index === 0 ? 'Cover' : 'Finding' });
    for (const element of elements) {
      if (element.kind === 'text')
        slide.addText(element.text, {
          ...textOptions(element),
          ...(element.isTitle ? { placeholder: 'title' } : { isTextBox: true }),
        });
      if (element.kind === 'shape') addShape(slide, element);
      if (element.kind === 'table') addTable(slide, element);
      if (element.kind === 'chart') addNativeChart(slide, element, format);
      if (element.kind === 'image')
        slide.addImage({ ...placeOf(element.box), data: element.source, altText: element.description });
    }
  });
  const charts = pages.flatMap(({ elements }) =>
    elements.flatMap((element) => (element.kind === 'chart' ? [element.chart] : [])),
  );
  return mendDeck((await presentation.write({ outputType: 'uint8array' })) as Uint8Array, charts);
}

/** With a real title, so that the outline lists the findings, and a slide added later matches. */
function defineLayout(presentation: PptxGenJS, name: string, { background, elements }: Page<DrawnElement>): void {
  const title = elements.find((element): element is TextElement => element.kind === 'text' && !!element.isTitle)!;
  // A placeholder's own size would win over that of each title, which is as large as fits.
  const { fontSize: _size, lineSpacing: _spacing, ...options } = textOptions(title);
  presentation.defineSlideMaster({
    title: name,
    background: { color: hexOf(background) },
    objects: [
      { placeholder: { options: { ...options, ...placeOf(title.box), name: 'title', type: 'title' }, text: '' } },
    ],
  });
}

function fontOf({ size, colour, bold = false, align = 'left' }: TextStyle): PptxGenJS.TextBaseProps {
  return { fontFace: TYPEFACE, fontSize: size, color: hexOf(colour), bold, align, lang: 'en-GB' };
}

function textOptions(text: TextElement): PptxGenJS.TextPropsOptions {
  return { ...placeOf(text.box), ...fontOf(text), margin: 0, valign: 'top', lineSpacing: text.size * LINE_HEIGHT };
}

function addShape(slide: PptxGenJS.Slide, { shape, box, colour, hollow }: ShapeElement): void {
  const color = hexOf(colour);
  const line = { color, width: STROKE_WIDTH };
  if (shape === 'line' || shape === 'arrow') {
    const place = placeOf({ ...box, y: box.y + box.height / 2, height: 0 });
    slide.addShape('line', { ...place, line: { ...line, endArrowType: shape === 'arrow' ? 'triangle' : 'none' } });
  } else {
    slide.addShape(shape === 'ellipse' ? 'ellipse' : 'rect', {
      ...placeOf(box),
      ...(hollow ? { line } : { fill: { color } }),
    });
  }
}

function addTable(slide: PptxGenJS.Slide, { box, widths, rows }: TableElement): void {
  const none = { type: 'none' } as const;
  const ruleOf = (row: number): PptxGenJS.BorderProps =>
    row < 0 ? none : { color: hexOf(rows[row].rule), pt: row === 0 ? 1.25 : 0.75 };
  const cells = rows.map(({ cells: own, fill }, row) =>
    own.map((cell): PptxGenJS.TableCell => ({
      text: cell.text,
      options: {
        ...fontOf(cell),
        valign: 'middle',
        margin: [0, inches(CELL_PADDING), 0, inches(CELL_PADDING)],
        border: [ruleOf(row - 1), none, ruleOf(row), none],
        fill: fill ? { color: hexOf(fill) } : undefined,
      },
    })),
  );
  slide.addTable(cells, { ...placeOf(box), colW: widths.map(inches), rowH: inches(box.height / rows.length) });
}

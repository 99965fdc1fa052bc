import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Page } from '../../../src-shared/drawing/page.ts';
import type { Label, Path } from '../../../src-shared/drawing/shapes.ts';
import { FONTS } from './fonts.ts';
import type { FontMetrics } from './typesetter.ts';

export interface Attachment {
  readonly name: string;
  readonly description: string;
  readonly json: string;
}

/** pdfkit has no public way to ask whether its current font has a glyph. */
interface WithFont {
  readonly _font: { readonly font: { hasGlyphForCodePoint(point: number): boolean } };
}

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };

/** A PDF in the making. It measures text for the layout, then paints the finished pages. */
export class Pdf implements FontMetrics {
  private readonly document: PDFKit.PDFDocument;

  constructor(info: PDFKit.DocumentInfo) {
    // With no first font, pdfkit does not look for Helvetica's metrics on disk.
    const options = {
      autoFirstPage: false,
      font: '',
      pdfVersion: '1.7',
      lang: 'en',
      displayTitle: true,
    } as const;
    this.document = new PDFDocument({ ...options, info });
    this.document.registerFont('regular', FONTS.regular).registerFont('bold', FONTS.bold);
  }

  widthOf(text: string, size: number, bold = false): number {
    return this.choose(size, bold).widthOfString(text);
  }

  hasGlyph(point: number, bold = false): boolean {
    return (this.choose(1, bold) as unknown as WithFont)._font.font.hasGlyphForCodePoint(point);
  }

  finish(pages: readonly Page[], attachment: Attachment): Promise<Uint8Array> {
    const { document } = this;
    for (const { width, height, parts } of pages) {
      document.addPage({ size: [width, height], margin: 0 }).lineJoin('round');
      for (const { x, y, scale, shapes } of parts) {
        document.save().translate(x, y).scale(scale);
        shapes.forEach((shape) => (shape.kind === 'text' ? this.write(shape) : this.draw(shape)));
        document.restore();
      }
    }
    const { name, description, json } = attachment;
    document.file(Buffer.from(json), { name, description, type: 'application/json' });
    document.end();
    return buffer(document);
  }

  private choose(size: number, bold: boolean): PDFKit.PDFDocument {
    return this.document.font(bold ? 'bold' : 'regular').fontSize(size);
  }

  private write({ text, x, y, size, fill, anchor = 'start', bold = false }: Label): void {
    const left = x - ANCHOR_SHARE[anchor] * this.widthOf(text, size, bold);
    this.document.fillColor(fill).text(text, left, y, { lineBreak: false, baseline: 'alphabetic' });
  }

  private draw({ d, fill, stroke, width = 1, dash }: Path): void {
    const document = this.document.save().lineWidth(width);
    if (fill) document.fillColor(fill);
    if (stroke) document.strokeColor(stroke);
    if (dash) document.dash(dash[0], { space: dash[1] });
    document.path(d);
    if (fill && stroke) document.fillAndStroke();
    else if (fill) document.fill();
    else document.stroke();
    document.restore();
  }
}

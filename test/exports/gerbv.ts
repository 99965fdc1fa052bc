import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { readWith, text } from './fixtures.ts';

const INCH = 25.4;

/** The red channel of an 8-bit RGB or RGBA PNG, row by row from the top. */
function redOf(png) {
  const [width, height, step] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25] === 6 ? 4 : 3];
  const chunks = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const filtered = inflateSync(Buffer.concat(chunks));
  const red = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = y * (width * step + 1);
    for (let x = 0, i = y * width; x < width; x++, i++) {
      const left = x ? red[i - 1] : 0;
      const up = y ? red[i - width] : 0;
      const corner = x && y ? red[i - width - 1] : 0;
      red[i] = filtered[row + 1 + x * step] + predict(filtered[row], left, up, corner);
    }
  }
  return { width, red };
}

function predict(filter, left, up, corner) {
  if (filter < 4) return filter === 0 ? 0 : filter === 1 ? left : filter === 2 ? up : (left + up) >> 1;
  const [a, b, c] = [Math.abs(up - corner), Math.abs(left - corner), Math.abs(left + up - 2 * corner)];
  return a <= b && a <= c ? left : b <= c ? up : corner;
}

/**
 * Has gerbv paint one file over a square of `half` millimetres about the origin, and measures the picture:
 * `at(x, y)` is the ink there, from 0 to 1, and `disc` the area's centre and the radius of a circle as large.
 */
export function paintWithGerbv(name, bytes, half, pixels = 1000) {
  const dpi = Math.round((pixels * INCH) / (2 * half));
  const pitch = INCH / dpi;
  const corner = (-(pixels * pitch) / 2 / INCH).toFixed(6);
  const args = ['-x', 'png', '-a', '-B0', `-D${dpi}`, `-O${corner}x${corner}`, `-w${pixels}x${pixels}`];
  const colours = ['-b', '#000000', '-f', '#FFFFFFFF'];
  const { png, complaints } = readWith(
    'gerbv',
    [...args, ...colours, '-o', 'out.png', name],
    { [name]: bytes },
    (result, folder) => ({
      png: readFileSync(join(folder, 'out.png')),
      complaints: text(result.stderr),
    }),
  );
  const { width, red } = redOf(png);
  const position = (index) => (index + 0.5 - width / 2) * pitch;
  const index = (value) => Math.floor(value / pitch + width / 2);
  const disc = (weigh = (ink) => ink) => {
    let [area, sumX, sumY] = [0, 0, 0];
    red.forEach((value, i) => {
      const [x, y] = [position(i % width), -position(Math.floor(i / width))];
      const weight = weigh(value / 255, x, y);
      area += weight;
      sumX += weight * x;
      sumY += weight * y;
    });
    return { x: sumX / area, y: sumY / area, radius: Math.sqrt(area / Math.PI) * pitch };
  };
  return { complaints, disc, at: (x, y) => red[index(-y) * width + index(x)] / 255 };
}

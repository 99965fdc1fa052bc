import { stackHeight, type Design } from '../design/design.ts';
import { arrow, caption, captionHeight, captionWidth, span, spread, type Caption } from './dimensions.ts';
import { sectionLevels, type Levels } from './section-levels.ts';
import { board, feed, housing, namesOfLayer } from './section-parts.ts';
import { line, polyline, type Drawing, type Shape } from './shapes.ts';
import { Style, type DrawingOptions } from './style.ts';

const HEIGHT = 172;
/** More layers than this share one caption. */
const MOST_CAPTIONED_LAYERS = 2;

/** A caption for whatever lies between two levels. */
interface Callout extends Caption {
  readonly top: number;
  readonly bottom: number;
  /** The parameter that the height between the levels stands for. */
  readonly measures?: string;
}

/** A dimension from the ground plane to the level of a plate, or into open air. */
interface Reach extends Caption {
  readonly reach: number;
  readonly open: boolean;
}

function layerCallouts(design: Design, levels: Levels, style: Style): Callout[] {
  const all = design.layers.map(({ thickness }, i): Callout => {
    const parameters = namesOfLayer(i);
    const extent = { top: levels.layers[i], bottom: i ? levels.layers[i - 1] : levels.copper };
    return {
      name: `Layer ${i + 1}`,
      value: style.length(thickness),
      parameters,
      measures: parameters[0],
      ...extent,
    };
  });
  if (all.length <= MOST_CAPTIONED_LAYERS) return all.reverse();
  const value = style.length(stackHeight(design) - design.thickness - design.copper);
  const together = { name: `${all.length} layers`, value, parameters: [], top: Math.min(...levels.layers) };
  return [all.find(({ parameters }) => style.isLit(...parameters)) ?? { ...together, bottom: levels.copper }];
}

/** The captions on the right, from the top down. */
function callouts(design: Design, levels: Levels, style: Style): Callout[] {
  const copper = { top: levels.copper, bottom: levels.substrate };
  const substrate = { top: levels.substrate, bottom: levels.ground };
  const thickCopper = { name: 'Copper', value: style.foil(design.copper), measures: 'copper' };
  return [
    ...layerCallouts(design, levels, style),
    {
      ...(design.copper > 0 ? thickCopper : { name: 'Patch' }),
      parameters: ['copper', 'conductivity'],
      ...copper,
    },
    {
      name: 'Substrate h',
      value: style.length(design.thickness),
      parameters: ['thickness'],
      measures: 'thickness',
      ...substrate,
    },
    { name: 'Ground', parameters: [], top: levels.ground, bottom: levels.ground + 3 },
  ];
}

/** The gap and the standoff, which both count from the ground plane. */
function housingDimensions(design: Design, levels: Levels, style: Style): Reach[] {
  const dimension = (name: string, parameter: string, value: number, reach: number): Reach => ({
    name,
    value: value === Infinity ? 'open' : style.length(value),
    parameters: [parameter],
    reach,
    open: value === Infinity,
  });
  const standoff = dimension('Standoff', 'standoff', design.standoff, levels.plate);
  const showStandoff = design.standoff > 0 || style.isLit('standoff');
  return [dimension('Gap d', 'gap', design.gap, levels.cover), ...(showStandoff ? [standoff] : [])];
}

/** The section through the axis and the pin. Heights are not to scale; every one is dimensioned. */
export function crossSection(design: Design, options: DrawingOptions = {}): Drawing {
  const style = new Style(options);
  const levels = sectionLevels(design);
  const onLeft = housingDimensions(design, levels, style);
  const onRight = callouts(design, levels, style);
  // Room for ordinary values is always kept, so that the picture holds still while one is edited.
  const left = Math.max(58, ...onLeft.map(captionWidth)) + 15;
  const right = style.width - Math.max(...onRight.map(captionWidth)) - 20;
  const plates = (right - left) / 2;
  const margin = Math.min(design.boardRadius / design.radius, 1.25);
  const patch = plates * 0.72;
  const widths = {
    axis: left + plates,
    plates,
    patch,
    board: design.boardRadius < Infinity ? patch * margin : plates,
  };

  const leftShapes = onLeft.flatMap(({ reach, open, ...text }) => {
    const pen = style.pen(...text.parameters);
    const x = left - 8;
    const tick = (y: number, to: number): Shape => line([x - 3, y], [to - 1, y], { ...pen, width: 0.5 });
    return [
      tick(levels.ground, design.standoff > 0 ? widths.axis - widths.board : left),
      ...(open ? [] : [tick(reach, left)]),
      ...(reach === levels.ground ? [] : (open ? arrow : span)([x, levels.ground], [x, reach], pen)),
      ...caption(text, [x - 5, (levels.ground + reach) / 2], 'end', style),
    ];
  });

  const wanted = onRight.map((item) => ({
    y: (item.top + item.bottom) / 2,
    height: captionHeight(item) + 1,
  }));
  const centres = spread(wanted, 0, HEIGHT - 12);
  const rightShapes = onRight.flatMap((item, i) => {
    const pen = { ...style.pen(...item.parameters), width: 0.5 };
    const isPatch = item.parameters.includes('copper');
    const edge = widths.axis + (isPatch ? widths.patch : widths.board);
    const { y } = wanted[i];
    const isMeasured = item.measures === 'thickness' || (item.measures && style.isLit(item.measures));
    const x = edge - 7;
    return [
      ...(isMeasured ? span([x, item.top], [x, item.bottom], style.pen(...item.parameters)) : []),
      polyline(
        [
          [edge, y],
          [right + 3, y],
          [right + 13, centres[i]],
          [right + 16, centres[i]],
        ],
        pen,
      ),
      ...caption(item, [right + 19, centres[i]], 'start', style),
    ];
  });

  const dimensions = [...onLeft, ...onRight].flatMap(({ name, value }) =>
    value ? [`${name} ${value}`] : [],
  );
  return {
    width: style.width,
    height: HEIGHT,
    description: `Cross-section, not to scale: ${dimensions.join(', ')}`,
    shapes: [
      ...housing(design, levels, widths, style),
      ...board(design, levels, widths, style),
      ...feed(design, levels, widths, style),
      ...leftShapes,
      ...rightShapes,
    ],
  };
}

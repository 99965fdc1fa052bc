import type { Band } from './units.ts';

export interface BandPreset extends Band {
  readonly name: string;
  readonly group: 'ISM' | 'Wi-Fi' | 'GNSS';
}

const preset = (group: BandPreset['group'], name: string, lowMHz: number, highMHz: number): BandPreset => ({
  group,
  name,
  low: Math.round(lowMHz * 1e6),
  high: Math.round(highMHz * 1e6),
});

/** A satellite signal's main lobe reaches one chip rate to each side of its carrier. */
const signal = (name: string, carrierMHz: number, halfWidthMHz: number): BandPreset =>
  preset('GNSS', name, carrierMHz - halfWidthMHz, carrierMHz + halfWidthMHz);

export const BAND_PRESETS: readonly BandPreset[] = [
  preset('ISM', 'ISM 433', 433.05, 434.79),
  preset('ISM', 'SRD 868', 863, 870),
  preset('ISM', 'ISM 915', 902, 928),
  preset('ISM', 'ISM 2.4 GHz, Bluetooth', 2400, 2483.5),
  preset('ISM', 'ISM 5.8 GHz', 5725, 5875),
  preset('Wi-Fi', 'Wi-Fi 2.4 GHz, channels 1–13', 2402, 2482),
  preset('Wi-Fi', 'Wi-Fi channel 1', 2402, 2422),
  preset('Wi-Fi', 'Wi-Fi channel 6', 2427, 2447),
  preset('Wi-Fi', 'Wi-Fi channel 11', 2452, 2472),
  preset('Wi-Fi', 'Wi-Fi 5 GHz, U-NII-1', 5150, 5250),
  preset('Wi-Fi', 'Wi-Fi 5 GHz, U-NII-3', 5725, 5850),
  preset('Wi-Fi', 'Wi-Fi 6 GHz, U-NII-5', 5925, 6425),
  signal('GPS L1 C/A', 1575.42, 1.023),
  signal('Galileo E1', 1575.42, 2.046),
  signal('BeiDou B1I', 1561.098, 2.046),
  preset('GNSS', 'GLONASS G1', 1597.5515, 1605.886),
  signal('GPS L2C', 1227.6, 1.023),
  signal('GPS L5, Galileo E5a', 1176.45, 10.23),
];

/** The preset with just these edges, if there is one. */
export const findBandPreset = ({ low, high }: Band): BandPreset | undefined =>
  BAND_PRESETS.find((band) => Math.abs(band.low - low) < 1 && Math.abs(band.high - high) < 1);

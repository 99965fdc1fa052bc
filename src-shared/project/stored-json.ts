/**
 * JSON as the library and project files hold it. What JSON lacks is tagged:
 * {"$number": "Infinity"} and {"$Float64Array": "<its little-endian bytes in base64>"}.
 */

const ARRAY_TYPES = { Float64Array, Float32Array, Int32Array, Uint32Array, Uint16Array, Uint8Array };
const CHARACTERS_AT_ONCE = 8192;

function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHARACTERS_AT_ONCE) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHARACTERS_AT_ONCE));
  }
  return btoa(binary);
}

function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

function tag(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  if (!ArrayBuffer.isView(value)) return value;
  const type = value.constructor.name;
  if (!Object.hasOwn(ARRAY_TYPES, type)) throw new Error(`a ${type} cannot be stored`);
  return { [`$${type}`]: toBase64(value) };
}

function untag(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value);
  if (entries.length !== 1) return value;
  const [[key, text]] = entries;
  if (!key.startsWith('$') || typeof text !== 'string') return value;
  if (key === '$number') return Number(text);
  const type = key.slice(1) as keyof typeof ARRAY_TYPES;
  return Object.hasOwn(ARRAY_TYPES, type) ? new ARRAY_TYPES[type](fromBase64(text)) : value;
}

export const toStoredJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value ?? null, tag, indent);

export const fromStoredJson = <Value = unknown>(text: string): Value =>
  JSON.parse(text, text.includes('"$') ? untag : undefined) as Value;

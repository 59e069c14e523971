/** R's parser takes only `\n`, and a byte-order mark is no part of the code. */
export function normaliseLineEnds(text: string): string {
  return text.replace(/^\uFEFF+/, '').replaceAll(/\r+\n|\r/g, '\n');
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 is known by its mark or, without one, by the zero byte in each ASCII character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 !== 0 || Math.max(even, odd) <= sample.length / 8) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

// Node 20 decodes Windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('latin1')
    .decode(bytes)
    .replaceAll(/[\u0080-\u009F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  try {
    return new TextDecoder(order ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (order) throw new Error('it is damaged UTF-16 text');
    // Windows-1252 text hardly ever holds a well-formed UTF-8 character by chance.
    const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    if (/[^\p{ASCII}\uFFFD]/u.test(lenient)) {
      const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
      throw new Error(`it is damaged UTF-8 text (line ${line}): save it again as UTF-8`);
    }
    return decodeWindows1252(bytes);
  }
}

/** Reads a file of R code as UTF-8, UTF-16 or Windows-1252. Throws when it is not text. */
export function decodeSource(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text.includes('\0')) throw new Error('it is not text in UTF-8, UTF-16 or Windows-1252');
  // Old Windows tools end a file with Ctrl+Z.
  return normaliseLineEnds(text.endsWith('\u001A') ? text.slice(0, -1) : text);
}

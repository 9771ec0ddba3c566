// Lists the words of an image with the freestanding library as WebAssembly.
//
//   node words.mjs shortlex.wasm IMAGE
import { readFileSync } from "node:fs";

const [SLX_OK, SLX_END, SLX_ASCENDING, SLX_UTF8] = [0, 1, 0, 0];
const PAGE = 65536;

const [libraryPath, imagePath] = process.argv.slice(2);
// The library imports nothing.
const slx = (await WebAssembly.instantiate(readFileSync(libraryPath))).instance.exports;

/** Takes whole pages: the library has no allocator of its own. @param {number} size */
const allocate = (size) => slx.memory.grow(Math.ceil(size / PAGE)) * PAGE;
/** @param {number} address @param {number} [size] */
const bytes = (address, size) => new Uint8Array(slx.memory.buffer, address, size);

const results = allocate(12);
/**
 * Calls a function whose last argument receives up to three pointers or sizes.
 * @param {Function} call @param {number[]} args @returns {Uint32Array | null} null at the end
 */
function ask(call, ...args) {
  const status = call(...args, results);
  if (status === SLX_OK) return new Uint32Array(slx.memory.buffer, results, 3).slice();
  if (status === SLX_END) return null;
  const text = bytes(slx.slx_status_text(status));
  throw new Error(new TextDecoder().decode(text.subarray(0, text.indexOf(0))));
}

const file = readFileSync(imagePath);
const image = allocate(file.length);
bytes(image).set(file);
const [nfa, tables] = ask(slx.slx_image_open, image, file.length);
const [maxLength] = ask(slx.slx_tables_max_length, nfa, tables);

const size = ask(slx.slx_cursor_size, nfa, tables)[0] + 4 * PAGE;
const [cursor] = ask(
  slx.slx_cursor_create, nfa, tables, SLX_ASCENDING, 0, maxLength, allocate(size), size);

const capacity = PAGE + 4 * maxLength;
const text = allocate(capacity);
for (let batch; (batch = ask(slx.slx_cursor_fill_text, cursor, SLX_UTF8, 10, -1, text, capacity)); ) {
  process.stdout.write(bytes(text, batch[1]).slice());
}

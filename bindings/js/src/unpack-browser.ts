/** The WebAssembly of `native/lzma`, in base 64. */
declare const LZMA_MODULE: string;

interface Exports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  allocate(size: number): number;
  unpack(input: number, inputSize: number, output: number, outputSize: number): number;
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

export function unpack(packed: string, size: number): Uint8Array<ArrayBuffer> {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromBase64(LZMA_MODULE)));
  const lzma = exports as Exports;
  const bytes = fromBase64(packed);
  const [input, output] = [lzma.allocate(bytes.length), lzma.allocate(size)];
  new Uint8Array(lzma.memory.buffer).set(bytes, input);
  if (!lzma.unpack(input, bytes.length, output, size))
    throw new Error("shortlex's own code is damaged");
  return new Uint8Array(lzma.memory.buffer, output, size);
}

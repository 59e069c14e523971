function replaceOnce(source: string, from: string, to: string): string {
  const parts = source.split(from);
  if (parts.length !== 2) {
    throw new Error(`webR's R.js has changed: expected "${from}" exactly once.`);
  }
  return parts.join(to);
}

/**
 * Turns webR's R.js into the body of a `GlueFactory`. It no longer starts itself, detects its
 * platform or evaluates strings, so it behaves the same in Node and in a browser and reaches neither.
 */
export function wrapGlue(script: string, exportNames: string[]): string {
  const start = script.indexOf('var Module=typeof Module');
  if (start < 0) throw new Error("webR's R.js has changed: Emscripten's part was not found.");
  let source = script.slice(start);
  source = replaceOnce(source, 'createWasm();run();', '');
  source = replaceOnce(source, 'date_now=()=>Date.now()', 'date_now=()=>Module.now()');
  source = replaceOnce(source, 'get_now=()=>performance.now()', 'get_now=()=>Module.now()');
  source = source.replaceAll(/\beval\(/g, 'refuseScript(');

  // R.js expects the module's exports as globals; here they are locals of one copy.
  const words = new Set(source.match(/\b_\w+/g));
  const used = exportNames.filter((name) => words.has(`_${name}`));
  return `
    var globalThis = {}, process, require, fetch, XMLHttpRequest, WebSocket, indexedDB;
    var wasmMemory, wasmTable, ${used.map((name) => `_${name}`).join(', ')};
    function refuseScript() { throw new Error('R cannot run JavaScript here.'); }
    ${source}
    return {
      imports: wasmImports, FS, MEMFS, SYSCALLS, ENV,
      getDylinkMetadata, convertJsFunctionToWasm, updateMemoryViews,
      attach(exports) {
        wasmExports = exports;
        wasmMemory = exports.memory;
        wasmTable = exports.__indirect_function_table;
        ${used.map((name) => `_${name} ??= exports.${name};`).join('\n')}
        updateMemoryViews();
      },
    };`;
}

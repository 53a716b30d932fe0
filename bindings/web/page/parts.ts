/** The module comes in two parts. Each is compiled once, so a new worker costs milliseconds. */

async function compile(file: string): Promise<WebAssembly.Module> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file} has the status ${String(response.status)}`);
  // Streaming needs a type that not every server knows.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export class Part {
  module: WebAssembly.Module | undefined;
  #compiling: Promise<WebAssembly.Module | Error> | undefined;

  constructor(private readonly file: string) {}

  /** After a failure, the next call tries again. */
  compiled(): Promise<WebAssembly.Module | Error> {
    return (this.#compiling ??= compile(this.file).then(
      (module) => (this.module = module),
      (error: unknown) => {
        this.#compiling = undefined;
        return error instanceof Error ? error : new Error(String(error));
      },
    ));
  }
}

/** All that an answer needs. */
export const firstPart = new Part("first.wasm");
/** Steps, named methods, plots and examples. */
export const restPart = new Part("rest.wasm");

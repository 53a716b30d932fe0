//! Writes the JavaScript glue of the module, and the module itself, whole and in two parts.
//!
//! wasm-bindgen is used as a library, which compiles in a fraction of the time that its command
//! line needs, and takes its version from Cargo.lock.

mod split;

use std::error::Error;
use std::path::PathBuf;

use walrus::ModuleConfig;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [module, folder] = &arguments[..] else {
        return Err("usage: glue MODULE.wasm FOLDER".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name("surds")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        // After a trap the module's memory cannot be trusted, so the wrapper starts it afresh.
        .reset_state_function(true)
        .generate(folder)?;

    let mut reader = ModuleConfig::new();
    reader
        .generate_name_section(false)
        .generate_producers_section(false);
    let read = || reader.parse_file(folder.join("surds_bg.wasm"));
    let (mut first, mut rest) = (read()?, read()?);
    first.emit_wasm_file(folder.join("whole.wasm"))?;
    split::split(&mut first, &mut rest);
    first.emit_wasm_file(folder.join("first.wasm"))?;
    rest.emit_wasm_file(folder.join("rest.wasm"))?;
    Ok(())
}

//! With the `header` feature, generates the C header into `OUT_DIR`, and copies it to the path
//! in `SHORTLEX_HEADER` if that is set. Without it, does nothing.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    generate_header().expect("cannot generate the C header");
}

#[cfg(feature = "header")]
fn generate_header() -> Result<(), Box<dyn std::error::Error>> {
    use std::{env, fs, path::Path};

    /// In the order of the header, which is the order to read it in.
    const SOURCES: &[&str] = &[
        "src/capi/status.rs",
        "src/capi/handles.rs",
        "src/engine/nfa/mod.rs",
        "src/capi/nfa.rs",
        "src/capi/tables.rs",
        "src/capi/step.rs",
        "src/capi/cursor.rs",
        "src/capi/prefix.rs",
        "src/capi/index.rs",
        "src/capi/image.rs",
        "src/capi/packed.rs",
        "src/capi/version.rs",
        "src/capi/hosted/read_options.rs",
        "src/capi/hosted/language.rs",
        "src/capi/hosted/lists.rs",
        "src/capi/hosted/selection.rs",
        "src/capi/hosted/words.rs",
        "src/capi/hosted/completion.rs",
        "src/capi/hosted/comparison.rs",
        "src/capi/hosted/examples.rs",
        "src/capi/hosted/patterns.rs",
        "src/capi/hosted/report.rs",
    ];
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-env-changed=SHORTLEX_HEADER");

    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    config.header = Some(fs::read_to_string("src/capi/conventions.h")?.trim_end().to_owned());
    config.after_includes = Some(fs::read_to_string("src/capi/sizes.h")?.trim_end().to_owned());
    let builder = cbindgen::Builder::new().with_config(config);
    let header = SOURCES.iter().fold(builder, cbindgen::Builder::with_src).generate()?;

    header.write_to_file(Path::new(&env::var("OUT_DIR")?).join("shortlex.h"));
    if let Some(path) = env::var_os("SHORTLEX_HEADER") {
        header.write_to_file(path);
    }
    Ok(())
}

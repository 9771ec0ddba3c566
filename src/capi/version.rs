//! The version.

/// The version of this header: major * 1000000 + minor * 1000 + patch.
pub const SLX_VERSION: u32 = 1000;

/// Returns the `SLX_VERSION` of the library that is linked.
#[unsafe(no_mangle)]
pub extern "C" fn slx_version() -> u32 {
    SLX_VERSION
}

#[test]
fn the_version_is_the_crates() {
    let parts = env!("CARGO_PKG_VERSION").split('.').map(|part| part.parse::<u32>().unwrap());
    assert_eq!(slx_version(), parts.fold(0, |version, part| version * 1000 + part));
}

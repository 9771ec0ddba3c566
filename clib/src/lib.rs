//! Links the `slx_` functions of the `shortlex` crate into C libraries.

// Unwinding, the default of debug builds, needs the standard library.
#![cfg_attr(all(not(feature = "regex"), panic = "abort"), no_std)]

extern crate engine;

/// No export can reach this. With `prove-no-panic` it calls a function that nothing defines, so
/// that a successful link is the proof.
#[cfg(all(not(feature = "regex"), panic = "abort"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn slx_panic_is_reachable();
    }
    loop {
        if cfg!(feature = "prove-no-panic") {
            slx_panic_is_reachable();
        }
    }
}

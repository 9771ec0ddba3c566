//! Links the `slx_` functions of the `shortlex` crate into C libraries.

#![cfg_attr(not(feature = "hosted"), no_std)]

extern crate engine;

/// No export can reach this. With `prove-no-panic` it calls a function that nothing defines, so
/// that a successful link is the proof.
#[cfg(not(any(feature = "hosted", test)))]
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
